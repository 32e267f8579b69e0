package org.cellwright.simulator;

import java.util.OptionalInt;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** An {@link Instrument} as its adapter meets it: on its own clock, and behind the faults of its link. */
@ProviderType
public interface BusConnector {
    /** Takes what an instrument has said. */
    @ConsumerType
    @FunctionalInterface
    interface Listener {
        void hear(byte[] bytes, boolean eoi);
    }

    void listen(byte[] message, boolean eoi);

    /** Addresses it to talk. It starts a new message only if the last one has been collected. */
    void talk();

    /** Passes on the bytes that are ready, if there are any. The instrument never calls by itself. */
    void collect(Listener listener);

    boolean requestsService();

    OptionalInt serialPoll();

    void clear();

    void trigger();
}
