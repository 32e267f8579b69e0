package org.cellwright.api.marking;

import org.osgi.annotation.versioning.ConsumerType;

/** A whiteboard service that hears what the heads do. */
@ConsumerType
public interface MarkListener {
    /** A mark that was asked for has reached a phase. */
    default void markChanged(String head, MarkRequest request, MarkPhase phase) {}

    /** The head reported the end of a mark that nobody here started: a part may carry an unrecorded mark. */
    default void unaskedMark(String head) {}

    /** The controller's start button was pressed, and the controller leaves the start to us. */
    default void startRequested(String head) {}
}
