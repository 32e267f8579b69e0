package org.cellwright.driver.e10.internal;

import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** Frames of the binary protocol, version 5. */
final class Frame {
    static final int LONGEST = 40_000;

    private Frame() {}

    /** Commands always carry their size: in the other form a break code ends the data, and any byte can occur in it. */
    static byte[] encode(List<Field> commands, boolean checksum) {
        Bytes frame = new Bytes().octet(Control.STX);
        if (!checksum) {
            frame.octet(Control.NUL);
        }
        frame.octet(Control.VERSION);
        commands.forEach(command ->
                frame.octet(command.code()).word(command.data().length).raw(command.data()));
        frame.octet(Control.ETX);
        byte[] bytes = (checksum ? frame.octet(checksum(frame.toArray())) : frame).toArray();
        if (bytes.length > LONGEST) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE,
                    "this comes to " + bytes.length + " bytes; the e10 takes " + LONGEST + " at once");
        }
        return bytes;
    }

    /** The XOR of everything from STX to ETX. */
    static int checksum(byte[] bytes) {
        int sum = 0;
        for (byte value : bytes) {
            sum ^= value & 0xFF;
        }
        return sum;
    }
}
