package org.cellwright.driver.e10.internal.layout;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;

/**
 * The head's reach, in millimetres.
 *
 * @param depth the travel of its Z axis; 0 if that is not known
 */
public record Window(double width, double height, double depth) {
    /** Reads {@code 160 x 100} or {@code 160 x 100 x 50}. */
    public static Window parse(String text) {
        double[] sides = Pattern.compile("[xX×]")
                .splitAsStream(text)
                .mapToDouble(side -> Numbers.parse(side.strip()))
                .toArray();
        if (sides.length < 2 || sides.length > 3 || !Arrays.stream(sides).allMatch(Units.SIZES::contains)) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    Words.quote(text) + " is not a window; write it in millimetres, like 160 x 100 or 160 x 100 x 50");
        }
        return new Window(sides[0], sides[1], sides.length > 2 ? sides[2] : 0);
    }

    /**
     * Refuses a line that certainly leaves the window. The gaps in a text, and the shape of what is bent, mirrored or
     * expanded, only the controller knows.
     */
    void checkHolds(Line line, boolean expand) {
        Content content = line.content();
        if (content instanceof Content.Serial || content instanceof Content.Io) {
            return;
        }
        if (depth > 0 && (line.z() < 0 || line.z() / 10.0 > depth)) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE,
                    "z, " + Numbers.format(line.z() / 10.0) + ", is outside the head's travel of "
                            + Numbers.format(depth) + " mm");
        }
        Attributes shape = line.attributes();
        if (shape.radius() != 0 || shape.mirror() != Attributes.Mirror.NONE || shape.quarterTurns() != 0) {
            checkBox(line, 0, 0);
        } else if (content instanceof Content.Text text) {
            boolean known = line.style().fontOrUsual().grid() && !expand;
            checkBox(line, known ? text.text().length() * line.width() : 0, line.height());
        } else if (content instanceof Content.DataMatrix
                || (content instanceof Content.Logo logo && !logo.keepProportions())) {
            checkBox(line, line.width(), line.height());
        } else {
            checkBox(line, 0, 0);
        }
    }

    public String describe() {
        return Numbers.format(width) + " x " + Numbers.format(height) + " mm";
    }

    /** The box turns about the line's position. Whether a centred one is centred in height too is not known. */
    private void checkBox(Line line, int length, int tall) {
        double radians = Math.toRadians(line.attributes().angle() / 100.0);
        boolean centre = line.attributes().centre();
        for (double along : centre ? List.of(-length / 2.0, length / 2.0) : List.of(0.0, (double) length)) {
            for (double up : List.of(0.0, centre ? tall / 2.0 : tall)) {
                double x = Math.rint(line.x() + along * Math.cos(radians) - up * Math.sin(radians)) / 10;
                double y = Math.rint(line.y() + along * Math.sin(radians) + up * Math.cos(radians)) / 10;
                if (x < 0 || x > width || y < 0 || y > height) {
                    throw new CellwrightException(
                            Reason.OUT_OF_RANGE,
                            "it reaches to " + Numbers.format(x) + ", " + Numbers.format(y)
                                    + " mm, outside the head's window of " + describe());
                }
            }
        }
    }
}
