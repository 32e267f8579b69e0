package org.cellwright.driver;

import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ConsumerType;

/** A reader of codes. It collects what the device sends in {@link #unasked}, and never waits for a code. */
@ConsumerType
public interface ReaderController extends Controller {
    /** Forgets all that has been sent so far, also the rest of a code that has begun, and triggers the device. */
    void beginRead();

    /**
     * The first code since {@link #beginRead}, once it is whole. It must not use the wire.
     *
     * @throws CellwrightException {@link Reason#NOT_FOUND} if the device has said that it found none
     */
    Optional<String> code();

    /** Ends the trigger, however the read has ended. */
    void endRead();

    /** What to check when no code has come. */
    default String causesOfNoCode() {
        return causesOfSilence();
    }
}
