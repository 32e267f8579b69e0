package org.cellwright.mqtt.internal;

import java.io.IOException;
import java.util.List;
import org.cellwright.journal.RecordFeed;

/** Passes the journal's records on. The position moves only over what the broker has acknowledged. */
final class Outbox {
    private static final String CONSUMER = "mqtt";

    private final RecordFeed feed;

    Outbox(RecordFeed feed) {
        this.feed = feed;
    }

    /** Sends one batch, and says whether there was any. */
    boolean send(Connection connection, Topics topics) throws IOException {
        List<RecordFeed.Entry> records = feed.after(feed.position(CONSUMER), Connection.BATCH);
        if (records.isEmpty()) {
            return false;
        }
        connection.publish(records.stream()
                .map(record -> new Message(topics.journal(), Payloads.of(record), false))
                .toList());
        feed.advance(CONSUMER, records.get(records.size() - 1).position());
        return true;
    }

    long waiting() {
        return feed.end() - feed.position(CONSUMER);
    }
}
