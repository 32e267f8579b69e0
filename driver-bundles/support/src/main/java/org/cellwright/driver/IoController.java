package org.cellwright.driver;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** A controller with digital lines. Lines count from 1, and values are the electrical ones. */
@ConsumerType
public interface IoController extends Controller {
    int inputs();

    int outputs();

    /** Reads all inputs: line 1 is bit 0. */
    long readInputs();

    /** The outputs that the device can read back, by number. */
    default Map<Integer, Boolean> readOutputs() {
        return Map.of();
    }

    /** Sets outputs by number, with {@link Wire#act}, and returns when the device has taken them. */
    void writeOutputs(Map<Integer, Boolean> values);
}
