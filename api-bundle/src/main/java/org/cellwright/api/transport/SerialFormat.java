package org.cellwright.api.transport;

import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/** How a serial line is framed and paced. */
@ProviderType
public record SerialFormat(int baud, int dataBits, Parity parity, int stopBits, boolean rtsCts) {
    /** The parity bit. */
    @ProviderType
    public enum Parity {
        NONE,
        EVEN,
        ODD
    }

    /** Eight data bits, no parity, one stop bit and no handshake. */
    public static SerialFormat plain(int baud) {
        return new SerialFormat(baud, 8, Parity.NONE, 1, false);
    }

    /** How long this many bytes take on the line. */
    public Duration timeFor(int bytes) {
        int bits = 1 + dataBits + (parity == Parity.NONE ? 0 : 1) + stopBits;
        return Duration.ofSeconds((long) bytes * bits).dividedBy(baud);
    }
}
