package org.cellwright.opcua.internal.nodes;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobStatus;
import org.cellwright.jobs.Jobs;
import org.cellwright.journal.JobState;
import org.cellwright.opcua.internal.model.Services;

/** The jobs on show. The journal may be slow or away, so it is asked in the background and never by a client's read. */
final class JobBoard {
    private static final int NEWEST = 20;
    private static final int MOST = 100;
    private static final long INTERVAL = Duration.ofSeconds(5).toNanos();

    private final Services services;
    private final Executor background;
    private final Runnable changed;
    private final AtomicBoolean listing = new AtomicBoolean();

    /** Runs that have been seen, until the journal's list has their end. */
    private final Map<String, Job> live = new ConcurrentHashMap<>();

    private volatile Map<String, JobStatus> listed = Map.of();
    private volatile Optional<List<String>> recipes = Optional.empty();
    private volatile long due = System.nanoTime();
    private volatile boolean failing;

    JobBoard(Services services, Executor background, Runnable changed) {
        this.services = services;
        this.background = background;
        this.changed = changed;
    }

    void add(Job job) {
        live.put(job.id(), job);
    }

    /** A job that does not run has changed. */
    void outdate() {
        due = System.nanoTime();
    }

    /** Takes up the jobs that run, and has the rest listed anew if that is due. */
    void review() {
        services.find(Jobs.class).ifPresent(jobs -> {
            jobs.running().forEach(this::add);
            List<Job> ended = live.values().stream()
                    .filter(job -> job.status().state() != JobState.RUNNING)
                    .toList();
            if ((System.nanoTime() - due >= 0 || (!ended.isEmpty() && !failing))
                    && listing.compareAndSet(false, true)) {
                due = System.nanoTime() + INTERVAL;
                background.execute(() -> list(jobs, ended));
            }
        });
    }

    private void list(Jobs jobs, List<Job> ended) {
        try {
            recipes = Optional.of(jobs.recipes());
            listed = jobs.list(NEWEST).stream().collect(Collectors.toMap(JobStatus::id, job -> job));
            ended.forEach(job -> live.remove(job.id(), job));
            failing = false;
        } catch (CellwrightException journalAway) {
            // The journal reports its own trouble, and what is known stays on show.
            failing = true;
        } finally {
            listing.set(false);
            changed.run();
        }
    }

    Optional<List<String>> recipes() {
        return recipes;
    }

    /** Newest first. */
    List<JobStatus> all() {
        // The runs first: one is dropped only after the list has its end.
        Map<String, JobStatus> all = new HashMap<>();
        live.forEach((id, job) -> all.put(id, job.status()));
        listed.forEach(all::putIfAbsent);
        return all.values().stream()
                .sorted(Comparator.comparing(JobStatus::started)
                        .thenComparing(JobStatus::id)
                        .reversed())
                .limit(MOST)
                .toList();
    }

    Optional<JobStatus> status(String id) {
        return Optional.ofNullable(live.get(id)).map(Job::status).or(() -> Optional.ofNullable(listed.get(id)));
    }
}
