package org.cellwright.simulator.e10.internal;

/** A command's data are not what the manual allows. The message says how. */
final class BadData extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadData(String how) {
        super(how);
    }
}
