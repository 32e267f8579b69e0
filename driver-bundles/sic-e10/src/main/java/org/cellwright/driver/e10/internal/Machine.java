package org.cellwright.driver.e10.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.Point;
import org.cellwright.api.text.Numbers;

/**
 * The head that is fitted.
 *
 * @param width of its window, in millimetres
 */
record Machine(String model, double width, double height, long serialNumber) {
    private static final int ANSWER_SIZE = 48;

    /** Name (12), window in tenths of a millimetre (3 x 4), fittings (4), full name (16), serial number (4). */
    static Optional<Machine> parse(byte[] answer) {
        if (answer.length < ANSWER_SIZE) {
            return Optional.empty();
        }
        ByteBuffer data = ByteBuffer.wrap(answer);
        String fullName = text(answer, 28, 15);
        return Optional.of(new Machine(
                fullName.isEmpty() ? text(answer, 0, 11) : fullName,
                data.getInt(12) / 10.0,
                data.getInt(16) / 10.0,
                Integer.toUnsignedLong(data.getInt(44))));
    }

    private static String text(byte[] answer, int from, int length) {
        return new String(answer, from, length, StandardCharsets.US_ASCII)
                .replaceFirst("(?s)\\x00.*", "")
                .strip();
    }

    Map<String, String> identity() {
        Map<String, String> identity = new LinkedHashMap<>();
        identity.put("model", model);
        identity.put("window", window());
        identity.put("serial number", Long.toString(serialNumber));
        return identity;
    }

    /** Refuses a box, turned about its lower left corner, that does not lie wholly within the window. */
    void checkFits(Point at, double boxWidth, double boxHeight, double angle) {
        if (width <= 0 || height <= 0) {
            return;
        }
        double cos = Math.cos(Math.toRadians(angle));
        double sin = Math.sin(Math.toRadians(angle));
        for (double along : new double[] {0, boxWidth}) {
            for (double up : new double[] {0, boxHeight}) {
                double x = Math.rint(10 * (at.x() + along * cos - up * sin)) / 10;
                double y = Math.rint(10 * (at.y() + along * sin + up * cos)) / 10;
                if (x < 0 || x > width || y < 0 || y > height) {
                    throw new CellwrightException(
                            Reason.OUT_OF_RANGE,
                            "it reaches to " + Numbers.format(x) + ", " + Numbers.format(y)
                                    + " mm, outside the head's window of " + window());
                }
            }
        }
    }

    private String window() {
        return Numbers.format(width) + " x " + Numbers.format(height) + " mm";
    }
}
