package org.cellwright.support.internal.axis;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.Move;
import org.cellwright.api.motion.PathSegment;
import org.cellwright.driver.AxisProcedure;

/** What a caller wants of one controller's axes. */
sealed interface Request {
    Set<Axis> axes();

    default Operation.Kind kind() {
        return Operation.Kind.MOVE;
    }

    /** The refusals that need no fresh reading, so that no byte is sent for a request that is plainly wrong. */
    default void precheck(Set<AxisCapability> capabilities) {}

    /** Whether it takes the place of a move in progress. */
    default boolean replaces() {
        return false;
    }

    /** Whether the controller's other axes must rest while it runs. */
    default boolean isExclusive() {
        return false;
    }

    private static void require(Set<AxisCapability> capabilities, AxisCapability needed, Axis axis, String what) {
        if (!capabilities.contains(needed)) {
            throw new CellwrightException(Reason.UNSUPPORTED, axis.name() + " cannot " + what + " on this controller");
        }
    }

    /** Moves that start together. */
    record Moves(Map<Axis, Move> moves) implements Request {
        @Override
        public Set<Axis> axes() {
            return moves.keySet();
        }

        @Override
        public boolean replaces() {
            return moves.values().stream().noneMatch(Move::relative);
        }

        @Override
        public void precheck(Set<AxisCapability> capabilities) {
            moves.forEach((axis, move) -> {
                try {
                    axis.settings().checkForm(move);
                    if (!move.relative()) {
                        axis.checkTarget(move.value());
                    }
                } catch (CellwrightException refusal) {
                    throw refusal.at(axis.name());
                }
            });
        }
    }

    record Jog(Axis axis, double velocity) implements Request {
        @Override
        public Set<Axis> axes() {
            return Set.of(axis);
        }

        @Override
        public boolean replaces() {
            return true;
        }

        @Override
        public void precheck(Set<AxisCapability> capabilities) {
            require(capabilities, AxisCapability.JOG, axis, "jog");
            axis.settings().checkSpeed(Math.abs(velocity));
        }
    }

    /** Not refused for a missing capability: the controller can say what would make homing possible. */
    record Home(Axis axis) implements Request {
        @Override
        public Set<Axis> axes() {
            return Set.of(axis);
        }

        @Override
        public Operation.Kind kind() {
            return Operation.Kind.HOME;
        }

        @Override
        public boolean isExclusive() {
            return true;
        }
    }

    record SetPosition(Axis axis, double position) implements Request {
        @Override
        public Set<Axis> axes() {
            return Set.of(axis);
        }

        @Override
        public Operation.Kind kind() {
            return Operation.Kind.CONFIGURE;
        }

        @Override
        public boolean isExclusive() {
            return true;
        }

        @Override
        public void precheck(Set<AxisCapability> capabilities) {
            require(capabilities, AxisCapability.SET_POSITION, axis, "have its position set");
            axis.counterFor(position);
        }
    }

    /** A motion of the controller's own. */
    record Procedure(Set<Axis> axes, AxisProcedure procedure) implements Request {
        @Override
        public Operation.Kind kind() {
            return procedure.kind() == AxisProcedure.Kind.MOVES_ONE ? Operation.Kind.MOVE : Operation.Kind.HOME;
        }

        @Override
        public boolean isExclusive() {
            return true;
        }
    }

    record Endless(Axis axis, double velocity) implements Request {
        @Override
        public Set<Axis> axes() {
            return Set.of(axis);
        }

        @Override
        public void precheck(Set<AxisCapability> capabilities) {
            axis.settings().checkSpeed(Math.abs(velocity));
        }
    }

    /** Lines and arcs, with their axes by the names that the segments use. */
    record Path(Map<String, Axis> named, List<PathSegment> segments, OptionalDouble speed) implements Request {
        @Override
        public Set<Axis> axes() {
            return new LinkedHashSet<>(named.values());
        }

        Axis axis(String name) {
            return requireNonNull(named.get(name));
        }

        @Override
        public void precheck(Set<AxisCapability> capabilities) {
            for (Axis axis : axes()) {
                require(capabilities, AxisCapability.PATH, axis, "follow a path");
                speed.ifPresent(axis.settings()::checkSpeed);
            }
            if (axes().stream()
                            .map(axis -> axis.settings().scale().unit())
                            .distinct()
                            .count()
                    > 1) {
                throw new CellwrightException(Reason.INVALID_INPUT, "the axes of a path must have one unit");
            }
        }
    }
}
