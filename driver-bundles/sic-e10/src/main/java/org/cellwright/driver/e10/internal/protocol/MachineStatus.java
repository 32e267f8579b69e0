package org.cellwright.driver.e10.internal.protocol;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellwright.api.Reason;

/** The controller's 24 error bits. */
public record MachineStatus(int bits) {
    private static final int STOP_BUTTON = 1 << 8;

    /** By bit, lowest first. */
    private static final List<String> MEANINGS = List.of(
            "the font is missing or damaged (check its name on the controller)",
            "a dot logo is missing or damaged (upload it again)",
            "a vector logo is missing or damaged (upload it again)",
            "the DataMatrix cannot be made (shorten its text or choose a larger format)",
            "a text has a wrong code in it (check its brackets)",
            "a variable is missing or wrong (check the file's variables)",
            "an I/O line of the file timed out (check the input that it waits for)",
            "a serial line of the file timed out (check the device that it talks to)",
            "the stop button is pressed (release it)",
            "the stylus has failed (check its cable and its supply)",
            "a motor has failed (check the head's cable, and for a jam)",
            "an origin sensor was not found (clean it, and check for a jam)",
            "the mark lies outside the marking window (move it or make it smaller)",
            "on the X axis",
            "on the Y axis",
            "on the third axis",
            "the feeder is blocked, or auto-sensing found no part (check the part)",
            "the feeder is empty, auto-sensing found the part out of bounds, or the on/off Z axis failed (check the part)",
            "the head has lost steps (lower the speed, and check for a jam)",
            "the external motor has failed (check its drive)",
            "the controller's history is full (save and empty it)",
            "the controller's history already has this mark (check the serial number)",
            "the stylus is due for a change (order one)",
            "the stylus must be changed (change it)");

    public static MachineStatus of(byte[] three) {
        return new MachineStatus((three[0] & 0xFF) << 16 | (three[1] & 0xFF) << 8 | (three[2] & 0xFF));
    }

    public boolean isClear() {
        return bits == 0;
    }

    public Reason reason() {
        return (bits & STOP_BUTTON) != 0 ? Reason.EMERGENCY_STOP : Reason.DEVICE_ERROR;
    }

    public String sentence() {
        String meanings = IntStream.range(0, MEANINGS.size())
                .filter(bit -> (bits >> bit & 1) == 1)
                .mapToObj(MEANINGS::get)
                .collect(Collectors.joining(", "));
        return isClear()
                ? "the controller reports an error without its cause; read its display, then run mark:reset"
                : String.format("the controller reports error %06X: %s; then run mark:reset", bits, meanings);
    }
}
