package org.cellwright.web.internal.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobStatus;
import org.cellwright.jobs.Jobs;
import org.cellwright.web.internal.Services;
import org.cellwright.web.internal.api.DryRuns;
import org.cellwright.web.internal.api.JobRoutes;

/** Shows the jobs. Those that run are asked themselves, so a database that hangs does not freeze their progress. */
final class JobWatch {
    private final Services services;
    private final DryRuns dryRuns;
    private final Audience audience;
    private final Map<String, JobStatus> jobs = new LinkedHashMap<>();
    private List<Job> running = List.of();
    private long startsAndEnds;
    private long loadedAt = -1;

    JobWatch(Services services, DryRuns dryRuns, Audience audience) {
        this.services = services;
        this.dryRuns = dryRuns;
        this.audience = audience;
    }

    /** Never waits. */
    synchronized void look() {
        if (audience.isEmpty()) {
            jobs.clear();
            running = List.of();
            loadedAt = -1;
            return;
        }
        List<Job> before = running;
        // A service that has left has stopped its jobs, which must not go on looking as if they ran.
        running = services.find(Jobs.class).map(Jobs::running).orElse(List.of());
        if (!running.equals(before)) {
            startsAndEnds++;
        }
        Stream.concat(before.stream(), running.stream()).forEach(job -> jobs.put(job.id(), job.status()));
        if (loadedAt >= 0 || !jobs.isEmpty()) {
            audience.show("jobs", dryRuns.among(jobs.values()));
        }
    }

    synchronized boolean isOutdated() {
        return loadedAt != startsAndEnds;
    }

    /** Waits for the database. If that fails, what is known already is shown. */
    void reload() {
        long asked = startsAndEnds();
        try {
            replace(asked, services.jobs().list(JobRoutes.NEWEST));
        } finally {
            synchronized (this) {
                loadedAt = asked;
            }
        }
    }

    private synchronized long startsAndEnds() {
        return startsAndEnds;
    }

    /** A list from before a job's end would show it running again. */
    private synchronized void replace(long asked, List<JobStatus> stored) {
        if (asked == startsAndEnds) {
            jobs.clear();
            stored.forEach(job -> jobs.put(job.id(), job));
        }
    }
}
