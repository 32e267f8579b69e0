package org.cellwright.driver.e10.internal.protocol;

import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** What surrounds a frame in the binary protocol and in V4. */
public final class Envelope {
    public static final int LONGEST = 40_000;

    private Envelope() {}

    /** A NUL after STX says that no checksum follows ETX. */
    public static byte[] wrap(byte[] body, boolean checksum) {
        Bytes frame = new Bytes().octet(Control.STX);
        if (!checksum) {
            frame.octet(Control.NUL);
        }
        frame.raw(body).octet(Control.ETX);
        byte[] bytes = (checksum ? frame.octet(checksum(frame.toArray())) : frame).toArray();
        if (bytes.length > LONGEST) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE,
                    "this comes to " + bytes.length + " bytes; the e10 takes " + LONGEST + " at once");
        }
        return bytes;
    }

    /** The XOR of everything from STX to ETX. */
    public static int checksum(byte[] bytes) {
        int sum = 0;
        for (byte value : bytes) {
            sum ^= value & 0xFF;
        }
        return sum;
    }
}
