package org.cellwright.simulator;

import java.util.List;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One controller: bytes come in here and go out through its {@link Bench}. These methods and its timers are called one
 * at a time, and must not block. Any further public method enters through {@link SimClock#run} or {@link SimClock#call}.
 */
@ConsumerType
public interface Simulator {
    /** Takes bytes from the host, cut anywhere. */
    void receive(byte[] bytes);

    /** What a person standing at the machine could find out, by name. */
    Map<String, String> state();

    /** What can go wrong with this controller, besides its link. */
    List<Fault> faults();

    /**
     * Sets an input, counted from 1.
     *
     * @throws CellwrightException if there is no such input
     */
    default void setInput(int input, boolean on) {
        throw new CellwrightException(Reason.UNSUPPORTED, "This controller has no inputs");
    }

    /**
     * Sets the controller's switches to IEEE-488, once and before anything else. It must read every option that it knows
     * for that interface.
     *
     * @throws CellwrightException if it has no such interface, or the address or an option is wrong
     */
    default Instrument switchToIeee488(int address, Options options) {
        throw new CellwrightException(Reason.UNSUPPORTED, "this controller has no IEEE-488 interface");
    }
}
