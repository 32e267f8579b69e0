package org.cellwright.web.internal.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobStatus;
import org.cellwright.json.JobJson;
import org.cellwright.json.JsonObject;

/** The latest dry runs, which the journal does not keep, so that a client can see how one has ended. */
public final class DryRuns {
    private static final int MOST = 5;

    private final Map<String, Supplier<JobStatus>> runs = new LinkedHashMap<>();

    synchronized void add(Job job) {
        runs.put(job.id(), job::status);
        if (runs.size() > MOST) {
            runs.remove(runs.keySet().iterator().next());
        }
        var unused = job.finished().whenComplete((done, failure) -> settle(job.status()));
    }

    /** Lets go of the job, which holds all its rows. */
    private synchronized void settle(JobStatus end) {
        runs.replace(end.id(), () -> end);
    }

    synchronized Optional<JobStatus> find(String id) {
        return Optional.ofNullable(runs.get(id)).map(Supplier::get);
    }

    /** These jobs and the dry runs, oldest first. */
    public synchronized List<JsonObject> among(Collection<JobStatus> jobs) {
        return Stream.concat(
                        jobs.stream().filter(job -> !runs.containsKey(job.id())),
                        runs.values().stream().map(Supplier::get))
                .sorted(Comparator.comparing(JobStatus::started))
                .map(JobJson::of)
                .toList();
    }
}
