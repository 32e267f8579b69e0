package org.cellwright.driver;

import java.util.Map;
import java.util.Optional;
import org.cellwright.api.io.LineStatus;
import org.osgi.annotation.versioning.ConsumerType;

/** A controller with digital lines. Lines count from 1, and values are the electrical ones. */
@ConsumerType
public interface IoController extends Controller {
    int inputs();

    int outputs();

    /** Why, as it is configured, no line can be read or set over the wire. Such work then fails with this sentence. */
    default Optional<String> whyNoLines() {
        return Optional.empty();
    }

    /**
     * The inputs that the device reports by itself, by number, as they stand now. They count among {@link #inputs} and
     * always have the same numbers. It must not use the wire, and is called from any thread.
     */
    default Map<Integer, Boolean> reportedInputs() {
        return Map.of();
    }

    /** What the device's own configuration uses a line for, if that is known. It must not use the wire. */
    default Optional<String> ownUse(LineStatus.Direction direction, int number) {
        return Optional.empty();
    }

    /** Reads all inputs: line 1 is bit 0. */
    long readInputs();

    /** The outputs that the device can read back, by number. */
    default Map<Integer, Boolean> readOutputs() {
        return Map.of();
    }

    /** Sets outputs by number, with {@link Wire#act}, and returns when the device has taken them. */
    void writeOutputs(Map<Integer, Boolean> values);
}
