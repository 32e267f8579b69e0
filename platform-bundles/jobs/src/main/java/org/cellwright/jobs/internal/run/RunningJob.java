package org.cellwright.jobs.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.JobStatus;
import org.cellwright.jobs.internal.data.Row;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.journal.JobState;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.cellwright.journal.StoredJob;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run of a job, from its start or a resumption, on its own thread, with a second one for its listener. */
public final class RunningJob implements Job {
    private static final Logger LOG = LoggerFactory.getLogger(RunningJob.class);

    /** The events that wait for a slow listener. The end of the job is the last, and so is never lost. */
    private static final int BACKLOG = 10_000;

    /** How the run ends, and who has caused that. */
    private record Ending(JobState state, String user, Optional<CellwrightException> failure) {}

    private final Cell cell;
    private final Plan plan;
    private final StoredJob before;
    private final String user;
    private final JobListener listener;
    private final Hold hold;
    private final ExecutorService events;
    private final Progress progress;
    private final AtomicReference<Ending> asked = new AtomicReference<>();
    private final CountDownLatch over = new CountDownLatch(1);
    private final CompletableFuture<Void> finished = new CompletableFuture<>();
    private volatile @Nullable Ending ending;
    private volatile String currentStep = "";
    private volatile Supplier<String> devicesMessage = () -> "";

    /** {@code before} is the job as it stands before this run, and {@code user} who runs it now. */
    public RunningJob(Cell cell, Plan plan, StoredJob before, String user, JobListener listener) {
        this.cell = cell;
        this.plan = plan;
        this.before = before;
        this.user = user;
        this.listener = listener;
        this.progress = new Progress(plan.done());
        this.hold = new Hold(cell, Caller.named("job " + before.id() + " (" + before.recipe() + ")"), plan.devices());
        this.events = new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(BACKLOG),
                work -> thread(work, "-events"),
                new ThreadPoolExecutor.DiscardOldestPolicy());
    }

    /** Takes hold of the devices, has the start recorded and begins, unless the cell is not ready. */
    public void start(Holds holds, UnknownParts unknown, Runnable record) {
        holds.take(hold);
        try {
            // The check may have taken long. From here on, the hold hears of every change.
            plan.devices().forEach(cell.cells()::checkStart);
            unknown.refuse(plan.heads(), Optional.of(id()));
            Rest.doubt(cell.equipment(), plan.devices(), false).ifPresent(doubt -> {
                throw doubt.at("The job cannot start");
            });
            record.run();
            thread(() -> run(holds), "").start();
        } catch (RuntimeException | Error e) {
            holds.release(hold);
            throw e;
        }
    }

    /**
     * Has the run end before the next part, as paused or aborted. A pause does not undo an abort.
     *
     * @return false if it is too late, because the run's end has been recorded
     */
    public synchronized boolean endAfterPart(JobState state, String by) {
        if (ending != null) {
            return false;
        }
        CellwrightException why = new CellwrightException(Reason.STOPPED, "The job was " + state.word() + " by " + by);
        asked.updateAndGet(earlier -> earlier != null && earlier.state() == JobState.ABORTED
                ? earlier
                : new Ending(state, by, Optional.of(why)));
        return true;
    }

    private Thread thread(Runnable work, String suffix) {
        Thread thread = new Thread(work, "cellwright-job-" + id() + suffix);
        thread.setDaemon(true);
        return thread;
    }

    private void run(Holds holds) {
        LOG.info("{} makes {} parts for {}", hold.caller(), parts() - plan.done(), Words.visible(user));
        Optional<CellwrightException> failure;
        try {
            Comeback comeback = new Comeback(cell, plan, hold, holds.comebackPatience(), this::wishToEnd);
            devicesMessage = comeback::message;
            failure = makeParts(comeback);
        } catch (RuntimeException | Error e) {
            LOG.error("{} met a defect", hold.caller(), e);
            failure = Optional.of(CellwrightException.from(e));
        }
        Ending end = new Ending(JobState.STOPPED, user, failure);
        try {
            end = conclude(failure, hold.end());
        } finally {
            ending = end;
            holds.release(hold);
            over.countDown();
            report(end.failure());
        }
    }

    private Optional<CellwrightException> makeParts(Comeback comeback) {
        Recipe recipe = plan.recipe();
        Optional<Forecast> forecast =
                plan.dryRun() ? Optional.of(new Forecast(cell, recipe, new Problems())) : Optional.empty();
        for (int i = plan.done(); i < parts(); i++) {
            int number = i + 1;
            Consumer<String> announce = step -> {
                currentStep = step;
                tell(() -> listener.stepStarted(this, number, step));
            };
            Optional<CellwrightException> stop = causeToEnd().or(() -> beReady(comeback, number - 1, announce));
            if (stop.isPresent()) {
                return stop;
            }
            if (!plan.dryRun()) {
                try {
                    cell.journal().checkAvailable();
                } catch (CellwrightException e) {
                    return Optional.of(e.at("The next part was not begun"));
                }
            }
            Row row = plan.rows().get(i);
            Map<String, String> variables =
                    forecast.map(numbers -> numbers.variables(row, number - 1)).orElseGet(row::values);
            PartDetails details =
                    new PartDetails(user, id(), number, recipe.name(), recipe.hash(), variables, plan.heads());
            long start = System.nanoTime();
            PartRun part = new PartRun(cell, plan, hold, comeback, details, announce);
            Optional<CellwrightException> failure = part.run(this::recorded);
            if (part.isPutDown()) {
                return causeToEnd().or(() -> failure);
            } else if (failure.isPresent()) {
                return failure.map(e -> e.at(row.place()));
            } else if (plan.dryRun()) {
                progress.partDone();
            }
            progress.cycleEnded(Duration.ofNanos(System.nanoTime() - start));
        }
        return Optional.empty();
    }

    private Optional<CellwrightException> beReady(Comeback comeback, int row, Consumer<String> announce) {
        try {
            comeback.beReady(row, announce);
            return causeToEnd();
        } catch (CellwrightException unready) {
            return causeToEnd().or(() -> Optional.of(unready));
        }
    }

    private Optional<CellwrightException> causeToEnd() {
        return hold.stopCause().or(this::wishToEnd);
    }

    private Optional<CellwrightException> wishToEnd() {
        return Optional.ofNullable(asked.get()).flatMap(Ending::failure);
    }

    private void recorded(Part part) {
        if (part.outcome() == Outcome.MARKED) {
            progress.partDone();
        }
        tell(() -> listener.partEnded(this, part));
    }

    /** Under the lock, so that an abort is either part of this record or told that it is too late. */
    private synchronized Ending conclude(Optional<CellwrightException> failure, List<CellwrightException> failedStops) {
        Ending end = ending(failure, failedStops);
        record(end);
        ending = end;
        return end;
    }

    private Ending ending(Optional<CellwrightException> failure, List<CellwrightException> failedStops) {
        if (failure.isEmpty()) {
            return new Ending(JobState.DONE, user, failure);
        }
        Ending wish = asked.get();
        boolean granted = wish != null
                && (wish.state() == JobState.ABORTED || wish.failure().equals(failure));
        Ending end = wish != null && granted ? wish : new Ending(JobState.STOPPED, user, failure);
        return new Ending(end.state(), end.user(), Optional.of(summary(failure.get(), failedStops, end.state())));
    }

    /** The parts' own records tell where to go on, so a job whose end is missing has lost nothing. */
    private void record(Ending end) {
        try {
            if (!plan.dryRun()) {
                cell.journal().jobs().change(id(), end.state(), end.user(), message(end));
            }
        } catch (CellwrightException e) {
            LOG.warn("The end of {} could not be recorded: {}", hold.caller(), e.describe());
        }
    }

    private static String message(Ending end) {
        return end.failure()
                .flatMap(failure -> failure.describe().lines().findFirst())
                .orElse("");
    }

    private CellwrightException summary(
            CellwrightException first, List<CellwrightException> failedStops, JobState state) {
        List<String> lines = new ArrayList<>(List.of(first.getMessage()));
        // A mark that could not be halted has ended by now.
        boolean atRest = Rest.doubt(cell.equipment(), plan.devices(), false).isEmpty();
        failedStops.stream()
                .filter(stop -> stop.reason() != Reason.UNSUPPORTED || !atRest)
                .forEach(stop -> lines.add(stop.getMessage()));
        lines.add("The job ended with " + marked() + " of " + parts() + " marked");
        if (!plan.dryRun() && !state.isFinal() && progress.done() < parts()) {
            lines.add("To go on, take out any part that may carry a mark, and use job:resume " + id());
        }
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

    public boolean isOver() {
        return over.getCount() == 0;
    }

    /** Waits until the last record is written and the devices are free; the listener may lag behind. */
    public boolean awaitOver(long nanos) throws InterruptedException {
        return over.await(nanos, TimeUnit.NANOSECONDS);
    }

    /** Runs an action once the job has ended, either way. */
    public void whenOver(Runnable action) {
        var unused = finished.whenComplete((done, failure) -> action.run());
    }

    @Override
    public JobStatus status() {
        Ending end = ending;
        Ending wish = asked.get();
        String pending = Stream.of(
                        wish == null ? "" : "It will be " + wish.state().word() + " after this part",
                        devicesMessage.get())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(". "));
        return new JobStatus(
                id(),
                before.started(),
                before.user(),
                recipe(),
                plan.dryRun(),
                end == null ? JobState.RUNNING : end.state(),
                end == null ? pending : message(end),
                parts(),
                progress.done(),
                marked(),
                end == null ? progress.cycleTime() : Optional.empty(),
                end == null ? currentStep : "");
    }

    @Override
    public String id() {
        return before.id();
    }

    @Override
    public String recipe() {
        return before.recipe();
    }

    @Override
    public int parts() {
        return plan.rows().size();
    }

    @Override
    public int marked() {
        return plan.dryRun() ? 0 : progress.done() - before.scrapped();
    }

    @Override
    public CompletableFuture<Void> finished() {
        return finished.copy();
    }

    @Override
    public void stop() {
        hold.stop(new CellwrightException(Reason.STOPPED, "The job was stopped"));
    }
}
