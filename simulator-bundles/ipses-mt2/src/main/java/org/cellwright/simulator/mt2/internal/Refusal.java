package org.cellwright.simulator.mt2.internal;

/** Why a command is not carried out. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    final ErrorBit bit;

    /** False if the host could not have known. */
    final boolean hostsFault;

    Refusal(ErrorBit bit, String why) {
        this(bit, why, true);
    }

    Refusal(ErrorBit bit, String why, boolean hostsFault) {
        super(why);
        this.bit = bit;
        this.hostsFault = hostsFault;
    }
}
