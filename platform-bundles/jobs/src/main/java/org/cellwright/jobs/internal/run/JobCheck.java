package org.cellwright.jobs.internal.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.jobs.internal.data.Row;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.jobs.internal.recipe.Step;
import org.cellwright.jobs.internal.recipe.Value;

/** Checks a whole job against the equipment and the journal. It sends nothing and uses no number. */
public final class JobCheck {
    private final Equipment equipment;
    private final Problems problems;
    private final Set<String> devices = new LinkedHashSet<>();
    private final Set<String> heads = new LinkedHashSet<>();
    private final Set<String> homedByRecipe = new HashSet<>();

    private JobCheck(Equipment equipment, Problems problems) {
        this.equipment = equipment;
        this.problems = problems;
    }

    /** Throws the problems found so far together with its own, if there are any. */
    public static Plan plan(Cell cell, Holds holds, Recipe recipe, List<Row> rows, Problems problems) {
        JobCheck check = new JobCheck(cell.equipment(), problems);
        List<Step> usable = recipe.allSteps().stream().filter(check::names).toList();
        // While another job runs here, what it has marked so far would only give misleading errors.
        holds.checkFree(check.devices);
        check.devices.forEach(device -> problems.check(() -> check.online(device)));
        check.rows(new JournalCheck(cell.journal(), recipe, problems), usable, rows);
        problems.throwIfAny();
        return new Plan(recipe, rows, Collections.unmodifiableSet(check.devices), List.copyOf(check.heads));
    }

    /** Checks what a step names, and returns whether all of it exists. */
    private boolean names(Step step) {
        Step.Task task = step.task();
        if (task instanceof Step.Home home) {
            return each(step, home.axes(), this::homing);
        } else if (task instanceof Step.MoveAxes move) {
            boolean found = each(
                    step,
                    move.moves().keySet(),
                    name -> devices.add(equipment.axis(name).device()));
            if (found) {
                each(step, move.moves().keySet(), this::homed);
            }
            return found;
        } else if (task instanceof Step.MarkPart mark) {
            return each(step, List.of(mark.head()), this::head);
        } else if (task instanceof Step.Wait wait) {
            return each(step, List.of(wait.input()), name -> line(name, LineStatus.Direction.INPUT));
        } else if (task instanceof Step.SetOutputs set) {
            return each(step, set.outputs().keySet(), name -> line(name, LineStatus.Direction.OUTPUT));
        } else if (task instanceof Step.Pulse pulse) {
            return each(step, List.of(pulse.output()), name -> line(name, LineStatus.Direction.OUTPUT));
        }
        return true;
    }

    private boolean each(Step step, Collection<String> names, Consumer<String> check) {
        boolean passed = true;
        for (String name : names) {
            passed &= problems.check(step.place(), () -> check.accept(name));
        }
        return passed;
    }

    private void homing(String name) {
        MotionAxis axis = equipment.axis(name);
        devices.add(axis.device());
        homedByRecipe.add(axis.name());
        if (!axis.capabilities().contains(AxisCapability.HOME) && !axis.status().homed()) {
            throw new CellwrightException(
                    Reason.UNSUPPORTED, axis.name() + " cannot be homed; take it out of this step");
        }
    }

    private void homed(String name) {
        MotionAxis axis = equipment.axis(name);
        // An offline axis never reads as homed, and has an error of its own.
        if (axis.requiresHome()
                && !axis.status().homed()
                && !homedByRecipe.contains(axis.name())
                && equipment.device(axis.device()).status().state() == DeviceState.ONLINE) {
            throw new CellwrightException(
                    Reason.NOT_HOMED,
                    axis.name() + " is not homed; home it, or put \"home: [" + axis.name() + "]\" before this step");
        }
    }

    private void head(String name) {
        String head = equipment.head(name).name();
        heads.add(head);
        devices.add(head);
    }

    private void line(String name, LineStatus.Direction needed) {
        IoPort port = equipment.portOf(name);
        devices.add(port.device());
        if (port.line(name).direction() != needed) {
            throw Problems.invalid(name
                    + (needed == LineStatus.Direction.INPUT
                            ? " is an output, and this step needs an input"
                            : " is an input, and this step needs an output"));
        }
    }

    private void online(String device) {
        DeviceStatus status = equipment.device(device).status();
        if (status.state() != DeviceState.ONLINE) {
            throw Rest.trouble(device, status);
        }
    }

    private void rows(JournalCheck journal, List<Step> steps, List<Row> rows) {
        List<Step> varying = new ArrayList<>();
        for (Step step : steps) {
            if (step.variables().isEmpty()) {
                values("", step, Map.of());
            } else {
                varying.add(step);
            }
        }
        for (int i = 0; i < rows.size() && !problems.full(); i++) {
            Row row = rows.get(i);
            journal.check(row, i).ifPresent(variables -> varying.forEach(step -> values(row.place(), step, variables)));
        }
    }

    private void values(String row, Step step, Map<String, String> variables) {
        Step.Task task = step.task();
        if (task instanceof Step.MoveAxes move) {
            move.moves()
                    .forEach((axis, target) -> value(
                            row,
                            step,
                            target,
                            variables,
                            to -> equipment.axis(axis).check(to)));
        } else if (task instanceof Step.MarkPart mark) {
            value(
                    row,
                    step,
                    mark.request(),
                    variables,
                    request -> equipment.head(mark.head()).check(request));
        } else if (task instanceof Step.Wait wait) {
            problems.check(row, () -> wait.value().of(variables));
            problems.check(row, () -> wait.timeout().of(variables));
        } else if (task instanceof Step.SetOutputs set) {
            set.outputs().values().forEach(value -> problems.check(row, () -> value.of(variables)));
        } else if (task instanceof Step.Dwell dwell) {
            problems.check(row, () -> dwell.length().of(variables));
        } else if (task instanceof Step.Pulse pulse) {
            problems.check(row, () -> pulse.length().of(variables));
        }
    }

    private <T> void value(String row, Step step, Value<T> value, Map<String, String> variables, Consumer<T> check) {
        problems.check(row, () -> {
            T filled = value.of(variables);
            try {
                check.accept(filled);
            } catch (CellwrightException e) {
                throw e.at(step.place());
            }
        });
    }
}
