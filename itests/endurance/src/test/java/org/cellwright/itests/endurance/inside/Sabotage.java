package org.cellwright.itests.endurance.inside;

/** A defect that is put between the product and its controllers, to show that the campaign notices such a one. */
public enum Sabotage {
    NONE,
    /** The head marks the loaded file again when its cycle is over. */
    SECOND_MARK,
    /** The motor box gets each target twice. */
    SECOND_MOVE,
    /** An axis of the MT2 ends one step from where it was sent. */
    WRONG_PLACE,
    /** The SMS 60 starts again when a stop is over. */
    START_AFTER_STOP,
    /** The head stands still in mid-mark, for longer than the campaign waits. */
    ENDLESS_MARK,
    /** The MT2's cable is pulled, for good. */
    NO_RETURN
}
