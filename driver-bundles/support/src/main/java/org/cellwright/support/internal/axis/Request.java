package org.cellwright.support.internal.axis;

import java.util.Map;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.Move;

/** What a caller wants of one controller's axes. */
sealed interface Request {
    Set<Axis> axes();

    Operation.Kind kind();

    /** The refusals that need no fresh reading, so that no byte is sent for a request that is plainly wrong. */
    void precheck(Set<AxisCapability> capabilities);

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
        public Operation.Kind kind() {
            return Operation.Kind.MOVE;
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
        public Operation.Kind kind() {
            return Operation.Kind.MOVE;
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

        /** Left to the controller, which can say what would make homing possible. */
        @Override
        public void precheck(Set<AxisCapability> capabilities) {}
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
}
