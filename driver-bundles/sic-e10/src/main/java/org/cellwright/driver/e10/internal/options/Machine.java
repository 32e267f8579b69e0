package org.cellwright.driver.e10.internal.options;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.cellwright.driver.e10.internal.layout.Window;
import org.cellwright.driver.e10.internal.protocol.Characters;

/**
 * The head that is fitted.
 *
 * @param window empty if the controller gives none
 */
public record Machine(
        String model,
        Optional<Window> window,
        String thirdAxis,
        boolean scribing,
        boolean autoSensing,
        long serialNumber) {
    static final int ANSWER_SIZE = 48;

    /** Name (12), window in tenths of a millimetre (3 x 4), fittings (4), full name (16), serial number (4). */
    public static Optional<Machine> parse(byte[] answer) {
        if (answer.length < ANSWER_SIZE) {
            return Optional.empty();
        }
        ByteBuffer data = ByteBuffer.wrap(answer);
        String fullName = Characters.decode(answer, 28, 15).strip();
        String thirdAxis = Slot.word(ThirdAxis.KINDS, 0, answer[24] & 0xFF);
        Window window = new Window(
                data.getInt(12) / 10.0, data.getInt(16) / 10.0, thirdAxis.equals("z") ? data.getInt(20) / 10.0 : 0);
        return Optional.of(new Machine(
                fullName.isEmpty() ? Characters.decode(answer, 0, 11).strip() : fullName,
                Optional.of(window).filter(reach -> reach.width() > 0 && reach.height() > 0),
                thirdAxis,
                answer[25] != 0,
                answer[26] != 0,
                Integer.toUnsignedLong(data.getInt(44))));
    }
}
