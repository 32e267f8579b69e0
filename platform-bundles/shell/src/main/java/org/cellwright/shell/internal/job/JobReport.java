package org.cellwright.shell.internal.job;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.Jobs;
import org.cellwright.journal.Part;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.Work;

/** Starts a job and tells its progress. Only the command's own thread can print, so events wait in a queue. */
final class JobReport {
    private final Call call;
    private final BlockingQueue<Part> ended = new LinkedBlockingQueue<>();
    private volatile String step = "";
    private Supplier<String> summary = () -> "";

    JobReport(Call call) {
        this.call = call;
    }

    Work<Void> start(String recipe, Optional<String> data, OptionalInt count, boolean followed) {
        JobRequest request = new JobRequest(
                recipe, data, count, call.args().assignments(), call.caller().name());
        Job job = call.services().get(Jobs.class).start(request, followed ? new Events() : JobListener.NONE);
        summary = () -> "Job " + job.id() + (job.finished().isDone() ? ": " : " is running: ") + job.marked() + " of "
                + job.parts() + " marked";
        return new Work<>(job.finished(), () -> show(job), () -> {
            job.stop();
            return CompletableFuture.completedFuture(null);
        });
    }

    void summarize() {
        call.println(summary.get());
    }

    private void show(Job job) {
        for (Part part = ended.poll(); part != null; part = ended.poll()) {
            call.println((part.details().row() + "/" + job.parts() + " "
                            + part.outcome().word() + "  " + Listing.text(part.variables()))
                    .stripTrailing());
        }
        call.progress(step);
    }

    private final class Events implements JobListener {
        @Override
        public void stepStarted(Job job, int row, String text) {
            step = row + "/" + job.parts() + " " + text;
        }

        @Override
        public void partEnded(Job job, Part part) {
            ended.add(part);
        }
    }
}
