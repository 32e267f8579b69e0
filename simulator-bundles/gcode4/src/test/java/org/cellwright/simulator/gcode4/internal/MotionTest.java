package org.cellwright.simulator.gcode4.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With the default lead of 5 mm, G0 and F600 cover 50 mm a second. */
class MotionTest {
    private final Host host = new Host("boards=1");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            09 01 00 47 00 58 20 4E 00 0D 1A          |   20000 |   400
            09 01 01 47 00 58 20 4E 00 0D 1A          |   20000 |   400
            09 01 00 47 00 58 20 4E 00 0D 00          |   20000 |   400
            09 01 00 47 00 58 E0 B1 FF 0D 00          |  -20000 |   400
            09 01 01 47 00 58 20 4E 00 0D 00          |   20000 |   400
            09 01 01 47 00 58 E0 B1 FF 0D 00          |  -20000 |   400
            0C 01 00 47 01 58 10 98 02 46 E8 03 0D 00 |  170000 |  2040
            0C 01 00 47 01 58 F0 67 FD 46 64 00 0D 00 | -170000 | 20400
            """)
    void theManualsMovesAreAcknowledgedAndArriveInTime(String frame, long x, long millis) {
        assertThat(host.ask(frame)).isEqualTo("06");
        assertThat(host.after(millis - 1)).isEmpty();
        assertThat(host.after(2)).isEqualTo("05");
        assertThat(host.boards().physicalPosition(1)).isEqualTo(new Coordinates(x, 0, 0, 0));
        assertThat(host.simulation.violations()).isEmpty();
        assertThat(host.clock.idle()).isTrue();
    }

    @Test
    void aMoveOfNoLengthArrivesOnce() {
        assertThat(host.ask("09 01 00 47 00 58 00 00 00 0D 00")).isEqualTo("06");
        assertThat(host.after(1000)).isEqualTo("05");
    }

    @Test
    void relativeMovesAddUpAndAbsoluteOnesCountFromPowerUp() {
        Host offset = new Host("boards=1&start=500&lead=10");
        for (String mode : List.of("01", "01", "00")) {
            offset.ask("09 01 " + mode + " 47 00 58 20 4E 00 0D 1A");
            assertThat(offset.after(200)).isEqualTo("05");
        }
        assertThat(offset.simulation.state())
                .containsEntry("board.1.path", "G0 20500,500,500,500; G0 40500,500,500,500; G0 20500,500,500,500")
                .containsEntry("board.1.axis.1.position", "20500")
                .containsEntry("board.1.axis.1.counter", "20000");
    }

    @Test
    void aRapidMoveIsNoStraightLine() {
        host.ask("0D 01 00 47 00 58 30 75 00 59 40 9C 00 0D 00");
        host.pass(700);
        assertThat(host.boards().physicalPosition(1)).isEqualTo(new Coordinates(30_000, 35_000, 0, 0));
    }

    @Test
    void aLineIsInterpolatedAtItsFeed() {
        host.ask("10 01 00 47 01 5A 30 75 00 41 40 9C 00 46 58 02 0D 00");
        host.pass(500);
        assertThat(host.boards().physicalPosition(1)).isEqualTo(new Coordinates(0, 0, 15_000, 20_000));
        assertThat(host.after(500)).isEqualTo("05");
    }

    @ParameterizedTest
    @CsvSource({"02, 10000", "03, -10000"})
    void anArcGoesRoundItsCentreInItsSense(String code, long y) {
        host.ask("14 01 00 47 " + code + " 58 20 4E 00 49 10 27 00 4A 00 00 00 46 58 02 0D 00");
        assertThat(host.after(628)).isEmpty();
        assertThat(host.after(1)).isEqualTo("05");
        Leg leg = host.boards().path(1).get(0);
        assertThat(leg.segment().at(0.5)).isEqualTo(new Coordinates(10_000, y, 0, 0));
        assertThat(leg.reached()).isEqualTo(new Coordinates(20_000, 0, 0, 0));
    }

    @ParameterizedTest
    @CsvSource({"relative, 40000", "absolute, 0"})
    void anArcWithoutAnEndIsAWholeCircle(String arcs, long farthest) {
        Host circle = new Host("boards=1&arcs=" + arcs);
        circle.ask("09 01 00 47 00 58 20 4E 00 0D 1A");
        circle.pass(400);
        circle.ask("0C 01 00 47 03 49 10 27 00 46 58 02 0D 00");
        assertThat(circle.after(1257)).isEqualTo("05");
        assertThat(circle.boards().path(1).get(1).segment().at(0.5)).isEqualTo(new Coordinates(farthest, 0, 0, 0));
    }

    @Test
    void aCoordinateFinerThanTheResolutionIsCutAndRecorded() {
        host.ask("09 01 00 47 00 58 13 00 00 0D 00");
        assertThat(host.after(9)).isEqualTo("05");
        assertThat(host.boards().counters(1).x()).isEqualTo(10);
        assertThat(host.simulation.violations()).singleElement().asString().contains("multiple of 10");
    }

    @ParameterizedTest
    @CsvSource({"before, 0, 656", "after, 12800, 656", "never, 12800, 400"})
    void theDelayActsWhereTheOptionSays(String when, long early, long millis) {
        Host slow = new Host("boards=1&delayActs=" + when);
        slow.ask("04 01 05 00 01 01");
        slow.ask("09 01 00 47 00 58 20 4E 00 0D 1A");
        slow.pass(256);
        assertThat(slow.boards().counters(1).x()).isEqualTo(early);
        assertThat(slow.after(millis - 257)).isEmpty();
        assertThat(slow.after(1)).isEqualTo("05");
    }
}
