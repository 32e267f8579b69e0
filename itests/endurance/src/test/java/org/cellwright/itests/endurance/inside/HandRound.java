package org.cellwright.itests.endurance.inside;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;

/** One order from outside any job: a relative move, a homing, or a slow move that is stopped on its way. */
final class HandRound {
    private final Server server;
    private final Workplace cell;
    private final Random random;
    private final Witness witness;
    private final int channel;

    HandRound(Server server, Workplace cell, Random random) {
        this.server = server;
        this.cell = cell;
        this.random = random;
        this.witness = cell.witness(Family.MOVING.get(random.nextInt(Family.MOVING.size())));
        this.channel = 1 + random.nextInt(2);
    }

    /** A place in the usual range, which is clear of the reference switch. */
    static int place(Family family, Random random) {
        return (family == Family.SMS60 ? 1000 : 10) + random.nextInt(family.reach);
    }

    /** An axis of the box whose report was lost counts as moving until it gets another order, and no job starts. */
    static void freeLaserAxes(Server server, Workplace cell) {
        Witness box = cell.witness(Family.LASERAXIS);
        for (int channel = 1; channel <= 2; channel++) {
            MotionAxis axis = server.get(Equipment.class).axis(box.axis(channel));
            if (axis.status().moving()
                    && server.end(box.device, "homing", axis.home()).isEmpty()) {
                server.tally().count("by hand: homing of the laseraxis");
            }
        }
    }

    void play() {
        cell.awaitReturn();
        MotionAxis axis = server.insist(() -> server.get(Equipment.class).axis(witness.axis(channel)));
        int choice = random.nextInt(12);
        witness.expose(true);
        if (choice == 0 || (axis.requiresHome() && !axis.status().homed())) {
            home(axis);
        } else if (choice <= 2) {
            moveAndStop(axis);
        } else {
            moveBy(axis);
        }
        witness.expose(false);
        cell.awaitRest();
    }

    private void home(MotionAxis axis) {
        server.diary().note(axis.name(), "home");
        if (end("homing", axis.home()).isEmpty()) {
            Sight sight = witness.look();
            Invariant.REPORTS_ARE_TRUE.require(
                    !sight.moves() && sight.isAt(channel, 0), () -> axis.name() + " was homed, but there is " + sight);
        }
    }

    private void moveBy(MotionAxis axis) {
        Sight before = witness.look();
        long distance = place(witness.family, random) - before.position(channel);
        long starts = witness.starts();
        server.diary().note(axis.name(), "move by " + distance + " from " + before.position(channel));
        Optional<CellwrightException> failure = end("relative move", axis.moveBy((double) distance));
        Sight after = witness.look();
        Invariant.REPORTS_ARE_TRUE.require(
                failure.isPresent()
                        || after.hidesDistance(channel)
                        || before.hidesDistance(channel)
                        || (!after.moves() && after.isAt(channel, before.position(channel) + distance)),
                () -> axis.name() + " has moved by " + distance + ", from " + before + " to " + after);
        witness.expose(false);
        cell.awaitReturn();
        cell.awaitRest();
        long sent = witness.starts() - starts;
        Sight last = witness.look();
        // The operator homes a board that was stopped, and that is a start as well.
        if (!after.awaitsHoming() && (failure.isEmpty() || witness.family != Family.GCODE4)) {
            Invariant.NOTHING_HAPPENS_TWICE.require(
                    sent <= channel, () -> "one relative move of " + axis.name() + " came to " + sent + " starts");
        }
        failure.filter(cause -> !cause.mayHaveActed())
                .ifPresent(cause -> Invariant.REPORTS_ARE_TRUE.require(
                        after.position(channel) == before.position(channel) && !after.moves(),
                        () -> axis.name() + " has moved to " + last + ", although it was not to have acted"));
    }

    private void moveAndStop(MotionAxis axis) {
        // The box cannot be stopped. The others would take longer than anything waits for a stop.
        Move move = switch (witness.family) {
            case SMS60 -> Move.to(60_000).atSpeed(45);
            case MT2 -> Move.to(2000).atSpeed(35);
            case GCODE4 -> Move.to(3000).atSpeed(25);
            default -> Move.to(20_000);
        };
        server.diary().note(axis.name(), "long move");
        CompletableFuture<AxisStatus> moved = axis.move(move);
        Server.pause(random.nextLong(3) * random.nextLong(15_000));
        Optional<Stop> stop = random.nextBoolean()
                ? Optional.of(Stop.make(server, cell, List.of(witness), "axis stop", axis::stop))
                : Stop.ofDeviceOrCell(server, cell, witness, random.nextBoolean());
        if (end("long move", moved).isEmpty()) {
            Sight sight = witness.look();
            Invariant.REPORTS_ARE_TRUE.require(
                    sight.isAt(channel, (long) move.value()),
                    () -> axis.name() + " has arrived, but there is " + sight);
        }
        witness.expose(false);
        cell.awaitRest();
        stop.ifPresent(Stop::checkNothingStarted);
    }

    /** What is refused on the spot does not count as an operation. */
    private Optional<CellwrightException> end(String kind, CompletableFuture<?> work) {
        Optional<CellwrightException> failure = server.end(witness.axis(channel), kind, work);
        if (failure.map(CellwrightException::mayHaveActed).orElse(true)) {
            server.tally().operation(kind);
        }
        return failure;
    }
}
