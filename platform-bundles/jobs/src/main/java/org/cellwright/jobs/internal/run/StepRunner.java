package org.cellwright.jobs.internal.run;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.motion.Motion;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.api.reader.CodeReader;
import org.cellwright.api.text.Durations;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.recipe.Step;
import org.cellwright.jobs.internal.recipe.Value;
import org.cellwright.journal.Reading;

/** Carries out steps, each to its end. */
final class StepRunner {
    /** A part that is in full swing ends before a device leaves. */
    private static final Duration LAST_CALL = Duration.ofSeconds(1);

    private final Equipment equipment;
    private final Motion motion;
    private final Hold hold;
    private final MarkTally marks;
    private final boolean dryRun;
    private final Consumer<String> announce;
    private final List<Reading> readings = new CopyOnWriteArrayList<>();
    private final Map<String, Boolean> switched = new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);

    StepRunner(Cell cell, Hold hold, MarkTally marks, boolean dryRun, Consumer<String> announce) {
        this.equipment = cell.equipment();
        this.motion = cell.motion();
        this.hold = hold;
        this.marks = marks;
        this.dryRun = dryRun;
        this.announce = announce;
    }

    /** What the verify steps have read so far. */
    List<Reading> readings() {
        return List.copyOf(readings);
    }

    /** Whether a step of this part has switched an output on, and none has switched it off. */
    boolean hasOutputOn() {
        return switched.containsValue(true);
    }

    void announce(String step) {
        announce.accept(step);
    }

    /**
     * Carries out a {@code wait} step, but breaks it off if a device is wanted and it may give way.
     *
     * @return false if it was broken off
     */
    boolean awaitUnless(
            Step step, Map<String, String> variables, CompletableFuture<Void> wanted, BooleanSupplier mayGiveWay) {
        hold.checkNotStopped();
        try {
            CompletableFuture<Void> input = beginWait((Step.Wait) step.task(), variables);
            try {
                hold.await(() -> CompletableFuture.anyOf(input, wanted));
                if (!input.isDone() && mayGiveWay.getAsBoolean()) {
                    hold.await(() -> input.copy().completeOnTimeout(null, LAST_CALL.toNanos(), TimeUnit.NANOSECONDS));
                    if (input.cancel(false)) {
                        return false;
                    }
                }
                finishWait(input);
                return true;
            } finally {
                input.cancel(false);
            }
        } catch (RuntimeException e) {
            throw CellwrightException.from(e).at(step.place());
        }
    }

    void run(Step step, Map<String, String> variables) {
        hold.checkNotStopped();
        if (step.task() instanceof Step.Parallel parallel) {
            Branches.run(
                    hold,
                    parallel.branches().stream()
                            .<Runnable>map(branch -> () -> branch.forEach(inner -> run(inner, variables)))
                            .toList());
            return;
        }
        try {
            run(step.task(), variables);
        } catch (RuntimeException e) {
            throw CellwrightException.from(e).at(step.place());
        }
    }

    private void run(Step.Task task, Map<String, String> variables) {
        if (task instanceof Step.Home home) {
            home.axes().forEach(this::home);
        } else if (task instanceof Step.MoveAxes move) {
            move(Value.ofAll(move.moves()).of(variables));
        } else if (task instanceof Step.MarkPart mark) {
            mark(equipment.head(mark.head()), mark.request().of(variables));
        } else if (task instanceof Step.Wait wait) {
            finishWait(beginWait(wait, variables));
        } else if (task instanceof Step.SetOutputs set) {
            set(Value.ofAll(set.outputs()).of(variables));
        } else if (task instanceof Step.Pulse pulse) {
            pulse(pulse.output(), pulse.length().of(variables));
        } else if (task instanceof Step.Dwell dwell) {
            Duration length = dwell.length().of(variables);
            announce.accept("dwell " + Durations.format(length));
            hold.dwell(length);
        } else if (task instanceof Step.Verify verify) {
            if (!dryRun) {
                verify(
                        equipment.reader(verify.reader()),
                        verify.expected().of(variables),
                        verify.timeout().of(variables));
            }
        } else {
            throw new IllegalStateException("No way to run " + task);
        }
    }

    private void home(String name) {
        MotionAxis axis = axis(name);
        if (!hold.start(axis::refresh).join().homed()) {
            announce.accept("home " + name);
            hold.start(axis::home).join();
        }
    }

    private void move(Map<String, Move> moves) {
        moves.keySet().forEach(this::axis);
        announce.accept("move " + list(moves, move -> Numbers.format(move.value())));
        hold.start(() -> motion.as(hold.caller()).move(moves)).join();
    }

    private void mark(MarkingHead head, MarkRequest request) {
        announce.accept((dryRun ? "trace with " : "mark with ") + head.name());
        marks.follow(() -> hold.startMark(head, dryRun ? request.asDryRun() : request), () -> isInFault(head));
    }

    private boolean isInFault(MarkingHead head) {
        try {
            return equipment.device(head.name()).status().state() == DeviceState.FAULT;
        } catch (CellwrightException gone) {
            return false;
        }
    }

    private void verify(CodeReader reader, String expected, Duration timeout) {
        announce.accept("verify with " + reader.name());
        Optional<String> read = Optional.empty();
        try {
            read = Optional.of(hold.await(() -> reader.read(timeout).copy()));
        } finally {
            readings.add(new Reading(reader.name(), expected, read));
        }
        if (!read.get().equals(expected)) {
            throw new CellwrightException(
                    Reason.DEVICE_ERROR,
                    reader.name() + " read " + Words.quote(read.get()) + " and not " + Words.quote(expected)
                            + "; look at the part");
        }
    }

    private CompletableFuture<Void> beginWait(Step.Wait wait, Map<String, String> variables) {
        String input = wait.input();
        boolean value = wait.value().of(variables);
        Duration timeout = wait.timeout().of(variables);
        announce.accept("wait for " + input + " to be " + Flags.format(value));
        IoPort port = port(input);
        return hold.start(() -> port.await(input, value, timeout));
    }

    private void finishWait(CompletableFuture<Void> input) {
        try {
            if (input.isDone()) {
                input.join();
            } else {
                hold.await(() -> input);
            }
        } finally {
            input.cancel(false);
        }
    }

    /** One write per controller, in the order in which the recipe first names it. */
    private void set(Map<String, Boolean> outputs) {
        announce.accept("set " + list(outputs, Flags::format));
        switched.putAll(outputs);
        Map<String, Map<String, Boolean>> byDevice = new LinkedHashMap<>();
        outputs.forEach((name, value) -> byDevice.computeIfAbsent(port(name).device(), device -> new LinkedHashMap<>())
                .put(name, value));
        for (Map<String, Boolean> lines : byDevice.values()) {
            IoPort port = port(lines.keySet().iterator().next());
            hold.start(() -> port.write(lines)).join();
        }
    }

    private void pulse(String output, Duration length) {
        announce.accept("pulse " + output + " for " + Durations.format(length));
        IoPort port = port(output);
        hold.start(() -> port.pulse(output, length)).join();
    }

    private MotionAxis axis(String name) {
        MotionAxis axis = equipment.axis(name);
        hold.checkHeld(name, axis.device());
        return axis.as(hold.caller());
    }

    private IoPort port(String line) {
        IoPort port = equipment.portOf(line);
        hold.checkHeld(line, port.device());
        return port.as(hold.caller());
    }

    private static <T> String list(Map<String, T> values, Function<T, String> format) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + format.apply(entry.getValue()))
                .collect(Collectors.joining(" "));
    }
}
