package org.cellwright.api.guard;

import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A whiteboard service that can refuse work, whichever interface it came through. Every guard is asked just before the
 * work is sent, and may be asked more than once. A stop is never put to a guard.
 *
 * <p>Guards run on the thread that talks to the device. They must answer at once from what they already know, and never
 * wait for a device.
 */
@ConsumerType
public interface Guard {
    /**
     * Returns to allow the operation. Anything that it throws refuses it.
     *
     * @throws CellwrightException usually {@link Reason#INTERLOCK} or {@link Reason#BUSY}, with a sentence for the user
     */
    void check(Operation operation);

    /**
     * Somebody is about to stop the device, one of its axes or its head. This comes on that caller's thread and before
     * the stop, whereas a listener hears of it some time later. So a guard that gives work to the device can keep its
     * next step from following the stop. It must return at once, and cannot refuse.
     */
    default void stopping(String device, Caller caller) {}
}
