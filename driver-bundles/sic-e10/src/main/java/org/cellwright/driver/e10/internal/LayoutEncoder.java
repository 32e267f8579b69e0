package org.cellwright.driver.e10.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.api.marking.Point;
import org.cellwright.api.text.Numbers;
import org.cellwright.driver.Settings;

/** Turns a layout into the commands that build it as a new file, and refuses what the head cannot mark exactly. */
final class LayoutEncoder {
    private static final int TEXT = 0;
    private static final int DATA_MATRIX = 2;
    private static final int PAUSE = 5;
    private static final int GRID_FONT = 129;
    private static final int TRUE_TYPE_FONT = 131;
    private static final int SQUARE = 0;
    private static final int ATTRIBUTES = 1;
    private static final int TURNED = 0x40;
    private static final int LONGEST_TEXT = 114;
    private static final int LONGEST_CODE = 126;

    /** That of the controller's 5 by 7 grid. */
    private static final double USUAL_WIDTH = 5.0 / 7;

    /** What 16 bits hold, in tenths of a millimetre. */
    private static final Range PLACES = new Range(-3276.8, 3276.7);

    private static final Range SIZES = new Range(0.1, 3276.7);
    private static final Range ANGLES = new Range(-360, 360);

    private final E10Settings settings;
    private final Optional<Machine> machine;
    private final boolean expand;

    LayoutEncoder(E10Settings settings, Optional<Machine> machine, boolean expand) {
        this.settings = settings;
        this.machine = machine;
        this.expand = expand;
    }

    static Field newFile(FileStyle style) {
        return Code.NEW_FILE.with(
                new Bytes().octet(style.markSpeed()).octet(style.fastSpeed()).flag(style.crossedZero()));
    }

    List<Field> encode(MarkContent.Layout layout) {
        if (layout.items().isEmpty()) {
            throw new CellwrightException(Reason.INVALID_INPUT, "the layout is empty");
        }
        List<Field> commands = new ArrayList<>();
        commands.add(newFile(Options.read(layout.options(), settings.fileStyle()::with)));
        for (int i = 0; i < layout.items().size(); i++) {
            LayoutItem item = layout.items().get(i);
            try {
                commands.addAll(Options.read(item.options(), options -> encode(item, options)));
            } catch (CellwrightException refusal) {
                throw refusal.at("layout item " + (i + 1));
            }
        }
        return commands;
    }

    private List<Field> encode(LayoutItem item, Settings options) {
        if (item instanceof LayoutItem.Text text) {
            return text(text, settings.lineStyle().withTextOptions(options));
        }
        if (item instanceof LayoutItem.DataMatrix code) {
            return dataMatrix(code, settings.lineStyle().withStrikeOptions(options));
        }
        if (item instanceof LayoutItem.Pause pause) {
            Bytes line = line(pause.at(), 1, 1, settings.lineStyle(), PAUSE);
            machine.ifPresent(head -> head.checkFits(pause.at(), 0, 0, 0));
            return List.of(Code.INSERT_LINE.with(line));
        }
        throw new CellwrightException(Reason.UNSUPPORTED, "this driver marks text, DataMatrix codes and pauses");
    }

    private List<Field> text(LayoutItem.Text text, LineStyle style) {
        byte[] characters = Characters.encode(text.text(), LONGEST_TEXT, expand);
        double width = text.width().orElse(Math.max(SIZES.min(), text.height() * USUAL_WIDTH));
        Bytes line = line(text.at(), width, text.height(), style, TEXT)
                .octet(style.hasGridFont() ? GRID_FONT : TRUE_TYPE_FONT)
                .fileName(style.font())
                .raw(characters);
        List<Field> commands = turned(line, text.angle());
        // The least that it can take up. The gaps, and what a code expands to, only the controller knows.
        double length = style.hasGridFont() && !expand ? characters.length * Math.rint(width * 10) / 10 : 0;
        machine.ifPresent(head -> head.checkFits(text.at(), length, text.height(), text.angle()));
        return commands;
    }

    private List<Field> dataMatrix(LayoutItem.DataMatrix code, LineStyle style) {
        if (code.text().isEmpty()) {
            throw new CellwrightException(Reason.INVALID_INPUT, "a DataMatrix needs some text");
        }
        Bytes line = line(code.at(), code.size(), code.size(), style, DATA_MATRIX)
                .octet(SQUARE)
                .raw(Characters.encode(code.text(), LONGEST_CODE, expand));
        List<Field> commands = turned(line, code.angle());
        machine.ifPresent(head -> head.checkFits(code.at(), code.size(), code.size(), code.angle()));
        return commands;
    }

    private static Bytes line(Point at, double width, double height, LineStyle style, int kind) {
        int heightTenths = tenths("the height", height, SIZES);
        return new Bytes()
                .word(tenths("x", at.x(), PLACES))
                .word(tenths("y", at.y(), PLACES))
                .word(tenths("z", at.z(), PLACES))
                .word(tenths("the width", width, SIZES))
                .word(heightTenths)
                .octet(style.spacing())
                .octet(style.force())
                .octet(style.quality())
                .octet(kind);
    }

    /** The angle is an option of the line just inserted, in hundredths of a degree from -180 to 180. */
    private static List<Field> turned(Bytes line, double angle) {
        check("the angle", angle, ANGLES, "degrees");
        int hundredths = (int) Math.round(Math.IEEEremainder(angle, 360) * 100);
        Field insert = Code.INSERT_LINE.with(line);
        return hundredths == 0
                ? List.of(insert)
                : List.of(
                        insert,
                        Code.LINE_OPTION.with(new Bytes()
                                .octet(ATTRIBUTES)
                                .octet(TURNED)
                                .word(0)
                                .word(hundredths)
                                .word(0)));
    }

    private static int tenths(String what, double millimetres, Range allowed) {
        check(what, millimetres, allowed, "mm");
        return (int) Math.round(millimetres * 10);
    }

    private static void check(String what, double value, Range allowed, String unit) {
        if (!allowed.contains(value)) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE, what + ", " + Numbers.format(value) + ", is outside " + allowed + " " + unit);
        }
    }
}
