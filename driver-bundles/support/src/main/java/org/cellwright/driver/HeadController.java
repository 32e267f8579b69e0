package org.cellwright.driver;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.HeadCapability;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.StoredFile;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A controller with a marking head. From {@link #start} to the cycle's end nothing is called but {@link #unasked},
 * {@link #resume} and {@link #abort}. The controller passes what it hears of any cycle to {@link Reports#markReached},
 * and an error to {@link Reports#fault}.
 */
@ConsumerType
public interface HeadController extends Controller {
    /** Asked once, when the controller is made. */
    Set<HeadCapability> headCapabilities();

    /** Why it lacks a capability, and what would give it, as a sentence. */
    default String whyNot(HeadCapability lacking) {
        return "this head lacks the capability " + lacking;
    }

    /** The names of its actions that move the head. They are refused during a mark or a fault, and never put off. */
    default Set<String> headActions() {
        return Set.of();
    }

    /**
     * Makes the once-a-second check of an idle device, where no other query serves for it.
     *
     * @return false if it asked nothing
     */
    default boolean askIdle() {
        return false;
    }

    /** Refuses what it cannot mark exactly, without using the wire. Called from any thread. */
    void check(MarkRequest request);

    /** The longest that this mark may take, pauses aside. */
    Duration markTimeout(MarkRequest request);

    /** Sends everything but the start, and returns only when all of it is acknowledged. */
    void load(MarkRequest request);

    /** Starts what is loaded, with {@link Wire#act}, and returns when the device has accepted the start. */
    void start(boolean dryRun);

    /** Takes the loaded mark away, so that the controller's own start button cannot repeat it. */
    default void unload() {}

    /** Ends a pause, with {@link Wire#act}. */
    default void resume() {
        throw new CellwrightException(Reason.UNSUPPORTED, "this head does not pause");
    }

    /** Halts a cycle, with {@link Wire#send}. Its end is still to be reported, as back home or as a fault. */
    default void abort() {
        throw new CellwrightException(Reason.UNSUPPORTED, "this head has no abort command");
    }

    /** Sends the head to its origin, and returns when it is there. */
    default void homeHead() {
        throw new CellwrightException(Reason.UNSUPPORTED, "this head cannot be sent home");
    }

    /** Clears the device's error, and calls {@link Reports#faultCleared} if that worked. */
    void reset();

    default List<StoredFile> files() {
        throw noFileTransfer();
    }

    default void upload(String name, StoredFile.Kind kind, byte[] content, DoubleConsumer progress) {
        throw noFileTransfer();
    }

    default byte[] download(String name, StoredFile.Kind kind, DoubleConsumer progress) {
        throw noFileTransfer();
    }

    default void delete(String name, StoredFile.Kind kind) {
        throw noFileTransfer();
    }

    private static CellwrightException noFileTransfer() {
        return new CellwrightException(Reason.UNSUPPORTED, "this driver does not transfer stored files");
    }
}
