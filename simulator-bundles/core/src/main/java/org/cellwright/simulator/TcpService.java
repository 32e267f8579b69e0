package org.cellwright.simulator;

import org.cellwright.api.Subscription;
import org.osgi.annotation.versioning.ProviderType;

/** A simulator on loopback TCP. Closing it ends the listening and the connection, not the simulator. */
@ProviderType
public interface TcpService extends Subscription {
    int port();

    /** What to write as a device's {@code port}. */
    default String address() {
        return "tcp://127.0.0.1:" + port();
    }
}
