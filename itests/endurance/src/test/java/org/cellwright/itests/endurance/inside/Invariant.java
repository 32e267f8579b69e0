package org.cellwright.itests.endurance.inside;

import java.util.function.Supplier;

/** What must hold, whatever goes wrong. */
public enum Invariant {
    NOTHING_HAPPENS_TWICE,
    REPORTS_ARE_TRUE,
    NO_MOTION_AFTER_A_STOP,
    EVERY_FUTURE_COMPLETES,
    EVERY_DEVICE_RETURNS;

    void require(boolean holds, Supplier<String> otherwise) {
        if (!holds) {
            throw broken(otherwise.get());
        }
    }

    AssertionError broken(String how) {
        return new AssertionError(this + " is broken: " + how);
    }
}
