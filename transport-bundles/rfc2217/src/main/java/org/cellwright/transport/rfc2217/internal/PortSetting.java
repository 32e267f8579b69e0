package org.cellwright.transport.rfc2217.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cellwright.api.transport.SerialFormat;

/** What is set on the server's serial port, with its command of option 44. */
enum PortSetting {
    BAUD(1, "baud rate"),
    DATA_BITS(2, "data bits"),
    PARITY(3, "parity"),
    STOP_BITS(4, "stop bits"),
    FLOW_CONTROL(5, "flow control");

    private static final int FROM_SERVER = 100;
    private static final List<String> PARITIES = List.of("none", "odd", "even", "mark", "space");
    private static final List<String> STOPS = List.of("1", "2", "1.5");
    private static final List<String> FLOWS = List.of("none", "XON/XOFF", "RTS/CTS");

    final int command;
    final String words;

    PortSetting(int command, String words) {
        this.command = command;
        this.words = words;
    }

    /** The setting that a server's message tells of. Command 5 also reports DTR, RTS and the like, with higher values. */
    static Optional<PortSetting> confirmedBy(int command, long value) {
        return Arrays.stream(values())
                .filter(setting -> setting.command + FROM_SERVER == command)
                .filter(setting -> setting != FLOW_CONTROL || value <= FLOWS.size())
                .findAny();
    }

    int valueIn(SerialFormat format) {
        return switch (this) {
            case BAUD -> format.baud();
            case DATA_BITS -> format.dataBits();
            case PARITY ->
                switch (format.parity()) {
                    case NONE -> 1;
                    case ODD -> 2;
                    case EVEN -> 3;
                };
            case STOP_BITS -> format.stopBits();
            case FLOW_CONTROL -> format.rtsCts() ? 3 : 1;
        };
    }

    byte[] bytesIn(SerialFormat format) {
        int value = valueIn(format);
        return this == BAUD ? ByteBuffer.allocate(4).putInt(value).array() : new byte[] {(byte) value};
    }

    String describe(long value) {
        List<String> names = switch (this) {
            case BAUD, DATA_BITS -> List.of();
            case PARITY -> PARITIES;
            case STOP_BITS -> STOPS;
            case FLOW_CONTROL -> FLOWS;
        };
        return value >= 1 && value <= names.size() ? names.get((int) value - 1) : Long.toString(value);
    }
}
