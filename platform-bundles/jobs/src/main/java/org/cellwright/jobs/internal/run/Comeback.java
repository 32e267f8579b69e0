package org.cellwright.jobs.internal.run;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Departure;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.text.Durations;
import org.cellwright.cell.InterlockStatus;
import org.cellwright.jobs.internal.input.Problems;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lets a job's devices leave, waits for their successors, and checks what the job has yet to do against those. */
final class Comeback {
    private static final Logger LOG = LoggerFactory.getLogger(Comeback.class);
    private static final Duration LOOK = Duration.ofMillis(25);

    private final Cell cell;
    private final Plan plan;
    private final Hold hold;
    private final Handover handover;
    private final Duration patience;
    private final Supplier<Optional<CellwrightException>> wishToEnd;
    private volatile String waitsFor = "";
    private boolean unchecked;

    /** @param wishToEnd a pause or an abort that has been asked for */
    Comeback(Cell cell, Plan plan, Hold hold, Duration patience, Supplier<Optional<CellwrightException>> wishToEnd) {
        this.cell = cell;
        this.plan = plan;
        this.hold = hold;
        this.handover = hold.handover();
        this.patience = patience;
        this.wishToEnd = wishToEnd;
    }

    /** For the job's status; empty text if no device wants to leave. From any thread. */
    String message() {
        String waiting = waitsFor;
        return waiting.isEmpty()
                ? handover.departures().stream()
                        .map(each -> each.device() + " leaves after this part, since " + each.cause())
                        .collect(Collectors.joining("; "))
                : waiting;
    }

    /**
     * Returns when the rows from this one on can be made, at once if no device has wanted to leave.
     *
     * @throws CellwrightException why the job must end
     */
    void beReady(int row, Consumer<String> announce) {
        while (handover.wanted().isDone() || unchecked) {
            if (handover.wanted().isDone()) {
                await(announce, true);
            }
            unchecked = false;
            check(row);
        }
    }

    /** Returns when all devices are back, and leaves the check of the rows to {@link #beReady}. */
    void await(Consumer<String> announce, boolean mayPause) {
        List<Departure> first = handover.departures();
        announce.accept("wait for " + names(first) + " to come back");
        LOG.info("{} waits for {} to come back", hold.caller(), names(first));
        unchecked = true;
        handover.letGo();
        // Later departures do not prolong the wait, or a driver that keeps restarting would hold the job for ever.
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            while (true) {
                hold.checkNotStopped();
                wishToEnd.get().filter(wish -> mayPause).ifPresent(wish -> {
                    throw wish;
                });
                List<Departure> seen = handover.departures();
                Optional<String> obstacle = obstacle(seen);
                if (obstacle.isEmpty() && handover.takeUp(seen)) {
                    LOG.info("{} has its devices again", hold.caller());
                    return;
                }
                String why = obstacle.orElse("another device is leaving");
                waitsFor = "It waits for " + names(seen) + " to come back: " + why;
                if (!first.stream().allMatch(Comeback::isOver)) {
                    deadline = System.nanoTime() + patience.toNanos();
                } else if (System.nanoTime() - deadline > 0) {
                    throw new CellwrightException(
                            Reason.TIMEOUT,
                            names(seen) + " did not come back within " + Durations.format(patience) + ": " + why);
                }
                hold.dwell(LOOK);
            }
        } finally {
            waitsFor = "";
        }
    }

    /** What may yet pass by itself. What will not, it throws. */
    private Optional<String> obstacle(List<Departure> departures) {
        refuseOpenInterlock();
        Optional<Departure> leaving =
                departures.stream().filter(each -> !isOver(each)).findFirst();
        if (leaving.isPresent()) {
            return leaving.map(Departure::cause);
        }
        Optional<CellwrightException> trouble = Rest.doubt(cell.equipment(), plan.devices(), false);
        if (trouble.isPresent()) {
            return trouble.map(CellwrightException::getMessage);
        }
        for (String device : plan.devices()) {
            DeviceStatus status = cell.equipment().device(device).status();
            if (status.state() == DeviceState.FAULT) {
                throw Rest.trouble(device, status);
            }
        }
        Problems passing = new Problems();
        try {
            // An axis may be offered a moment after its device is online, and an interlock read a moment later still.
            new JobCheck(cell, plan.recipe(), plan.dryRun(), passing).interlocks();
            passing.throwIfAny();
            return Optional.empty();
        } catch (CellwrightException notYet) {
            return Optional.of(notYet.getMessage().replaceAll("\\R\\s*", " "));
        }
    }

    /** A cell that is not ready tells of no further opening, and a job must not go on because a door closes again. */
    private void refuseOpenInterlock() {
        hold.interlocks()
                .filter(interlock -> interlock.state() == InterlockStatus.State.OPEN)
                .findFirst()
                .ifPresent(open -> {
                    throw new CellwrightException(
                            Reason.INTERLOCK, "interlock " + open.label() + " is open: " + open.message());
                });
    }

    private void check(int row) {
        Problems problems = new Problems();
        new JobCheck(cell, plan.recipe(), plan.dryRun(), problems)
                .again(hold, plan.rows().subList(row, plan.rows().size()));
        try {
            problems.throwIfAny();
        } catch (CellwrightException unfit) {
            throw unfit.at("The job cannot go on with the devices that have come back");
        }
    }

    private static boolean isOver(Departure departure) {
        return departure.over().toCompletableFuture().isDone();
    }

    private static String names(List<Departure> departures) {
        return departures.stream().map(Departure::device).distinct().collect(Collectors.joining(", "));
    }
}
