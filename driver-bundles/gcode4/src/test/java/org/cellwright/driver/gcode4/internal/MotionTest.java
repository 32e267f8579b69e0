package org.cellwright.driver.gcode4.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.equipment.PortProbe;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.motion.Move;
import org.cellwright.api.motion.PathSegment;
import org.cellwright.simulator.gcode4.internal.Coordinates;
import org.cellwright.simulator.gcode4.internal.Leg;
import org.cellwright.simulator.gcode4.internal.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MotionTest extends Bench {

    private static final OptionalDouble FAST = OptionalDouble.of(200);

    /** What has been run since the two axes were homed. */
    private List<Leg> path() {
        return line.path(1).subList(2, line.path(1).size());
    }

    private CompletableFuture<Void> follow(PathSegment... segments) {
        return rig.motion().follow(List.of(segments), FAST);
    }

    private static PathSegment to(double x, double y) {
        return new PathSegment.Line(Map.of("x", x, "y", y));
    }

    @ParameterizedTest
    @CsvSource({
        "speedup=1&baud=9600, readAck = on",
        "speedup=1&baud=9600&readAck=off, readAck = off",
        "speedup=9000, lead = 5"
    })
    void movesAtAnyPaceWhileInputsThatLookLikeRepliesAreWatched(String options, String setting) {
        simulate(options);
        IntStream.of(1, 3, 10, 11).forEach(input -> line.setInput(1, input, true));
        connectAndHome(setting);
        Subscription watch = io().watch();

        for (int i = 1; i <= 10; i++) {
            assertThat(done(x.moveBy(0.5)).position()).hasValue(i / 2.0);
            assertThat(position().x()).isEqualTo(i * 500L);
        }

        watch.close();
        assertThat(done(io().read()).stream().filter(each -> each.value().orElse(false)))
                .extracting(LineStatus::number)
                .containsExactly(1, 3, 10, 11);
    }

    @Test
    void oneMovesSpeedDoesNotTurnLaterMovesIntoG1() {
        connectAndHome();
        done(x.move(Move.to(1.234).atSpeed(50)));
        done(x.moveTo(2));

        assertThat(path()).map(Leg::toString).containsExactly("G1 1230,0,0,0", "G0 2000,0,0,0");
        assertThat(x.unit()).isEqualTo("mm");
        assertThat(x.speed()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"path, 150", "axis, 120"})
    void noAxisOfAJointMoveExceedsItsOwnSpeed(String feed, int revolutions) {
        connectAndHome("axis.1.speed = 100", "axis.2.speed = 10", "feed = " + feed);

        done(rig.motion().move(Map.of("y", Move.to(4), "x", Move.to(3))));

        assertThat(path())
                .singleElement()
                .returns(revolutions, leg -> leg.segment().feed());
    }

    @Test
    void refusesWhatIsOutOfRangeOrImpossibleBeforeAByteIsSent() {
        connect("lead = 6", "axis.1.requireHome = off", "axis.2.requireHome = off");

        assertThat(failure(x.moveTo(8388.61))).hasMessageContaining("-8388.6 to 8388.6 mm");
        assertThat(failure(x.moveBy(-9000)).reason()).isEqualTo(Reason.OUT_OF_RANGE);
        assertThat(failure(x.move(Move.to(1).atSpeed(401)))).hasMessageContaining("0.1 to 400 mm/s");
        assertThat(failure(device.set("delay", 65_536))).hasMessageContaining("0 to 65535");
        assertThat(failure(x.home()).describe()).startsWith("UNSUPPORTED").contains("set home to");
        assertThat(failure(x.jog(1)).reason()).isEqualTo(Reason.UNSUPPORTED);
        assertThat(failure(x.setPosition(1)).reason()).isEqualTo(Reason.UNSUPPORTED);
        assertThat(failure(follow(to(1, 1))).reason()).isEqualTo(Reason.NOT_HOMED);
        assertThat(failure(rig.motion().move(Map.of("x", Move.to(1), "y", Move.by(1)))))
                .hasMessageContaining("cannot mix");
        assertThat(orders()).isEmpty();
    }

    @Test
    void aHomeFrameHomesEveryAxisUnlessItNamesItsOwn() {
        simulate("speedup=50&start=7000&home=010106");
        connect("home = 0x01 0x01 0x06");
        done(x.home());
        assertThat(position()).isEqualTo(new Coordinates(0, 0, 0, 0));
        assertThat(y.status().homed()).isTrue();

        connect("home = 09 01 00 47 00 58 E8 03 00 0D 97");

        assertThat(done(x.home()).position()).hasValue(1);
        assertThat(y.status().homed()).isFalse();
        assertThat(failure(y.home()).reason()).isEqualTo(Reason.UNSUPPORTED);
    }

    @ParameterizedTest
    @CsvSource({
        "home = origin, neither zero nor a frame",
        "home = 02 01 06, must begin with 01",
        "home = 01 02 06, for another board",
        "home = 01 01 FF, does not home",
        "axis.2.home = 09 01 00 47 00 58 00 00 00 0D 00, does not home",
        "outputs = 0x10000, 0 to 65535",
        "address = 256, 0 to 255"
    })
    void aWrongSettingIsNamed(String setting, String words) {
        configure(setting);

        assertThat(device.status().state()).isEqualTo(DeviceState.MISCONFIGURED);
        assertThat(device.status().message()).contains(words);
    }

    @Test
    void aLineRunsAtItsSpeedAlongThePath() {
        connectAndHome();

        done(follow(to(30, 40), to(30, 40), to(30.004, 40.006), to(0, 40)));

        assertThat(path())
                .map(Leg::toString)
                .containsExactly("G1 30000,40000,0,0", "G1 30000,40010,0,0", "G1 0,40000,0,0");
        assertThat(path()).allMatch(leg -> leg.segment().feed() == 2400);
    }

    @Test
    void theChordsOfACircleStayWithinTheToleranceAndSettleOnlyAtTheEnd() {
        connect("axis.1.arcTolerance = 0.05", "axis.2.arcTolerance = 0.05", "axis.1.settle = 1s", "home = zero");
        done(x.home());
        done(y.home());

        done(follow(new PathSegment.Arc("x", "y", 0, 0, 10, 0, true)));

        assertThat(path()).hasSize(32).allSatisfy(leg -> {
            Coordinates middle = leg.segment().at(0.5);
            assertThat(Math.hypot(middle.x() - 10_000.0, (double) middle.y())).isBetween(9_940.0, 10_010.0);
        });
        assertThat(path().get(0).reached().y()).isPositive();
        assertThat(position()).isEqualTo(new Coordinates(0, 0, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"relative", "absolute"})
    void nativeArcsHaveTheirCentreAsConfiguredAndTurnRoundOnAnInvertedAxis(String arcs) {
        simulate("speedup=50&arcs=" + arcs);
        connectAndHome("arcs = " + arcs, "axis.2.invert = on");

        done(follow(
                to(5, 5),
                new PathSegment.Arc("x", "y", 15, 15, 15, 5, true),
                new PathSegment.Arc("x", "y", 15, 15, 15, 5, false)));

        assertThat(path()).map(leg -> leg.segment().shape()).containsExactly(Shape.G1, Shape.G3, Shape.G2);
        assertThat(path().get(1).segment().length()).isCloseTo(5000 * Math.PI, within(20.0));
        assertThat(path().get(2).segment().length()).isCloseTo(20_000 * Math.PI, within(20.0));
        assertThat(position()).isEqualTo(new Coordinates(15_000, -15_000, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"chords", "relative"})
    void aSliverOfAnArcIsNotTakenForACircle(String arcs) {
        connectAndHome("arcs = " + arcs, "axis.2.offset = 0.004");
        done(y.moveTo(0));

        done(follow(new PathSegment.Arc("x", "y", 0, 0.008, 10, 0, true)));

        assertThat(path()).isEmpty();
    }

    @Test
    void aPathThatLeavesTheLimitsAnywhereOrIsNoArcSendsNothing() {
        connectAndHome("axis.2.max = 9.9");

        assertThat(failure(follow(to(1, 0), new PathSegment.Arc("x", "y", 21, 0, 11, 0, true))))
                .hasMessageContaining("y: 10 mm is outside the travel");
        assertThat(failure(follow(to(1, 0), to(1, Double.NaN))).mayHaveActed()).isFalse();
        assertThat(failure(follow(new PathSegment.Arc("x", "y", 3, 0, 1, 0, true))))
                .hasMessageContaining("this is no arc");
        assertThat(path()).isEmpty();
        done(follow(to(1, 0), new PathSegment.Arc("x", "y", 21, 0, 11, 0, false)));
    }

    @Test
    void aProbeFindsTheBoardAtItsAddressAlone() {
        simulate("speedup=50");
        PortProbe probe = rig.host().probe();
        until(() -> !probe.families().isEmpty());

        assertThat(done(probe.probe(Map.of("port", port, "address", "2"), probe.families())))
                .isPresent();
        assertThat(done(probe.probe(Map.of("port", port), probe.families()))).isEmpty();
        assertThat(orders()).isEmpty();
    }
}
