package org.cellwright.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Keeps what it is sent, and can be away, or take messages without acknowledging them. */
final class FakeBroker implements Connection.Broker, Connection {
    final List<Message> received = new CopyOnWriteArrayList<>();
    final Map<String, String> retained = new ConcurrentHashMap<>();
    final AtomicInteger unacknowledgedBatches = new AtomicInteger();
    volatile boolean away;

    @Override
    public Connection connect(String clientId, Message will) throws IOException {
        check();
        return this;
    }

    @Override
    public void publish(List<Message> messages) throws IOException {
        check();
        assertThat(messages).hasSizeBetween(1, BATCH);
        received.addAll(messages);
        for (Message message : messages) {
            if (message.retained()) {
                retained.compute(
                        message.topic(), (topic, old) -> message.payload().isEmpty() ? null : message.payload());
            }
        }
        if (!messages.get(0).retained() && unacknowledgedBatches.getAndDecrement() > 0) {
            throw new IOException("Timed out");
        }
    }

    @Override
    public void check() throws IOException {
        if (away) {
            throw new IOException("Connection refused");
        }
    }

    @Override
    public void close() {}

    List<String> records() {
        return received.stream()
                .filter(message -> !message.retained())
                .map(Message::payload)
                .toList();
    }
}
