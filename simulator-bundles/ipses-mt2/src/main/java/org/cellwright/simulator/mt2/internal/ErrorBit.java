package org.cellwright.simulator.mt2.internal;

/** The bits of the error code, from bit 0. */
public enum ErrorBit {
    NOT_ACKNOWLEDGED,
    ILLEGAL,
    OUT_OF_RANGE,
    HOME_FAILED,
    MEMORY_NUMBER,
    MEMORY_CHECKSUM,
    X_AT_HOME,
    Y_AT_HOME;

    public int mask() {
        return switch (this) {
            case NOT_ACKNOWLEDGED -> 0x01;
            case ILLEGAL -> 0x02;
            case OUT_OF_RANGE -> 0x04;
            case HOME_FAILED -> 0x08;
            case MEMORY_NUMBER -> 0x10;
            case MEMORY_CHECKSUM -> 0x20;
            case X_AT_HOME -> 0x40;
            case Y_AT_HOME -> 0x80;
        };
    }
}
