package org.cellwright.mqtt.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the broker's retained messages in step with the devices and cells. A publisher cannot ask what the broker
 * holds, so a file lists the topics, and those of a device that was removed while the server was off are cleared too.
 */
final class RetainedStates {
    private static final Logger LOG = LoggerFactory.getLogger(RetainedStates.class);

    /** A device is missing for a moment while its driver or its file changes, and at the start. */
    static final Duration GRACE = Duration.ofSeconds(5);

    private static final Pattern TOPIC = Pattern.compile("[^+#\\p{C}]+/(devices|cells)/[^/+#\\p{C}]+");

    private final Path file;
    private final LongSupplier nanoTime;

    /** Each topic that the broker may hold, with when it was last wanted. */
    private final Map<String, Long> held = new TreeMap<>();

    private final Map<String, String> sent = new HashMap<>();

    RetainedStates(Path file, LongSupplier nanoTime) {
        this.file = file;
        this.nanoTime = nanoTime;
        try {
            if (Files.exists(file)) {
                Files.readAllLines(file).stream()
                        .filter(TOPIC.asMatchPredicate())
                        .forEach(topic -> held.put(topic, nanoTime.getAsLong()));
            }
        } catch (IOException e) {
            LOG.warn(
                    "{} cannot be read, so the states of devices removed earlier stay on the broker: {}",
                    file,
                    e.toString());
        }
    }

    /** A broker that has restarted may have forgotten everything. */
    void sendAllAgain() {
        sent.clear();
    }

    /** Publishes what differs from these payloads by topic. */
    void update(Connection connection, Map<String, String> states) throws IOException {
        long now = nanoTime.getAsLong();
        boolean grown = !held.keySet().containsAll(states.keySet());
        states.keySet().forEach(topic -> held.put(topic, now));
        if (grown) {
            save();
        }
        List<Message> changes = new ArrayList<>();
        held.forEach((topic, wanted) -> {
            String payload = states.get(topic);
            if (payload == null ? now - wanted >= GRACE.toNanos() : !payload.equals(sent.get(topic))) {
                changes.add(new Message(topic, Objects.toString(payload, ""), true));
            }
        });
        for (int from = 0; from < changes.size(); from += Connection.BATCH) {
            connection.publish(changes.subList(from, Math.min(changes.size(), from + Connection.BATCH)));
        }
        changes.forEach(change -> sent.put(change.topic(), change.payload()));
        if (held.keySet().removeIf(topic -> "".equals(sent.get(topic)))) {
            sent.keySet().retainAll(held.keySet());
            save();
        }
    }

    private void save() {
        Path draft = file.resolveSibling(file.getFileName() + ".tmp");
        try {
            Files.write(draft, held.keySet());
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            LOG.warn("{} cannot be written: {}", file, e.toString());
        }
    }
}
