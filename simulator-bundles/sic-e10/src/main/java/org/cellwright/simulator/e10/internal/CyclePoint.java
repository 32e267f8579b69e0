package org.cellwright.simulator.e10.internal;

/** Where in a cycle a fault strikes. */
public enum CyclePoint {
    /** In place of the answer to the start; nothing is marked. */
    START,
    /** Halfway through the first line that marks. */
    MID_MARK,
    /** After EOT and before ENQ; the mark is whole. */
    AFTER_LAST_DOT
}
