package org.cellwright.driver.e10.internal.v4;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.text.Numbers;
import org.cellwright.driver.e10.internal.layout.Attributes;
import org.cellwright.driver.e10.internal.layout.Content;
import org.cellwright.driver.e10.internal.layout.Drawing;
import org.cellwright.driver.e10.internal.layout.FileStyle;
import org.cellwright.driver.e10.internal.layout.Font;
import org.cellwright.driver.e10.internal.layout.Line;
import org.cellwright.driver.e10.internal.layout.LineStyle;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.driver.e10.internal.protocol.Protocol;

/** A layout as the functions of one V4 frame. */
final class V4Layout {
    private static final int LARGEST_DIAMETER = 2500;

    private V4Layout() {}

    static Bytes functions(Drawing drawing) {
        if (drawing.comment().isPresent()) {
            throw lacks("a comment");
        }
        FileStyle style = drawing.style();
        if (style.crossedZero() || style.fastSpeed() != FileStyle.USUAL.fastSpeed()) {
            throw textCan("crossedZero or fastSpeed");
        }
        List<byte[]> lines = drawing.eachLine(line -> line(line, style));
        Bytes frame = new Bytes().octet(Control.LF).octet('0' + style.markSpeed());
        if (drawing.diameter() > 0) {
            frame.octet(Control.FF).text(digits("a diameter", drawing.diameter(), LARGEST_DIAMETER));
        }
        shared(drawing, "font", line -> line.content() instanceof Content.Text, line -> font(line.style()))
                .ifPresent(font -> frame.octet(Control.SO).text(font));
        shared(drawing, "spacing", line -> line.content() instanceof Content.Text, line -> spacing(line.style()))
                .ifPresent(spacing -> frame.octet(Control.CR).text(spacing));
        // Also when it is off, since nothing says that the controller forgets it.
        shared(drawing, "mirror", line -> !(line.content() instanceof Content.Pause), V4Layout::mirror)
                .ifPresent(mirror -> frame.octet(Control.SI).text(mirror));
        lines.forEach(frame::raw);
        return frame;
    }

    /** A value that V4 has once for a whole frame. */
    private static Optional<String> shared(
            Drawing drawing, String option, Predicate<Line> applies, Function<Line, String> value) {
        List<String> values =
                drawing.lines().stream().filter(applies).map(value).distinct().toList();
        if (values.size() > 1) {
            throw lacks("items that differ in their " + option);
        }
        return values.stream().findAny();
    }

    private static String font(LineStyle style) {
        int number = List.of(Font.OCR, Font.OCRA).indexOf(style.fontOrUsual());
        if (number < 0) {
            throw lacks("the font " + style.fontOrUsual().name());
        }
        return Integer.toString(number);
    }

    private static String spacing(LineStyle style) {
        if (style.spacing() > 9) {
            throw lacks("a spacing above 9");
        }
        return Integer.toString(style.spacing());
    }

    private static String mirror(Line line) {
        return switch (line.attributes().mirror()) {
            case NONE -> "0";
            case HORIZONTAL -> "1";
            case VERTICAL -> "2";
            case BOTH -> throw lacks("mirror = both");
        };
    }

    /** A header of 30 characters: X and Y (5 each), Z (4), width, height and angle (3 each), radius (4), and three. */
    private static byte[] line(Line line, FileStyle file) {
        Attributes shape = line.attributes();
        for (String option : shape.extras()) {
            if (!option.equals("mirror") && !(option.equals("turn") && shape.quarterTurns() == 2)) {
                throw lacks("the option " + option + (option.equals("turn") ? ", unless it is 180" : ""));
            }
        }
        Bytes content = content(line.content(), file);
        if (shape.angle() % 100 != 0) {
            throw textCan("a fraction of a degree");
        }
        String header = signed("an x", line.x())
                + signed("a y", line.y())
                + digits("a z", line.z(), 9999)
                + digits("a width", line.width(), 999)
                + digits("a height", line.height(), 999)
                + String.format(Locale.ROOT, "%03d", Math.floorMod(shape.angle() / 100, 360))
                + digits("a radius", shape.radius(), 9999)
                + line.style().force()
                + (shape.quarterTurns() == 2 ? 'I' : 'N')
                + line.style().quality();
        return new Bytes().octet(Control.VT).text(header).raw(content.toArray()).toArray();
    }

    private static Bytes content(Content content, FileStyle file) {
        if (content instanceof Content.Text text) {
            return new Bytes().text(text.text());
        }
        Bytes reserved = new Bytes().octet(Control.EOT);
        if (content instanceof Content.Logo logo) {
            if (!logo.keepProportions()) {
                throw textCan("keepProportions = off");
            }
            return reserved.text("Logo " + logo.name());
        }
        if (content instanceof Content.Pause) {
            return reserved.text("Pause");
        }
        if (content instanceof Content.DataMatrix code) {
            if (code.text().contains(")")) {
                throw textCan("a ) in a DataMatrix, where it could end the text");
            }
            int format = code.format().number();
            return reserved.text("ECC200(" + code.speed().orElse(file.markSpeed()))
                    .octet(code.format().isAutomatic() ? '0' + format : 'A' + format - 2)
                    .text((code.doubleReference() ? "D," : "S,") + code.text() + ")");
        }
        throw content instanceof Content.AutoSense
                ? textCan("auto-sensing")
                : lacks("a Z move, a rotation, or an RS232 or I/O line");
    }

    private static String signed(String what, int tenths) {
        return (tenths < 0 ? "-" : "+") + digits(what, Math.abs(tenths), 9999);
    }

    /** As many digits as the most has. */
    private static String digits(String what, int tenths, int most) {
        if (tenths < 0 || tenths > most) {
            throw textCan(what + " of " + Numbers.format(tenths / 10.0) + " mm");
        }
        String digits = Integer.toString(tenths);
        return "0".repeat(Integer.toString(most).length() - digits.length()) + digits;
    }

    private static CellwrightException lacks(String what) {
        return Protocol.V4.lacks(what, Protocol.BINARY);
    }

    private static CellwrightException textCan(String what) {
        return Protocol.V4.lacks(what, Protocol.BINARY, Protocol.TEXT);
    }
}
