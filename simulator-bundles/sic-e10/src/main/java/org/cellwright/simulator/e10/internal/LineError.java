package org.cellwright.simulator.e10.internal;

/** A line of the file cannot be carried out, which ends the cycle. */
final class LineError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int bits;

    LineError(int bits) {
        this.bits = bits;
    }
}
