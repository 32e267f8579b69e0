package org.cellwright.simulator.e10.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;

/** The machine that the controller is configured for. Its window is in tenths of a millimetre. */
record Model(String name, int sizeX, int sizeY, ThirdAxis third, boolean scribing) {
    static final String STANDARD = "C151";

    static Model of(String name, ThirdAxis third, boolean scribing) {
        return switch (name) {
            case "P62" -> new Model(name, 600, 400, third, scribing);
            case "I111S" -> new Model(name, 1_100, 600, third, true);
            default -> new Model(name, 1_600, 1_000, third, scribing);
        };
    }

    /** The answer to command 129; for a C151, the manual's own example. */
    byte[] description() {
        return ByteBuffer.allocate(48)
                .put(Fields.padded(name, 12))
                .putInt(sizeX)
                .putInt(sizeY)
                .putInt(third.travel())
                .put((byte) third.kind())
                .put((byte) (scribing ? 1 : 0))
                .put((byte) (third.autoSensing() ? 1 : 0))
                .put((byte) 0xFC)
                .put(Arrays.copyOf(Fields.padded(name.toLowerCase(Locale.ROOT) + " (rev A)", 15), 16))
                .putInt(0x062B_9A61)
                .array();
    }

    /** The error bits for a box that leaves the window; 0 if it is inside. */
    int outside(int x, int y, int z, int width, int height) {
        int axes = (x < 0 || (long) x + width > sizeX ? ErrorBits.X_AXIS : 0)
                | (y < 0 || (long) y + height > sizeY ? ErrorBits.Y_AXIS : 0)
                | (z < 0 || z > third.travel() ? ErrorBits.THIRD_AXIS : 0);
        return axes == 0 ? 0 : ErrorBits.OUT_OF_WINDOW | axes;
    }
}
