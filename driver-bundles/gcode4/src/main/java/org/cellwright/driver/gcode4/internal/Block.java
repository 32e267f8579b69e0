package org.cellwright.driver.gcode4.internal;

import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;

/**
 * One G code with its operands, such as {@code 47 01 58 10 98 02 46 E8 03 0D} for {@code G1 X170 F1000}.
 *
 * @param coordinates in steps, by letter, in the order in which they are sent
 * @param feed in revolutions a minute; G0 has none
 */
record Block(int code, Map<Character, Long> coordinates, OptionalInt feed) {

    /** The letters of channels 1 to 4. */
    static final String AXES = "XYZA";

    /** A step is the board's resolution. A coordinate is three bytes of micrometres, which hold 838,860 of them. */
    static final Range POSITIONS = new Range(-838_860, 838_860);

    static final int STEPS_PER_MILLIMETRE = 100;

    private static final int MICROMETRES_PER_STEP = 1000 / STEPS_PER_MILLIMETRE;
    private static final int END = 0x0D;

    static char letter(int channel) {
        return AXES.charAt(channel - 1);
    }

    byte[] encode() {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        write(data, 'G', code, 1);
        coordinates.forEach((letter, steps) -> {
            if (!POSITIONS.contains((double) steps)) {
                throw new CellwrightException(
                        Reason.OUT_OF_RANGE, "this is too far for one move while a position is unknown; home the axes");
            }
            write(data, letter, steps * MICROMETRES_PER_STEP, 3);
        });
        feed.ifPresent(revolutions -> write(data, 'F', revolutions, 2));
        data.write(END);
        return data.toByteArray();
    }

    /** Nothing if the bytes are no block. */
    static Optional<Block> decode(byte[] data) {
        if (data.length < 3 || data[0] != 'G' || data[data.length - 1] != END) {
            return Optional.empty();
        }
        Map<Character, Long> coordinates = new LinkedHashMap<>();
        OptionalInt feed = OptionalInt.empty();
        int at = 2;
        while (at < data.length - 1) {
            char letter = (char) (data[at] & 0xFF);
            int next = at + (letter == 'F' ? 3 : 4);
            if (next >= data.length) {
                return Optional.empty();
            }
            int word = (data[at + 1] & 0xFF) | (data[at + 2] & 0xFF) << 8;
            if (letter == 'F') {
                feed = OptionalInt.of(word);
            } else {
                coordinates.put(letter, (long) (word | data[at + 3] << 16) / MICROMETRES_PER_STEP);
            }
            at = next;
        }
        return Optional.of(new Block(data[1], coordinates, feed));
    }

    /** Little-endian, in two's complement. */
    private static void write(ByteArrayOutputStream data, char letter, long value, int bytes) {
        data.write(letter);
        IntStream.range(0, bytes).forEach(i -> data.write((int) (value >> (8 * i))));
    }
}
