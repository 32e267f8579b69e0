package org.cellwright.api.transport;

import java.io.IOException;
import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns addresses of one form into links. It may be called from several threads at once. */
@ConsumerType
public interface Transport {
    /** The form of its addresses, for messages: {@code tcp://host:port}. */
    String syntax();

    /** Whether the address is meant for this transport, even if malformed. No two transports claim the same one. */
    boolean handles(String address);

    /**
     * Checks the address without opening it, and names the physical line behind it. Requests with the same answer are
     * served by one thread, and only where their driver can share a bus.
     *
     * @throws CellwrightException {@link Reason#MISCONFIGURED} if the address is malformed, with what is allowed
     */
    String line(LinkRequest request);

    /**
     * Which of several links on one line the request is for, on a bus such as GPIB where the transport does the
     * addressing. Empty text means the whole line. Links to a line's stations are written by one thread.
     */
    default String station(LinkRequest request) {
        return "";
    }

    /**
     * Opens a link, or gives up within about a second. Opening sends nothing to the controller.
     *
     * @throws IOException with a sentence that names the cause and, where there is one, the cure
     */
    Link open(LinkRequest request) throws IOException;

    /** The ports that this machine has now, found without opening them. */
    default List<Port> ports() {
        return List.of();
    }
}
