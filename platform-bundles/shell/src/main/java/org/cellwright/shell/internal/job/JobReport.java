package org.cellwright.shell.internal.job;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.cellwright.api.text.Numbers;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.JobStatus;
import org.cellwright.jobs.Jobs;
import org.cellwright.journal.Part;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.Work;

/** Starts a job and tells its progress. Only the command's own thread can print, so events wait in a queue. */
final class JobReport {
    /** The parts that wait for a terminal which takes no output. The oldest go unprinted. */
    private static final int BACKLOG = 10_000;

    private final Call call;
    private final JobListener listener;
    private final BlockingQueue<Part> ended = new LinkedBlockingQueue<>(BACKLOG);
    private volatile String step = "";
    private Supplier<String> summary = () -> "";

    JobReport(Call call, boolean followed) {
        this.call = call;
        this.listener = followed ? new Events() : new LastChance();
    }

    Work<Void> start(JobOrder order) {
        return follow(order.start(listener));
    }

    Work<Void> resume(String id) {
        return follow(call.services().get(Jobs.class).resume(id, call.caller().name(), listener));
    }

    void summarize() {
        call.println(summary.get());
    }

    /** To a tenth of a second, or to a second from a minute on. */
    static String time(Duration span) {
        Duration whole = span.truncatedTo(ChronoUnit.SECONDS);
        return span.toMinutes() == 0
                ? Numbers.format(Math.round(span.toMillis() / 100.0) / 10.0) + "s"
                : String.format(
                        Locale.ROOT, "%d:%02d:%02d", whole.toHours(), whole.toMinutesPart(), whole.toSecondsPart());
    }

    private Work<Void> follow(Job job) {
        summary = () -> {
            JobStatus status = job.status();
            return "Job " + job.id() + (job.finished().isDone() ? ": " : " is running: ")
                    + (status.dryRun() ? status.done() : status.marked()) + " of " + job.parts()
                    + (status.dryRun() ? " traced in a dry run" : " marked");
        };
        return new Work<>(job.finished(), () -> show(job), () -> {
            job.stop();
            return CompletableFuture.completedFuture(null);
        });
    }

    private void show(Job job) {
        for (Part part = ended.poll(); part != null; part = ended.poll()) {
            call.println((part.details().row() + "/" + job.parts() + " "
                            + part.outcome().word() + "  " + Listing.text(part.variables()))
                    .stripTrailing());
        }
        JobStatus status = job.status();
        call.progress(step
                + status.cycleTime()
                        .map(cycle -> ", " + time(cycle) + " a part")
                        .orElse("")
                + status.timeLeft().map(left -> ", " + time(left) + " left").orElse(""));
    }

    /** A check can take a minute, and a Ctrl-C during it must keep the job from starting. */
    private class LastChance implements JobListener {
        @Override
        public void checked() {
            call.checkGoingOn();
        }
    }

    private final class Events extends LastChance {
        @Override
        public void stepStarted(Job job, int row, String text) {
            step = row + "/" + job.parts() + " " + text;
        }

        @Override
        public void partEnded(Job job, Part part) {
            while (!ended.offer(part)) {
                ended.poll();
            }
        }
    }
}
