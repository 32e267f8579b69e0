package org.cellwright.driver;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisCapability;
import org.osgi.annotation.versioning.ConsumerType;

/** A controller with axes. Channels count from 1. Positions are in steps, and speeds in steps per second. */
@ConsumerType
public interface AxisController extends Controller {
    /** The most axes that this family has. */
    int channels();

    /** How many axes this device has; 0 until it has told. */
    default int activeChannels() {
        return channels();
    }

    /** The positions that it can count. */
    Range positions();

    /** The speeds that it takes; empty if it takes none. */
    Optional<Range> speeds();

    /** Asked once, when the controller is made. */
    Set<AxisCapability> capabilities();

    /** How many steps make a millimetre, if the device itself works in a length. */
    default OptionalDouble stepsPerMillimetre() {
        return OptionalDouble.empty();
    }

    /** Whether it announces the end of a move. {@link #read} is then called after each {@link #unasked} message. */
    default boolean reportsByItself() {
        return false;
    }

    /** Whether nothing but a stop may be sent on its line, to any node, until its moves have ended. Asked once. */
    default boolean keepsLine() {
        return false;
    }

    /** Reads the channels, as closely as the look demands. It may add channels that it learned about on the way. */
    Map<Integer, AxisReading> read(Set<Integer> channels, Look look);

    /** Whether these moves could start while other axes of this device move. If not, they wait their turn. */
    default boolean canJoin(List<Target> targets) {
        return false;
    }

    /**
     * Says, before each {@link #move}, at which speed a channel usually moves. It must not use the wire. A controller
     * that takes speeds only at rest can so send them ahead, and let the channel join a move later.
     */
    default void expectSpeed(int channel, double speed) {}

    /** Starts the moves, with {@link Wire#act}, and returns without waiting for their end. */
    void move(List<Target> targets);

    /**
     * How long the move, line or arc just started may take, if it knows better than the targets' speeds tell. The
     * timeout is at least twice this.
     */
    default Duration longestMove() {
        return Duration.ZERO;
    }

    /**
     * Starts a reference run, with {@link Wire#act}, while no other axis moves. From now on the channel must read as
     * not homed until the device confirms this run.
     *
     * @return the speed at which it seeks the reference, from which the timeout follows; 0 if that is unknown
     */
    double home(int channel);

    /**
     * Halts the channels, with {@link Wire#send}: it must not wait for a reply. It may be called between any two
     * exchanges of another method, and is repeated while an axis keeps moving.
     */
    default void stop(Set<Integer> channels) {
        throw new CellwrightException(Reason.UNSUPPORTED, "this controller has no stop command");
    }

    /** What the last stop has cost and how to get back, for the stopped move's failure; empty text if nothing. */
    default String costOfStop() {
        return "";
    }

    /**
     * Asked when the device is silent and a caller wants to home an axis. If its silence may mean that it hears nothing
     * but its home command, the controller takes that for granted in place of {@link #connect}, and returns true.
     * While in that state it refuses all else as {@link Reason#NOT_HOMED}, which does not fail a connection.
     */
    default boolean assumeAwaitsHoming() {
        return false;
    }

    /** Starts a straight line, for {@link AxisCapability#PATH}. The targets' speeds make them arrive together. */
    default void line(List<Target> targets) {
        throw new CellwrightException(Reason.UNSUPPORTED, "this controller does not interpolate");
    }

    /** Whether it draws arcs in the plane of these channels itself. If not, an arc is sent as lines. */
    default boolean drawsArcs(int across, int up) {
        return false;
    }

    /** Starts an arc about an absolute centre. Each target has the speed along the arc. */
    default void arc(Target across, Target up, long centreAcross, long centreUp, boolean clockwise) {
        throw new CellwrightException(Reason.UNSUPPORTED, "this controller draws no arcs");
    }

    /** Whether it has an endless run, which is then offered as the action {@code run}. */
    default boolean runsEndlessly() {
        return false;
    }

    /** Starts an endless run, with {@link Wire#act}, while other axes rest or run endlessly too. */
    default void runEndlessly(int channel, double velocity) {
        throw new CellwrightException(Reason.UNSUPPORTED, "this controller has no endless run");
    }

    default List<AxisProcedure> procedures() {
        return List.of();
    }

    /** One channel's parameters. Each is offered as {@code axis.<channel>.<name>}. */
    default List<DeviceParameter> axisParameters(int channel, AxisUnits units) {
        return List.of();
    }

    /** Sets a position counter, while no axis moves. */
    default void setPosition(int channel, long position) {
        throw new CellwrightException(Reason.UNSUPPORTED, "this controller cannot set a position");
    }
}
