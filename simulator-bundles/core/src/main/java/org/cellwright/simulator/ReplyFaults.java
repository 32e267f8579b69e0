package org.cellwright.simulator;

import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/** What can happen to one reply. Later replies never overtake it. */
@ProviderType
public interface ReplyFaults {
    void drop();

    void delay(Duration by);

    /** Turns the bytes into others above 127, but for the last of several, so that the reply still ends. */
    void garble();

    /** Sends the first half, and the rest after the gap. */
    void split(Duration gap);

    void replace(byte[] reply);
}
