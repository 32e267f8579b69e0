package org.cellwright.itests.endurance.inside;

/** A defect that is put between the product and its controllers, to show that the campaign notices such a one. */
public enum Sabotage {
    NONE,
    /** The head marks the loaded file again when its cycle is over. */
    SECOND_MARK,
    /** The MT2 gets each command to move twice. */
    SECOND_MOVE,
    /** The MT2's axes end one step from where they were sent. */
    WRONG_PLACE,
    /** The SMS 60 starts again when a stop is over. */
    START_AFTER_STOP,
    /** The head stands still in mid-mark, for longer than the campaign waits. */
    ENDLESS_MARK,
    /** The MT2's cable is pulled, for good. */
    NO_RETURN
}
