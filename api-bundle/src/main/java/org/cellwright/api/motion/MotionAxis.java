package org.cellwright.api.motion;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One motor axis.
 *
 * <p>A move succeeds only when a status taken after its start shows the axis at rest at its target, within the
 * tolerance. An axis that stops short fails its move, whoever stopped it. Before anything is sent, a move is held
 * against the soft limits, the homed state and the guards. A move that the controller cannot start while another of its
 * axes runs waits its turn.
 *
 * <p>An absolute move asked for during another move or a jog replaces it, on an axis with {@link
 * AxisCapability#RETARGET}; the older move fails as {@link Reason#SUPERSEDED}. So does a jog. Any other work for an
 * occupied axis fails as {@link Reason#BUSY}. What needs a missing capability fails as {@link Reason#UNSUPPORTED}.
 */
@ProviderType
public interface MotionAxis {
    String name();

    /** The name of the {@code Device} that drives it. */
    String device();

    /** Such as {@code mm} or {@code deg}; {@code step} while it has no scale. */
    String unit();

    Set<AxisCapability> capabilities();

    /** Where it may be sent: the soft limits, within what the controller can count. */
    Range travel();

    /** The speeds that it can run at; empty if the controller takes none. */
    Optional<Range> speedRange();

    /** Whether moves are refused until it has been homed. */
    boolean requiresHome();

    /** The speed of moves that name none: as set, as configured, or the controller's own; empty if unknown. */
    OptionalDouble speed();

    /**
     * Changes {@link #speed()} for later moves, until the device is next configured. Nothing is sent now.
     *
     * @throws CellwrightException if the speed is out of range or a guard refuses
     */
    void setSpeed(double speed);

    /** The last known status. */
    AxisStatus status();

    /** Asks the controller for the status, as far as it can tell. */
    CompletableFuture<AxisStatus> refresh();

    /** Runs to the reference. Completes when the controller confirms it and the axis is at rest. */
    CompletableFuture<AxisStatus> home();

    /**
     * Checks what does not depend on the moment: the target against the travel, and the speed. Nothing is sent.
     *
     * @throws CellwrightException with the allowed range, in this axis's unit
     */
    void check(Move move);

    /** Makes one move. An axis outside its travel may move toward it. A relative move is never sent twice. */
    CompletableFuture<AxisStatus> move(Move move);

    default CompletableFuture<AxisStatus> moveTo(double position) {
        return move(Move.to(position));
    }

    default CompletableFuture<AxisStatus> moveBy(double distance) {
        return move(Move.by(distance));
    }

    /**
     * Moves toward the soft limit on the side of the velocity's sign, or for ten seconds' travel where there is none.
     * The controller is given that end as a target, so a dead server cannot leave the axis running. Unlike a move, a
     * jog also succeeds when {@link #stop()} has brought it to rest.
     */
    CompletableFuture<AxisStatus> jog(double velocity);

    /**
     * Stops this axis and all that move with it in one request, ahead of everything that waits for the line, and
     * cancels its waiting moves. No guard is asked. Completes when the axis is at rest; otherwise it fails with a
     * sentence that says why it may still be moving.
     */
    CompletableFuture<Void> stop();

    /** Declares the place where the axis rests to be this position. Nothing moves; the soft limits keep their numbers. */
    CompletableFuture<AxisStatus> setPosition(double position);

    /** This axis, acting on behalf of a caller whom the guards will see. */
    MotionAxis as(Caller caller);
}
