package org.cellwright.simulator.sms60.internal;

/** What an axis or the whole controller is busy with. */
enum Activity {
    IDLE,
    GO,
    EFREE,
    REF,
    JON,
    /** Of an axis only: it leaves the interface fully active. */
    VGO
}
