package org.cellwright.mqtt.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Subscription;
import org.cellwright.api.text.Words;
import org.cellwright.journal.Journal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Stays connected to the broker. One thread owns the connection and sends states; another sends records, so that a
 * database which is away holds up no state. Nothing else ever waits for either.
 */
final class Publisher implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);
    private static final Duration LOOK = Duration.ofMillis(200);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration RECHECK = Duration.ofSeconds(10);
    private static final Duration LEAVING = Duration.ofSeconds(2);

    private record Session(Connection connection, Topics topics) {}

    private final MqttSettings settings;
    private final Connection.Broker broker;
    private final Journal journal;
    private final Outbox outbox;
    private final RetainedStates retained;
    private final Function<Topics, Map<String, String>> states;
    private final Semaphore added = new Semaphore(0);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Subscription subscription;
    private final Thread keeper = new Thread(this::keepConnected, "cellwright-mqtt");
    private final Thread sender = new Thread(this::sendRecords, "cellwright-mqtt-journal");
    private final AtomicReference<@Nullable Session> session = new AtomicReference<>();
    private volatile boolean leaving;
    private volatile String trouble = "Connecting";

    Publisher(
            MqttSettings settings,
            Connection.Broker broker,
            Journal journal,
            RetainedStates retained,
            Function<Topics, Map<String, String>> states) {
        this.settings = settings;
        this.broker = broker;
        this.journal = journal;
        this.retained = retained;
        this.states = states;
        outbox = new Outbox(journal.feed());
        subscription = journal.feed().onAdded(added::release);
    }

    void start() {
        for (Thread thread : List.of(keeper, sender)) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Why nothing is being published, if that is so. */
    Optional<String> trouble() {
        if (trouble.isEmpty()) {
            return Optional.empty();
        }
        String problem = "Nothing reaches " + settings.url() + ": " + trouble;
        try {
            return Optional.of(problem + "; records waiting in the journal: " + outbox.waiting());
        } catch (CellwrightException databaseAway) {
            return Optional.of(problem);
        }
    }

    /** Gives the last records and the farewell a moment each. What is left goes out after the next start. */
    @Override
    public void close() {
        subscription.close();
        leaving = true;
        added.release();
        join(sender);
        closed.countDown();
        join(keeper);
        // Not the sender: an interrupt could close a file of the journal's. It ends with the connection.
        keeper.interrupt();
    }

    private void keepConnected() {
        do {
            try {
                serve(journal.station());
            } catch (IOException | RuntimeException e) {
                report(e);
            }
        } while (!isClosedWithin(RETRY));
    }

    private void serve(String station) throws IOException {
        Topics topics = new Topics(settings.topic().orElse("cellwright/" + Topics.level(station)));
        Message offline = new Message(topics.status(), Payloads.status(station, "offline"), true);
        try (Connection connection = broker.connect(clientId(station, topics), offline)) {
            // The states first, so that "online" never vouches for those of an earlier connection.
            retained.sendAllAgain();
            retained.update(connection, states.apply(topics));
            connection.publish(List.of(new Message(topics.status(), Payloads.status(station, "online"), true)));
            LOG.info("Publishing to {} under {}", settings.url(), topics.root());
            trouble = "";
            session.set(new Session(connection, topics));
            added.release();
            while (!isClosedWithin(LOOK)) {
                connection.check();
                if (session.get() == null) {
                    throw new IOException("The broker has not acknowledged a record");
                }
                retained.update(connection, states.apply(topics));
            }
            connection.publish(List.of(offline));
        } finally {
            session.set(null);
        }
    }

    /** The same at each connection, so that the broker drops a dead one, and its will, before it hears "online". */
    private String clientId(String station, Topics topics) {
        UUID digest = UUID.nameUUIDFromBytes((station + "\n" + topics.root()).getBytes(StandardCharsets.UTF_8));
        return settings.clientId().orElse("cellwright" + digest.toString().substring(24));
    }

    private void sendRecords() {
        boolean last;
        do {
            try {
                var unused = added.tryAcquire(RECHECK.toMillis(), TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                return;
            }
            added.drainPermits();
            last = leaving;
            Session current = session.get();
            if (current != null) {
                drain(current);
            }
        } while (!last);
    }

    private void drain(Session current) {
        try {
            boolean more = true;
            while (more && closed.getCount() > 0) {
                more = outbox.send(current.connection(), current.topics());
            }
        } catch (IOException e) {
            session.compareAndSet(current, null);
        } catch (CellwrightException e) {
            LOG.debug("The journal cannot be read now, and reports that itself", e);
        } catch (RuntimeException e) {
            LOG.error("A record cannot be published", e);
        }
    }

    private void report(Exception failure) {
        boolean foreseen = failure instanceof IOException || failure instanceof CellwrightException;
        String why = Words.visible(foreseen ? Objects.toString(failure.getMessage()) : failure.toString());
        if (!why.equals(trouble) && !leaving) {
            LOG.warn(
                    "Nothing reaches {}: {}. Records wait in the journal",
                    settings.url(),
                    why,
                    foreseen ? null : failure);
        }
        trouble = why;
    }

    private boolean isClosedWithin(Duration time) {
        try {
            return closed.await(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            return true;
        }
    }

    private static void join(Thread thread) {
        try {
            thread.join(LEAVING.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
