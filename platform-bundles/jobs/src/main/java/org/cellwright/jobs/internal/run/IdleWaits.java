package org.cellwright.jobs.internal.run;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.jobs.internal.recipe.Step;

/**
 * The waits during which a part lets a device leave, so that an operator's break does not hold up an update: those
 * before anything has been switched or marked, and those after which nothing but waiting is left. The wait then begins
 * again. At worst that misses an input's change, which can only make it last longer.
 */
final class IdleWaits {
    private final Equipment equipment;
    private final Recipe recipe;
    private final Handover handover;
    private final Comeback comeback;
    private final StepRunner runner;
    private final int row;
    private boolean putDown;
    private boolean stranded;

    /** @param row the part's, counted from 0 */
    IdleWaits(Equipment equipment, Recipe recipe, Hold hold, Comeback comeback, StepRunner runner, int row) {
        this.equipment = equipment;
        this.recipe = recipe;
        this.handover = hold.handover();
        this.comeback = comeback;
        this.runner = runner;
        this.row = row;
    }

    /** Whether the job ended while it waited for a device, before this part had really begun. */
    boolean isPutDown() {
        return putDown;
    }

    /** Whether it ended so after the part's work, and has not got its devices back. */
    boolean isStranded() {
        return stranded;
    }

    /** Carries out one of the recipe's own steps, of any kind. */
    void run(int index, Map<String, String> variables) {
        Step step = recipe.steps().get(index);
        if (!(step.task() instanceof Step.Wait)) {
            runner.run(step, variables);
            return;
        }
        while (!runner.awaitUnless(step, variables, handover.wanted(), () -> isBefore(index) || isAfter(index))) {
            if (isBefore(index)) {
                putDown = true;
                comeBackBefore(index, variables);
                putDown = false;
            } else {
                stranded = true;
                // A pause promises that the part has been taken out, so it waits for the end of this wait.
                comeback.await(runner::announce, false);
                stranded = false;
            }
        }
    }

    private boolean isBefore(int index) {
        return recipe.steps().subList(0, index + 1).stream().noneMatch(recipe::needsOpenPart)
                && earlier(index).allMatch(step -> isIdle(step) || !axesOf(step).isEmpty())
                && placed(index).stream().map(equipment::axis).allMatch(this::canBeFoundAgain);
    }

    /** An output that is on may drive something which this wait is meant to end. */
    private boolean isAfter(int index) {
        return recipe.steps().stream().skip(index).allMatch(IdleWaits::isIdle) && !runner.hasOutputOn();
    }

    private void comeBackBefore(int index, Map<String, String> variables) {
        Map<String, AxisStatus> left = new LinkedHashMap<>();
        placed(index).forEach(axis -> left.put(axis, equipment.axis(axis).status()));
        comeback.beReady(row, runner::announce);
        left.forEach((axis, before) -> {
            AxisStatus now = equipment.axis(axis).status();
            if (now.homed() != before.homed() || !now.position().equals(before.position())) {
                throw new CellwrightException(
                        Reason.NOT_HOMED, axis + " is no longer known to be where this part's steps have put it");
            }
        });
        if (left.isEmpty()) {
            earlier(index)
                    .filter(step -> step.task() instanceof Step.Home)
                    .forEach(home -> runner.run(home, variables));
        }
    }

    /** The axes that must be found as they were left. Before a move there are none, for homing can be done again. */
    private List<String> placed(int index) {
        return earlier(index).anyMatch(step -> step.task() instanceof Step.MoveAxes)
                ? earlier(index).flatMap(step -> axesOf(step).stream()).toList()
                : List.of();
    }

    private boolean canBeFoundAgain(MotionAxis axis) {
        return axis.capabilities().contains(AxisCapability.READ_POSITION)
                || handover.departures().stream()
                        .noneMatch(each -> each.device().equalsIgnoreCase(axis.device()));
    }

    private Stream<Step> earlier(int index) {
        return recipe.steps().stream().limit(index).flatMap(Step::leaves);
    }

    private static boolean isIdle(Step step) {
        return step.task() instanceof Step.Wait || step.task() instanceof Step.Dwell;
    }

    private static Collection<String> axesOf(Step step) {
        if (step.task() instanceof Step.Home home) {
            return home.axes();
        }
        return step.task() instanceof Step.MoveAxes move ? move.moves().keySet() : List.of();
    }
}
