package org.cellwright.jobs.internal.preview;

import com.google.zxing.common.BitMatrix;
import java.util.ArrayList;
import java.util.List;
import org.cellwright.api.Range;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.api.marking.Point;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Numbers;
import org.cellwright.jobs.internal.codes.Gs1String;

/** One mark, drawn in its head's coordinates: millimetres, with y upwards, which in SVG is negative. */
final class Panel {
    /** Of a typical monospaced font: the height of its capitals and the width of a character, per unit of size. */
    private static final double CAPITALS = 0.73;

    static final double ADVANCE = 0.6;
    static final double NOTE_SIZE = 2.5;

    private final StringBuilder svg = new StringBuilder();
    private final List<String> notes = new ArrayList<>();
    private double left;
    private double right;
    private double bottom;
    private double top;

    Panel(MarkContent content) {
        svg.append("<path d=\"M-1.5 0h3M0 -1.5v3\" stroke=\"#999\" stroke-width=\"0.1\"/>\n");
        if (content instanceof MarkContent.Layout layout) {
            layout.items().forEach(this::draw);
        } else if (content instanceof MarkContent.File file) {
            notes.add("stored file " + file.name() + ", whose layout only the controller knows");
            file.variables().forEach((name, value) -> notes.add(name + " = " + value));
        }
    }

    String svg() {
        return svg.toString();
    }

    /** What cannot be drawn, in words. */
    List<String> notes() {
        return notes;
    }

    Range across() {
        return new Range(left, right);
    }

    Range up() {
        return new Range(bottom, top);
    }

    private void draw(LayoutItem item) {
        if (item instanceof LayoutItem.Text text) {
            text(text);
        } else if (item instanceof LayoutItem.DataMatrix code) {
            dataMatrix(code);
        } else if (item instanceof LayoutItem.Logo logo) {
            String place = place(logo.at(), logo.angle(), logo.width(), logo.height(), 0);
            svg.append(Svg.fill(
                    "<rect transform=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"none\" stroke=\"#000\""
                            + " stroke-width=\"0.1\" stroke-dasharray=\"0.5\"/>\n",
                    place, -logo.height(), logo.width(), logo.height()));
            notes.add("logo " + logo.name() + " in the dashed box at " + words(logo.at()));
        } else if (item instanceof LayoutItem.Pause pause) {
            notes.add("pause at " + words(pause.at()));
        } else if (item instanceof LayoutItem.MoveZ move) {
            notes.add("Z moves to " + Numbers.format(move.z()) + " mm");
        } else if (item instanceof LayoutItem.Rotation rotation) {
            notes.add("the part turns by " + Numbers.format(rotation.angle()) + " degrees, which is not drawn");
        } else if (item instanceof LayoutItem.AutoSense sense) {
            notes.add("auto-sensing at " + words(sense.at()));
        } else if (item instanceof LayoutItem.Special special) {
            notes.add(special.kind() + ", which is not drawn");
        }
    }

    private void text(LayoutItem.Text text) {
        double size = text.height() / CAPITALS;
        double length = text.width().orElse(size * ADVANCE)
                * text.text().codePointCount(0, text.text().length());
        svg.append(Svg.fill(
                "<text transform=\"%s\" font-size=\"%s\" textLength=\"%s\" lengthAdjust=\"spacingAndGlyphs\""
                        + " xml:space=\"preserve\">%s</text>\n",
                place(text.at(), text.angle(), length, text.height(), size - text.height()),
                size,
                length,
                text.text()));
    }

    private void dataMatrix(LayoutItem.DataMatrix code) {
        boolean gs1 = Flags.parse(code.options().getOrDefault("gs1", "off"));
        String first = gs1 && !code.text().startsWith(Gs1String.SEPARATOR) ? Gs1String.SEPARATOR : "";
        BitMatrix modules = Symbol.of(first + code.text());
        int side = modules.getWidth();
        double module = code.size() / side;
        svg.append(Svg.fill(
                "<g class=\"datamatrix\" transform=\"%s scale(%s)\" shape-rendering=\"crispEdges\"><title>%s</title>\n",
                place(code.at(), code.angle(), code.size(), code.size(), 2 * module), module, code.text()));
        for (int y = 0; y < side; y++) {
            int start = 0;
            for (int x = 0; x <= side; x++) {
                if (x == side || !modules.get(x, y)) {
                    if (x > start) {
                        svg.append(Svg.fill(
                                "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"1\"/>", start, y - side, x - start));
                    }
                    start = x + 1;
                }
            }
            svg.append('\n');
        }
        svg.append("</g>\n");
    }

    /** Makes room for a box and a margin round it, and gives the transform to its lower left corner. */
    private String place(Point at, double angle, double width, double height, double margin) {
        double cos = Math.cos(Math.toRadians(angle));
        double sin = Math.sin(Math.toRadians(angle));
        for (double x : new double[] {-margin, width + margin}) {
            for (double y : new double[] {-margin, height + margin}) {
                left = Math.min(left, at.x() + x * cos - y * sin);
                right = Math.max(right, at.x() + x * cos - y * sin);
                bottom = Math.min(bottom, at.y() + x * sin + y * cos);
                top = Math.max(top, at.y() + x * sin + y * cos);
            }
        }
        return Svg.fill("translate(%s %s) rotate(%s)", at.x(), -at.y(), -angle);
    }

    private static String words(Point at) {
        return Numbers.format(at.x()) + ", " + Numbers.format(at.y());
    }
}
