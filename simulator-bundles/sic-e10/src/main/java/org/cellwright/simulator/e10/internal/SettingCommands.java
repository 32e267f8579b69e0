package org.cellwright.simulator.e10.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The binary commands for the clock, the ports, globals and control options. */
final class SettingCommands {
    private static final int[] BAUDS = {
        Configuration.STANDARD_BAUD, 300, 600, 1_200, 2_400, 4_800, 9_600, 19_200, 38_400, 57_600
    };

    private final Configuration configuration;
    private final Dialect dialect;

    SettingCommands(Configuration configuration, Dialect dialect) {
        this.configuration = configuration;
        this.dialect = dialect;
    }

    byte setClock(Fields data) {
        configuration.setCalendar(data.time("uuuu-MM-dd HH:mm:ss"));
        return Ascii.ACK;
    }

    /** True if it is the port that the host is on. */
    boolean setPortSpeed(Fields data) {
        int port = data.oneByte("the port", 0, 255);
        int baud = BAUDS[data.oneByte("the speed", 0, 9)];
        data.end();
        switch (port) {
            case 'H', '1', 'C', '0' -> configuration.hostBaud = baud;
            case 'S', '2' -> configuration.serialBaud = baud;
            default -> throw new BadData(String.format("there is no port %02X", port));
        }
        return port != 'S' && port != '2';
    }

    byte setGlobalVariable(Fields data) {
        configuration.globals.setText(data.digit("the number", 0, 9), data.text("the value", 0, Globals.LONGEST));
        return Ascii.ACK;
    }

    byte setGlobalIncrement(Fields data) {
        int number = data.digit("the number", 0, 9);
        int value = data.fourBytes("the value");
        data.end();
        configuration.globals.setIncrement(number, value);
        return Ascii.ACK;
    }

    byte[] getOption(Fields data) {
        ControlOption option = ControlOption.read(data);
        data.end();
        return configuration
                .stored
                .get(option)
                .map(value -> ByteBuffer.allocate(1 + value.length)
                        .put((byte) option.code)
                        .put(value)
                        .array())
                .orElseGet(() -> switch (dialect.unsetOption()) {
                    case CODE -> new byte[] {Ascii.BEL};
                    case ECHO -> new byte[] {(byte) option.code};
                    case EMPTY -> new byte[0];
                });
    }

    byte setOption(Fields data) {
        configuration.stored.set(ControlOption.read(data), data.bytes("the data", data.remaining()));
        return Ascii.ACK;
    }

    /** The manual lets data follow the code, and gives them no meaning. */
    byte deleteOption(Fields data) {
        byte[] all = data.bytes("the option", data.remaining());
        if (Arrays.equals(all, Fields.padded("ALL", 3))) {
            configuration.stored.deleteAll();
        } else {
            configuration.stored.delete(ControlOption.read(new Fields(all)));
        }
        return Ascii.ACK;
    }
}
