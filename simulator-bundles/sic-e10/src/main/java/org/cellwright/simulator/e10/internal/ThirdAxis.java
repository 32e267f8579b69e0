package org.cellwright.simulator.e10.internal;

import java.nio.ByteBuffer;
import java.util.HexFormat;

/**
 * The accessory option.
 *
 * @param kind 0 none, 1 numerical Z, 2 binary Z, 3 D axis, 4 feeder
 * @param travel in tenths of a millimetre; 0 unless it is a numerical Z
 */
record ThirdAxis(int kind, int travel, boolean autoSensing) {
    static final ThirdAxis NONE = new ThirdAxis(0, 0, false);

    private static final int NUMERICAL = 1;
    private static final int BINARY = 2;
    private static final int SPEEDS = 9;

    /** The last two bytes of each speed, which the manual prescribes. */
    private static final int[] RAMPS = {0x9A61, 0x9781, 0x9591, 0x93A1, 0xA2B1, 0xA2C1, 0xA2D2, 0xC2F4, 0xC1F5};

    /** The data of a numerical Z of 50 mm: 6,665 steps at 1,333 a centimetre. */
    static byte[] standard() {
        ByteBuffer data = ByteBuffer.allocate(52).put(HexFormat.of().parseHex("00001A09000005350315018900000000"));
        for (int speed = 0; speed < SPEEDS; speed++) {
            data.put((byte) (6 + 4 * speed)).put((byte) (20 + 20 * speed)).putShort((short) RAMPS[speed]);
        }
        return data.array();
    }

    static ThirdAxis read(Fields data) {
        int steps = Fields.inRange("the axis's length", data.fourBytes("the axis's length"), 0, Integer.MAX_VALUE);
        data.signed("the offset");
        int ratio = data.unsigned("the ratio");
        data.oneByte("the byte P", 3, 3);
        int homingSpeed = data.oneByte("the homing speed", 0, 255);
        int kind = data.oneByte("the kind of axis", 0, 4);
        data.take("the currents", 1);
        Fields extras = data.take("the axis's own data", 4);
        if (kind != 0 && kind != BINARY) {
            Fields.inRange("the homing speed", homingSpeed, 15, 100);
            for (int ramp : RAMPS) {
                data.oneByte("a starting speed", 6, 200);
                data.oneByte("a top speed", 4, 255);
                Fields.inRange("a speed's prescribed pair of bytes", data.unsigned("a speed"), ramp, ramp);
            }
        }
        if (kind == BINARY) {
            extras.flag("the activation mode");
            extras.oneByte("the input of the retracted sensor", 0, Terminals.COUNT);
            extras.oneByte("the input of the extended sensor", 0, Terminals.COUNT);
            extras.oneByte("the output", 1, Terminals.COUNT);
        }
        if (kind != NUMERICAL) {
            return new ThirdAxis(kind, 0, false);
        }
        boolean autoSensing = extras.flag("the auto-sensing");
        extras.oneByte("the piston's length", 0, 99);
        extras.oneByte("the sensor's input", 0, Terminals.COUNT);
        extras.flag("the sensor's active value");
        long travel = 100L * steps / Fields.inRange("the ratio", ratio, 1, 0xFFFF);
        return new ThirdAxis(kind, (int) Math.min(travel, Integer.MAX_VALUE), autoSensing);
    }
}
