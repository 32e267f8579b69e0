package org.cellwright.driver.gcode4.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.Move;
import org.cellwright.api.motion.PathSegment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's examples, each through a service. They have the true sum where the manual writes 00 for "unchecked". */
class ExamplesTest extends Bench {

    @ParameterizedTest
    @CsvSource({
        "example 3,                               0,    , 09 01 00 47 00 58 00 00 00 0D AC",
        "example 4 and the frame format,          20,   , 09 01 00 47 00 58 20 4E 00 0D 1A",
        "example 5,                               -20,  , 09 01 00 47 00 58 E0 B1 FF 0D 3C",
        "example 8,                               170,  1000, 0C 01 00 47 01 58 10 98 02 46 E8 03 0D 88",
        "example 9 as printed,                    170,  100,  0C 01 00 47 01 58 10 98 02 46 64 00 0D 01",
        "example 9 with the sign that it means,   -170, 100,  0C 01 00 47 01 58 F0 67 FD 46 64 00 0D AB"
    })
    void movesToATarget(String example, double millimetres, Integer revolutions, String frame) {
        connect("lead = 5", "axis.1.requireHome = off");
        Move move = Move.to(millimetres);

        AxisStatus arrived = done(x.move(revolutions == null ? move : move.atSpeed(revolutions * 5 / 60.0)));

        assertThat(orders()).as(example).containsExactly(frame);
        assertThat(arrived.position()).hasValue(millimetres);
        assertThat(arrived.homed()).isFalse();
        assertThat(position().x()).isEqualTo(Math.round(millimetres * 1000));
    }

    @ParameterizedTest
    @CsvSource({
        "example 6 as printed and the frame format, 20,  09 01 01 47 00 58 20 4E 00 0D 1A",
        "example 6 with the 2 mm that it means,     2,   09 01 01 47 00 58 D0 07 00 0D 83",
        "example 7 as printed,                      -20, 09 01 01 47 00 58 E0 B1 FF 0D 3C",
        "example 7 with the 2 mm that it means,     -2,  09 01 01 47 00 58 30 F8 FF 0D D3"
    })
    void movesByADistance(String example, double millimetres, String frame) {
        connect("axis.1.requireHome = off");

        assertThat(done(x.moveBy(millimetres)).position()).isEmpty();

        assertThat(orders()).as(example).containsExactly(frame);
        assertThat(position().x()).isEqualTo(Math.round(millimetres * 1000));
    }

    @Test
    void readsAndWritesThePortsAsInExamplesOneAndTwo() {
        connect();

        done(io().write(IntStream.rangeClosed(1, 16)
                .boxed()
                .collect(Collectors.toMap(n -> "left.out" + n, n -> (0xAA55 >> (n - 1) & 1) == 1))));

        assertThat(line.frames()).contains("01 01 02", "04 01 03 55 AA FF");
    }

    @Test
    void everyCommandAndGCodeIsReachableFromAService() {
        connect("home = zero", "arcs = relative", "outputs = 0", "axis.1.requireHome = off");
        done(x.moveBy(1));
        done(x.home());
        done(y.home());
        done(rig.motion()
                .follow(
                        List.of(
                                new PathSegment.Line(Map.of("x", 2.0)),
                                new PathSegment.Arc("x", "y", 0, -2, 0, 0, true),
                                new PathSegment.Arc("x", "y", 2, 0, 0, 0, false)),
                        OptionalDouble.of(50)));
        done(io().write(Map.of("left.out1", true)));
        done(device.set("delay", 300));
        assertThat(done(device.get("delay"))).isEqualTo(300L);
        done(device.run("update-parameters", Map.of()));
        assertThat(x.status().position()).isEmpty();
        done(device.run("halt", Map.of()));

        assertThat(line.frames()).contains("01 01 04", "04 01 05 2C 01 2D", "01 01 09", STOP);
        assertThat(line.frames().stream().map(frame -> frame.substring(6, Math.min(frame.length(), 14))))
                .contains("00 47 00", "00 47 01", "00 47 02", "00 47 03", "01 47 00", "02", "03 01 00");
    }
}
