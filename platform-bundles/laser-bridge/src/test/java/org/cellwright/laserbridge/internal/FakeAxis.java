package org.cellwright.laserbridge.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.LimitSwitch;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.api.text.Numbers;
import org.jspecify.annotations.Nullable;

/** An axis whose moves end when a test says so. */
final class FakeAxis implements MotionAxis {
    /** Such as {@code home}, {@code 12.5} or {@code stop}. */
    final List<String> asked = new CopyOnWriteArrayList<>();

    final Set<AxisCapability> can = ConcurrentHashMap.newKeySet();
    volatile boolean arrivesAtOnce;
    /** Whether a stop takes until {@link #fail} or {@link #arrive}. */
    volatile boolean brakes;

    volatile @Nullable CellwrightException refusal;
    volatile Caller caller = Caller.ANONYMOUS;

    /** What the wall clock does between two readings. */
    volatile Duration tick = Duration.ofMillis(1);

    private final String name;
    private AxisStatus status = new AxisStatus(OptionalDouble.of(0), true, false, Set.of(), Instant.EPOCH);
    private CompletableFuture<AxisStatus> end = CompletableFuture.completedFuture(status);
    private double target;

    FakeAxis(String name) {
        this.name = name;
        can.addAll(Set.of(AxisCapability.HOME, AxisCapability.STOP, AxisCapability.RETARGET));
    }

    synchronized AxisStatus set(double position, boolean homed, boolean moving, LimitSwitch... switches) {
        status = new AxisStatus(
                OptionalDouble.of(position),
                homed,
                moving,
                Set.of(switches),
                status.time().plus(tick));
        return status;
    }

    synchronized void arrive() {
        arriveAt(target);
    }

    synchronized void arriveAt(double position) {
        end.complete(set(position, true, false));
    }

    synchronized void fail(Reason reason, double position, LimitSwitch... switches) {
        set(position, status.homed(), false, switches);
        end.completeExceptionally(new CellwrightException(reason, "it did not get there"));
    }

    @Override
    public synchronized CompletableFuture<AxisStatus> home() {
        return start("home", 0, false);
    }

    @Override
    public synchronized CompletableFuture<AxisStatus> move(Move move) {
        return start(Numbers.format(move.value()), move.value(), status.homed());
    }

    private CompletableFuture<AxisStatus> start(String what, double to, boolean homed) {
        CellwrightException refused = refusal;
        if (refused != null) {
            return CompletableFuture.failedFuture(refused);
        }
        end.completeExceptionally(new CellwrightException(Reason.SUPERSEDED, "replaced"));
        end = new CompletableFuture<>();
        target = to;
        set(status.position().orElseThrow(), homed, true);
        asked.add(what);
        if (arrivesAtOnce) {
            arrive();
        }
        return end;
    }

    @Override
    public synchronized CompletableFuture<Void> stop() {
        asked.add("stop");
        if (!brakes) {
            fail(Reason.STOPPED, status.position().orElseThrow());
        }
        return end.handle((status, thrown) -> null);
    }

    @Override
    public void check(Move move) {
        if (!travel().contains(move.value())) {
            throw new CellwrightException(Reason.OUT_OF_RANGE, "outside " + travel());
        }
    }

    @Override
    public MotionAxis as(Caller other) {
        caller = other;
        return this;
    }

    @Override
    public synchronized AxisStatus status() {
        return status;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String device() {
        return name + "-box";
    }

    @Override
    public String unit() {
        return "mm";
    }

    @Override
    public Set<AxisCapability> capabilities() {
        return can;
    }

    @Override
    public Range travel() {
        return new Range(-100, 100);
    }

    @Override
    public boolean requiresHome() {
        return can.contains(AxisCapability.HOME);
    }

    @Override
    public Optional<Range> speedRange() {
        return Optional.empty();
    }

    @Override
    public OptionalDouble speed() {
        return OptionalDouble.empty();
    }

    @Override
    public void setSpeed(double speed) {
        throw new UnsupportedOperationException();
    }

    @Override
    public CompletableFuture<AxisStatus> refresh() {
        throw new UnsupportedOperationException();
    }

    @Override
    public CompletableFuture<AxisStatus> jog(double velocity) {
        throw new UnsupportedOperationException();
    }

    @Override
    public CompletableFuture<AxisStatus> setPosition(double position) {
        throw new UnsupportedOperationException();
    }
}
