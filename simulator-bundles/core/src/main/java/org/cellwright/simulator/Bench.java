package org.cellwright.simulator;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** What surrounds one simulator: its time, its cable and the record of the host's mistakes. */
@ProviderType
public interface Bench {
    SimClock clock();

    /**
     * To be asked once for each whole request, because only the simulator knows where one ends.
     *
     * @return false if a fault has lost this request, which must then have no effect
     */
    boolean hears(byte[] request);

    /** Sends an answer. The request is named so that a fault can single it out. */
    void reply(byte[] request, byte[] reply);

    /** Sends bytes that answer no request. */
    default void send(byte[] bytes) {
        reply(new byte[0], bytes);
    }

    /** Records something that a careful host never does. */
    void violation(String what);

    /** The latest violations, oldest first. */
    List<String> violations();
}
