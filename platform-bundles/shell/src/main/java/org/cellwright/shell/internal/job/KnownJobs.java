package org.cellwright.shell.internal.job;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobStatus;
import org.cellwright.jobs.Jobs;
import org.cellwright.journal.JobState;
import org.cellwright.json.JobJson;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.Services;

/** The jobs that exist, for the commands that list or name one. */
public final class KnownJobs {
    private static final int NEWEST = 20;

    private final Jobs jobs;

    public KnownJobs(Services services) {
        jobs = services.get(Jobs.class);
    }

    public List<String> running() {
        return jobs.running().stream().map(Job::id).toList();
    }

    public List<String> resumable() {
        return jobs.list(0).stream()
                .filter(job -> job.state() != JobState.RUNNING)
                .map(JobStatus::id)
                .toList();
    }

    public List<String> unfinished() {
        return jobs.list(0).stream().map(JobStatus::id).toList();
    }

    /** The job that was named, or else the only one that is {@code what}. */
    static String chosen(Args args, String what, Supplier<List<String>> candidates) {
        if (!args.isEmpty()) {
            return args.last("job");
        }
        List<String> ids = candidates.get();
        if (ids.size() != 1) {
            throw args.invalid(
                    ids.isEmpty()
                            ? "No job " + what + "; see job:list"
                            : "More than one job " + what + "; name one from job:list");
        }
        return ids.get(0);
    }

    void pause(Call call) {
        String id = chosen(call.args(), "is running", this::running);
        jobs.pause(id, call.caller().name());
        call.println("Job " + id + " pauses after the part in hand");
    }

    void abort(Call call) {
        String id = chosen(call.args(), "is running", this::running);
        jobs.abort(id, call.caller().name());
        call.println("Job " + id + (running().contains(id) ? " ends after the part in hand" : " is aborted"));
    }

    void print(Call call, Optional<Long> newest, boolean json) {
        Listing<JobStatus> listing = new Listing<JobStatus>(JobJson::of)
                .tableOnly("id", JobStatus::id)
                .tableOnly("recipe", JobStatus::recipe)
                .tableOnly(
                        "state", job -> job.dryRun() ? "dry run" : job.state().word())
                .tableOnly("parts", JobStatus::parts)
                .tableOnly("done", JobStatus::done)
                .tableOnly("marked", JobStatus::marked)
                .tableOnly("cycle", job -> job.cycleTime().map(JobReport::time))
                .tableOnly("left", job -> job.timeLeft().map(JobReport::time))
                .tableOnly("message", JobStatus::message);
        List<JobStatus> rows = jobs.list(newest.map(Long::intValue).orElse(NEWEST));
        if (json) {
            listing.printJson(call, rows.iterator());
        } else {
            listing.printTable(call, rows);
        }
    }
}
