package org.cellwright.kit.toy;

/** What is wrong with a toy driver. */
enum Flaw {
    NONE,
    REPORTS_DONE_EARLY,
    REPEATS_A_RELATIVE_MOVE,
    IGNORES_STOP,
    MARKS_TWICE,
    SWITCHES_ON_CONNECTING,
    STARTS_PAST_THE_GUARDS,
    REPLACES_CHARACTERS
}
