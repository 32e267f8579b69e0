package org.cellwright.api.device;

import java.time.Instant;
import java.util.HexFormat;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Bytes that crossed a device's link, or a change of the link itself.
 *
 * @param hex the bytes as upper-case hexadecimal pairs, separated by spaces
 */
@ProviderType
public record TraceEntry(Instant time, Direction direction, String hex) {
    private static final HexFormat PAIRS = HexFormat.ofDelimiter(" ").withUpperCase();

    /** Which way the bytes went, or what befell the link. */
    @ProviderType
    public enum Direction {
        SENT,
        RECEIVED,
        /** The link has been opened. There are no bytes. */
        OPENED,
        /** The link has failed. There are no bytes. */
        LOST
    }

    public static TraceEntry of(Instant time, Direction direction, byte[] bytes) {
        return new TraceEntry(time, direction, PAIRS.formatHex(bytes));
    }

    public byte[] bytes() {
        return PAIRS.parseHex(hex);
    }
}
