package org.cellwright.web.internal.live;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Subscription;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobStatus;
import org.cellwright.jobs.Jobs;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.RecordFeed;
import org.cellwright.json.JournalJson;
import org.cellwright.web.internal.Services;
import org.cellwright.web.internal.api.DryRuns;
import org.cellwright.web.internal.api.JobRoutes;
import org.jspecify.annotations.Nullable;

/** Follows the jobs and the journal, apart from the equipment because a database can keep it waiting. */
final class JournalWatch {
    static final Duration TICK = Duration.ofMillis(200);

    private static final int TICKS_A_RELOAD = 10;
    private static final int BATCH = 200;

    private final Services services;
    private final DryRuns dryRuns;
    private final Audience audience;
    private final PartCounts counts;
    private final AtomicBoolean added = new AtomicBoolean();
    private final Map<String, JobStatus> jobs = new LinkedHashMap<>();
    private List<Job> running = List.of();
    private @Nullable Journal followed;
    private Subscription subscription = () -> {};
    private long position;
    private long ticks;

    JournalWatch(Services services, DryRuns dryRuns, Audience audience, PartCounts counts) {
        this.services = services;
        this.dryRuns = dryRuns;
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

    /** Running jobs are asked themselves; the database only now and then, or when one starts or ends. */
    void showJobs() {
        if (audience.isEmpty()) {
            ticks = 0;
            running = List.of();
            return;
        }
        List<Job> before = running;
        // A service that has left has stopped its jobs, which must not go on looking as if they ran.
        running = services.find(Jobs.class).map(Jobs::running).orElse(List.of());
        Stream.concat(before.stream(), running.stream()).forEach(job -> jobs.put(job.id(), job.status()));
        try {
            if (ticks++ % TICKS_A_RELOAD == 0 || !running.equals(before)) {
                List<JobStatus> stored = services.jobs().list(JobRoutes.NEWEST);
                jobs.clear();
                stored.forEach(job -> jobs.put(job.id(), job));
                audience.show(
                        "unresolved",
                        services.journal().unresolved().stream()
                                .map(JournalJson::of)
                                .toList());
            }
        } finally {
            audience.show("jobs", dryRuns.among(jobs.values()));
        }
    }

    void close() {
        subscription.close();
    }
}
