package org.cellwright.web.internal.live;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Subscription;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.RecordFeed;
import org.cellwright.json.JournalJson;
import org.cellwright.web.internal.Services;
import org.jspecify.annotations.Nullable;

/** Follows the journal, apart from the equipment because a database can keep it waiting. */
final class JournalWatch {
    static final Duration TICK = Duration.ofMillis(200);

    private static final int TICKS_A_RELOAD = 10;
    private static final int BATCH = 200;

    private final Services services;
    private final JobWatch jobs;
    private final Audience audience;
    private final PartCounts counts;
    private final AtomicBoolean added = new AtomicBoolean();
    private @Nullable Journal followed;
    private Subscription subscription = () -> {};
    private long position;
    private long ticks;

    JournalWatch(Services services, JobWatch jobs, Audience audience, PartCounts counts) {
        this.services = services;
        this.jobs = jobs;
        this.audience = audience;
        this.counts = counts;
    }

    void followRecords() {
        Journal journal = services.journal();
        if (!journal.equals(followed)) {
            close();
            subscription = journal.feed().onAdded(() -> added.set(true));
            position = journal.feed().end();
            followed = journal;
        }
        while (added.getAndSet(false)) {
            for (RecordFeed.Entry record : nextRecords(journal)) {
                position = record.position();
                counts.add(record);
                audience.tell("record", JournalJson.of(record));
                added.set(true);
                if (record.part().outcome() == Outcome.UNKNOWN || record.kind() == RecordFeed.Kind.RESOLVED) {
                    ticks = 0;
                }
            }
        }
    }

    private List<RecordFeed.Entry> nextRecords(Journal journal) {
        try {
            return journal.feed().after(position, BATCH);
        } catch (CellwrightException away) {
            added.set(true);
            throw away;
        }
    }

    /** The database is asked only now and then, or when a job starts or ends. */
    void showLists() {
        if (audience.isEmpty()) {
            ticks = 0;
        } else if (ticks++ % TICKS_A_RELOAD == 0 || jobs.isOutdated()) {
            jobs.reload();
            audience.show(
                    "unresolved",
                    services.journal().unresolved().stream()
                            .map(JournalJson::of)
                            .toList());
        }
    }

    void close() {
        subscription.close();
    }
}
