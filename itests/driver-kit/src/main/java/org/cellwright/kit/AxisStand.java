package org.cellwright.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;

/** A stand's first axis. Places and distances are counted in the fixture's strides. */
final class AxisStand {
    /** For a controller that cannot be asked, a move whose end is not reported fails only by this. */
    static final String SHORT_TIMEOUT = "axis.1.moveTimeout = 1s";

    static final String HOME_OPTIONAL = "axis.1.requireHome = off";

    final Stand stand;
    final Patience patience;
    final Truth truth;
    private double origin;

    AxisStand(Stand stand) {
        this.stand = stand;
        this.patience = stand.patience;
        this.truth = stand.truth;
    }

    MotionAxis axis() {
        patience.until(
                "the device has an axis", () -> !stand.rig.equipment().axes().isEmpty());
        return stand.rig.equipment().axes().get(0);
    }

    boolean can(AxisCapability capability) {
        return axis().capabilities().contains(capability);
    }

    void need(AxisCapability capability) {
        assumeTrue(can(capability), "the axis lacks the capability " + capability);
    }

    double strides(double count) {
        return count * stand.fixture.stride();
    }

    /** Connects, and gives the axis a position: by homing, or else by a move to 0. */
    void ready(String... more) {
        stand.connect(more);
        if (can(AxisCapability.HOME)) {
            stand.prepare(() -> patience.done(axis().home()));
        } else {
            stand.connect(
                    Stream.concat(Stream.of(more), Stream.of(HOME_OPTIONAL)).toArray(String[]::new));
            stand.prepare(() -> patience.done(axis().moveTo(0)));
            origin = truth.position();
        }
    }

    /** As {@link #ready}, for a test in which the end of a move will not be reported. */
    void readyForSilence() {
        ready();
        if (!can(AxisCapability.READ_POSITION)) {
            ready(SHORT_TIMEOUT);
        }
    }

    /** Moves, and checks that the axis is there when the move is done. */
    void goTo(double place) {
        assertArrived(patience.done(axis().moveTo(strides(place))), place);
    }

    /** A move that lasts longer than any test, and that leaves room for backlash. */
    Move longMove() {
        Move far = Move.to(axis().travel().max() - strides(2));
        return can(AxisCapability.SPEED)
                ? far.atSpeed(axis().speedRange().orElseThrow().min())
                : far;
    }

    CompletableFuture<AxisStatus> crawl() {
        return underWay(axis().move(longMove()));
    }

    <T> CompletableFuture<T> underWay(CompletableFuture<T> move) {
        patience.until("the axis moves", () -> {
            assertRuns(move);
            return truth.moving() && axis().status().moving();
        });
        return move;
    }

    void assertKeepsMoving(CompletableFuture<?> move) {
        patience.throughout(Stand.A_WHILE, () -> assertRuns(move));
        assertThat(truth.moving()).as("the axis still moves").isTrue();
    }

    private void assertRuns(CompletableFuture<?> move) {
        if (move.isDone()) {
            patience.done(move);
            throw new AssertionError("a long move was reported done with the axis at " + truth.position());
        }
    }

    void assertArrived(AxisStatus status, double place) {
        assertAt(place);
        assertThat(status.moving()).as("the status says moving").isFalse();
        assertThat(status.position().orElse(Double.NaN))
                .as("the position in the status")
                .isCloseTo(strides(place), within(tolerance()));
    }

    void assertAt(double place) {
        assertAtRest();
        assertThat(position()).as("where the axis is").isCloseTo(strides(place), within(tolerance()));
    }

    void assertAtRest() {
        assertThat(truth.moving()).withFailMessage("the axis still moves").isFalse();
    }

    /** Of an axis at rest. A position that counts from no reference can be any. */
    void assertTruthful(AxisStatus status) {
        if (status.homed() && status.position().isPresent()) {
            assertThat(status.position().getAsDouble())
                    .as("the position in the status")
                    .isCloseTo(position(), within(tolerance()));
        }
    }

    /** The axis must become usable again, if need be after reconnecting and homing. It ends at stride 1. */
    void regain() {
        patience.until("the axis is usable again", () -> {
            if (can(AxisCapability.HOME) && !axis().status().homed()) {
                patience.outcome(axis().home());
            }
            return patience.outcome(axis().moveTo(strides(1))).isEmpty();
        });
        assertAt(1);
    }

    double position() {
        return truth.position() - origin;
    }

    double tolerance() {
        return strides(0.03);
    }
}
