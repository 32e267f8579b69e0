package org.cellwright.jobs.internal.run;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.internal.data.Row;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A job on its own thread, with a second one for its listener. */
public final class RunningJob implements Job {
    private static final Logger LOG = LoggerFactory.getLogger(RunningJob.class);
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss").withZone(ZoneOffset.UTC);

    private final Cell cell;
    private final Plan plan;
    private final String user;
    private final JobListener listener;
    private final String id;
    private final Hold hold;
    private final ExecutorService events;
    private final AtomicInteger marked = new AtomicInteger();
    private final CountDownLatch over = new CountDownLatch(1);
    private final CompletableFuture<Void> finished = new CompletableFuture<>();

    public RunningJob(Cell cell, Plan plan, String user, JobListener listener) {
        this.cell = cell;
        this.plan = plan;
        this.user = user;
        this.listener = listener;
        this.id = STAMP.format(cell.clock().instant()) + "-"
                + UUID.randomUUID().toString().substring(0, 8);
        this.hold = new Hold(
                cell.equipment(),
                Caller.named("job " + id + " (" + plan.recipe().name() + ")"),
                plan.devices());
        this.events = Executors.newSingleThreadExecutor(work -> thread(work, "-events"));
    }

    /** Takes hold of the devices and begins, unless someone is using them. */
    public void start(Holds holds) {
        holds.take(hold);
        try {
            Rest.doubt(cell.equipment(), plan.devices(), false).ifPresent(doubt -> {
                throw doubt.at("The job cannot start");
            });
            thread(() -> run(holds), "").start();
        } catch (RuntimeException | Error e) {
            holds.release(hold);
            throw e;
        }
    }

    private Thread thread(Runnable work, String suffix) {
        Thread thread = new Thread(work, "cellwright-job-" + id + suffix);
        thread.setDaemon(true);
        return thread;
    }

    private void run(Holds holds) {
        LOG.info("{} makes {} parts for {}", hold.caller(), parts(), Words.visible(user));
        Optional<CellwrightException> failure;
        try {
            failure = makeParts();
        } catch (RuntimeException | Error e) {
            LOG.error("{} met a defect", hold.caller(), e);
            failure = Optional.of(CellwrightException.from(e));
        }
        try {
            List<CellwrightException> failedStops = hold.end();
            failure = failure.map(first -> summary(first, failedStops));
        } finally {
            holds.release(hold);
            over.countDown();
            report(failure);
        }
    }

    private Optional<CellwrightException> makeParts() {
        Recipe recipe = plan.recipe();
        for (int i = 0; i < parts(); i++) {
            if (hold.isStopped()) {
                return Optional.of(new CellwrightException(Reason.STOPPED, "The job was stopped"));
            }
            int number = i + 1;
            Row row = plan.rows().get(i);
            PartDetails details =
                    new PartDetails(user, id, number, recipe.name(), recipe.hash(), row.values(), plan.heads());
            Optional<CellwrightException> failure = new PartRun(
                            cell, recipe, hold, details, step -> tell(() -> listener.stepStarted(this, number, step)))
                    .run(this::recorded);
            if (failure.isPresent()) {
                return failure.map(e -> e.at(row.place()));
            }
        }
        return Optional.empty();
    }

    private void recorded(Part part) {
        if (part.outcome() == Outcome.MARKED) {
            marked.incrementAndGet();
        }
        tell(() -> listener.partEnded(this, part));
    }

    private CellwrightException summary(CellwrightException first, List<CellwrightException> failedStops) {
        List<String> lines = new ArrayList<>(List.of(first.getMessage()));
        // A mark that could not be halted has ended by now.
        boolean atRest = Rest.doubt(cell.equipment(), plan.devices(), false).isEmpty();
        failedStops.stream()
                .filter(stop -> stop.reason() != Reason.UNSUPPORTED || !atRest)
                .forEach(stop -> lines.add(stop.getMessage()));
        lines.add("The job ended with " + marked() + " of " + parts() + " marked");
        return new CellwrightException(
                first.reason(), String.join("\n  ", lines), first.mayHaveActed() || marked() > 0, first.getCause());
    }

    private void report(Optional<CellwrightException> failure) {
        failure.ifPresentOrElse(
                e -> LOG.warn("{} ended early: {}", hold.caller(), e.describe()),
                () -> LOG.info("{} is done", hold.caller()));
        events.execute(() -> failure.ifPresentOrElse(finished::completeExceptionally, () -> finished.complete(null)));
        events.shutdown();
    }

    private void tell(Runnable event) {
        events.execute(() -> {
            try {
                event.run();
            } catch (RuntimeException e) {
                LOG.warn("The listener of {} failed", hold.caller(), e);
            }
        });
    }

    /** Runs an action once the job has ended, either way. */
    public void whenOver(Runnable action) {
        var unused = finished.whenComplete((done, failure) -> action.run());
    }

    public boolean isOver() {
        return over.getCount() == 0;
    }

    /** Waits until the last record is written and the devices are free; the listener may lag behind. */
    public boolean awaitOver(long nanos) throws InterruptedException {
        return over.await(nanos, TimeUnit.NANOSECONDS);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String recipe() {
        return plan.recipe().name();
    }

    @Override
    public int parts() {
        return plan.rows().size();
    }

    @Override
    public int marked() {
        return marked.get();
    }

    @Override
    public CompletableFuture<Void> finished() {
        return finished.copy();
    }

    @Override
    public void stop() {
        hold.stop();
    }
}
