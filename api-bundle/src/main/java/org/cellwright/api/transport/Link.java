package org.cellwright.api.transport;

import java.io.IOException;
import java.time.Duration;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An open byte stream. One thread reads while another writes, and any thread may close it. After an {@code IOException}
 * it is good only for closing.
 */
@ConsumerType
public interface Link extends AutoCloseable {
    /**
     * Returns as soon as there is at least one byte. The timeout may be overrun by 100 ms, or by a fifth.
     *
     * @return how many bytes were put at the start of the buffer; 0 if none came in time
     * @throws IOException if the link is lost or closed, also during the wait
     */
    int read(byte[] buffer, Duration timeout) throws IOException;

    /**
     * Hands over all the bytes, in order and without delay.
     *
     * @throws IOException if the link is lost, or does not take them in time; some may have been sent
     */
    void write(byte[] bytes, Duration timeout) throws IOException;

    /** Says that what was just written has a reply. A bus whose devices speak only when addressed fetches it now. */
    default void expectReply() throws IOException {}

    /**
     * On a bus with service requests: the device's status byte, if it has asked for service since the last call.
     * Called by the writing thread, while no reply is due.
     */
    default OptionalInt serviceRequest() throws IOException {
        return OptionalInt.empty();
    }

    /** Frees the port and ends a read or write in progress. Returns promptly; closing twice is harmless. */
    @Override
    void close();
}
