package org.cellwright.jobs.internal.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final Cell cell;
    private final Equipment equipment;
    private final Recipe recipe;
    private final boolean dryRun;
    private final Problems problems;
    private final Set<String> devices = new LinkedHashSet<>();
    private final Set<String> heads = new LinkedHashSet<>();
    private final Set<String> homedByRecipe = new HashSet<>();

    private final List<Runnable> homingChecks = new ArrayList<>();
    private final List<Step> usable;

    /** Checks what the steps name. */
    public JobCheck(Cell cell, Recipe recipe, boolean dryRun, Problems problems) {
        this.cell = cell;
        this.equipment = cell.equipment();
        this.recipe = recipe;
        this.dryRun = dryRun;
        this.problems = problems;
        this.usable = recipe.allSteps().stream().filter(this::names).toList();
    }

    /** Throws at once if another job holds one of the devices. */
    public void refuseHeld(Holds holds) {
        holds.checkFree(devices);
    }

    /** Checks whether the job could start now. {@code job} is its id if it is being resumed. */
    public void readiness(Holds holds, UnknownParts unknown, Optional<String> job) {
        homingChecks.forEach(Runnable::run);
        for (String device : devices) {
            if (problems.check(() -> online(device)) && problems.check(() -> holds.checkFree(Set.of(device)))) {
                problems.check(() -> cell.cells().checkStart(device));
                Rest.doubt(equipment, Set.of(device), false).ifPresent(problems::add);
            }
        }
        problems.check(() -> unknown.refuse(List.copyOf(heads), job));
    }

    /** Checks whether the devices' cells would let work start. */
    void interlocks() {
        devices.forEach(device -> problems.check(() -> cell.cells().checkStart(device)));
    }

    /** For a job under way, whose devices have been replaced: checks all that a new driver or file may have changed. */
    void again(Hold hold, List<Row> rows) {
        devices.forEach(device -> problems.check(() -> hold.checkHeld("A name in the recipe", device)));
        homingChecks.forEach(Runnable::run);
        Forecast forecast = new Forecast(cell, recipe, problems);
        List<Step> varying = checkFixedSteps();
        for (int i = 0; i < rows.size() && !varying.isEmpty() && !problems.full(); i++) {
            hold.checkNotStopped();
            Row row = rows.get(i);
            int ahead = i;
            problems.check(row.place(), () -> {
                Map<String, String> variables = forecast.variables(row, ahead);
                varying.forEach(step -> values(row.place(), step, variables));
            });
        }
    }

    /** Checks the rows that are not done, and throws all problems that have been found, if there are any. */
    public Plan plan(List<Row> rows, int done) {
        rows(rows.subList(done, rows.size()));
        problems.throwIfAny();
        return new Plan(recipe, rows, done, dryRun, Collections.unmodifiableSet(devices), List.copyOf(heads));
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
                List<String> needHome = move.moves().keySet().stream()
                        .filter(name ->
                                !homedByRecipe.contains(equipment.axis(name).name()))
                        .toList();
                homingChecks.add(() -> each(step, needHome, this::homed));
            }
            return found;
        } else if (task instanceof Step.MarkPart mark) {
            return each(step, List.of(mark.head()), this::head);
        } else if (task instanceof Step.Verify verify) {
            return each(
                    step,
                    List.of(verify.reader()),
                    name -> devices.add(equipment.reader(name).name()));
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

    private void rows(List<Row> rows) {
        JournalCheck journal = new JournalCheck(cell.journal(), recipe, rows, problems);
        Forecast forecast = new Forecast(cell, recipe, problems);
        List<Step> varying = checkFixedSteps();
        for (int i = 0; i < rows.size() && !problems.full(); i++) {
            Row row = rows.get(i);
            int ahead = i;
            problems.check(row.place(), () -> {
                Map<String, String> variables = forecast.variables(row, ahead);
                journal.check(ahead, row, variables, forecast);
                varying.forEach(step -> values(row.place(), step, variables));
            });
        }
        journal.askJournal(forecast);
    }

    /** Gives the other steps, which differ from row to row. */
    private List<Step> checkFixedSteps() {
        usable.stream().filter(step -> step.variables().isEmpty()).forEach(step -> values("", step, Map.of()));
        return usable.stream().filter(step -> !step.variables().isEmpty()).toList();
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
                    request -> equipment.head(mark.head()).check(dryRun ? request.asDryRun() : request));
        } else if (task instanceof Step.Verify verify) {
            problems.check(row, () -> verify.timeout().of(variables));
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
