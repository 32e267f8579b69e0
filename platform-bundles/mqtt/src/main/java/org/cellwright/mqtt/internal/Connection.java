package org.cellwright.mqtt.internal;

import java.io.IOException;
import java.util.List;

/** One connection to the broker. It is never reopened. */
interface Connection extends AutoCloseable {
    /** The most messages that one call may send. */
    int BATCH = 100;

    /** Opens connections. */
    interface Broker {
        Connection connect(String clientId, Message will) throws IOException;
    }

    /** Sends messages in order, and returns when the broker has acknowledged them all. */
    void publish(List<Message> messages) throws IOException;

    /** Returns unless the connection has been lost. */
    void check() throws IOException;

    @Override
    void close();
}
