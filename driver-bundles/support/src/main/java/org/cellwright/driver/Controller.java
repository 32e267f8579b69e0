package org.cellwright.driver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The conversation with one device. It also implements {@link AxisController}, {@link HeadController} or {@link
 * IoController} for what the device has.
 *
 * <p>Methods that use the {@link Wire} are called on the line's one thread, so a controller needs no locks. Those that
 * only describe it may be called from any thread. A method fails by throwing a {@link CellwrightException}; one with
 * {@link Reason#LINK_LOST}, for a restart say, fails all pending work and makes the device connect anew.
 *
 * <p>No method returns null, and none waits but through the {@link Wire}. One that stays away for 15 s counts as hung:
 * its device goes offline, and is made anew once the thread is free.
 */
@ConsumerType
public interface Controller {
    /**
     * Forgets all that it knew of the device and asks afresh. It must not move, switch or write to non-volatile memory.
     */
    void connect();

    /**
     * Sends a query that the device answers in every state, and reads a reply without believing it. This brings the
     * line back in step: once something has answered and the line has fallen quiet, no earlier reply is still to come.
     * A device that has no such query sends nothing.
     */
    void probe();

    /** False if it has no query at all. Its line is then never probed, and its silence says nothing about it. */
    default boolean answersQueries() {
        return true;
    }

    /**
     * Reads one message that came while no reply was due. At least one byte is there. It must not send.
     *
     * @return false if it was noise or a late reply, so that the line is brought back in step before the next question
     */
    default boolean unasked(Incoming in) {
        in.next();
        return false;
    }

    /** What the device has said about itself. */
    default Map<String, String> identity() {
        return Map.of();
    }

    /** What to check when the device does not answer. */
    default String causesOfSilence() {
        return "check its power, the cable and the baud rate";
    }

    /** Its address on a bus, for a family of which several devices may name one port; empty if it needs the line alone. */
    default Optional<String> node() {
        return Optional.empty();
    }

    default Optional<BackupSection> backupSection() {
        return Optional.empty();
    }

    default List<DeviceParameter> parameters() {
        return List.of();
    }

    default List<DeviceAction> actions() {
        return List.of();
    }
}
