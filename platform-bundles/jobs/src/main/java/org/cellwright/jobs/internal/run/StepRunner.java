package org.cellwright.jobs.internal.run;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.motion.Motion;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.api.text.Durations;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Numbers;
import org.cellwright.jobs.internal.recipe.Step;
import org.cellwright.jobs.internal.recipe.Value;

/** Carries out steps, each to its end. */
final class StepRunner {
    private final Equipment equipment;
    private final Motion motion;
    private final Hold hold;
    private final MarkTally marks;
    private final Consumer<String> announce;

    StepRunner(Cell cell, Hold hold, MarkTally marks, Consumer<String> announce) {
        this.equipment = cell.equipment();
        this.motion = cell.motion();
        this.hold = hold;
        this.marks = marks;
        this.announce = announce;
    }

    void run(Step step, Map<String, String> variables) {
        hold.checkNotStopped();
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
            await(wait.input(), wait.value().of(variables), wait.timeout().of(variables));
        } else if (task instanceof Step.SetOutputs set) {
            set(Value.ofAll(set.outputs()).of(variables));
        } else if (task instanceof Step.Pulse pulse) {
            pulse(pulse.output(), pulse.length().of(variables));
        } else if (task instanceof Step.Dwell dwell) {
            Duration length = dwell.length().of(variables);
            announce.accept("dwell " + Durations.format(length));
            hold.dwell(length);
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
        announce.accept("mark with " + head.name());
        marks.follow(() -> hold.startMark(head, request));
    }

    private void await(String input, boolean value, Duration timeout) {
        announce.accept("wait for " + input + " to be " + Flags.format(value));
        IoPort port = port(input);
        hold.awaitInput(() -> port.await(input, value, timeout));
    }

    /** One write per controller, in the order in which the recipe first names it. */
    private void set(Map<String, Boolean> outputs) {
        announce.accept("set " + list(outputs, Flags::format));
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
