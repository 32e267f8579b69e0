package org.cellwright.kit.toy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.kit.Replay;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.LinkFaults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Execution(ExecutionMode.CONCURRENT)
class ReplayTest {
    private static final String HOMING = """
            * opened
            > ST<CR>
            < ? false false false<CR>
            > HOME<CR>
            < OK<CR>
            > ST<CR>
            < ? true false false<CR>
            > ST<CR>
            < 0 false false false<CR>
            """;

    /** Lines 10 to 15, after the homing. */
    private static final String MOVE = """
            > TO 200 1000<CR>
            < OK<CR>
            > ST<CR>
            < 150 true false false<CR>
            > ST<CR>
            < 200 false false false<CR>
            """;

    private final Toy toy = new BrokenDriversTest.Sound();
    private final Replay replay = new Replay(toy.driver(), toy.settings().toArray(String[]::new)).polls("ST<CR>");

    @TempDir
    Path folder;

    private Path file(String name, String lines) throws IOException {
        return Files.write(
                folder.resolve(name),
                lines.lines()
                        .map(line -> line.matches("[<>*].*") ? "2026-01-01T00:00:00.000Z " + line : line)
                        .toList());
    }

    private static MotionAxis axis(Rig rig) {
        return rig.equipment().axes().get(0);
    }

    private static Consumer<Rig> homeAndMoveTo(double... places) {
        return rig -> {
            Rig.done(axis(rig).home());
            for (double place : places) {
                assertThat(Rig.done(axis(rig).moveTo(place)).position()).hasValue(place);
            }
        };
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSavedSessionWithAMarkAndALostLinkReplaysInEitherNotation(boolean hex) throws IOException {
        Path saved = folder.resolve("saved.trace");
        Consumer<Rig> work = homeAndMoveTo(2)
                .andThen(rig -> Rig.done(rig.equipment()
                        .head(Replay.DEVICE)
                        .mark(toy.layout("<é>"))
                        .finished()));
        Consumer<Rig> afterTheLoss = rig -> {
            Device device = rig.equipment().device(Replay.DEVICE);
            Rig.until(() -> device.statistics().reconnections() == 1);
            Rig.until(device, DeviceState.ONLINE);
            Rig.done(axis(rig).moveTo(1));
        };
        try (Rig rig = new Rig(toy.driver(), toy.simulator())) {
            Device device = rig.connect(
                    Replay.DEVICE,
                    Stream.concat(toy.settings().stream(), Stream.of("port = " + toy.port()))
                            .toArray(String[]::new));
            work.accept(rig);
            LinkFaults link = rig.simulation(Replay.DEVICE, toy.port()).link();
            Instant finished = Instant.now();
            Rig.until(() -> Instant.now().isAfter(finished.plusMillis(200)));
            link.unplug();
            link.plugIn();
            afterTheLoss.accept(rig);
            Replay.save(device, saved, hex);
        }

        assertThat(saved).content().containsSubsequence("* opened", "* lost", "* opened");
        replay.polls(hex ? "53 54 0D" : "ST<CR>").run(saved, work.andThen(afterTheLoss));
    }

    @Test
    void pollsMayBeMoreOrFewerThanInTheFile() throws IOException {
        String idle = "> ST<CR>\n< 0 false false false<CR>\n> ST<CR>\n< 0 false true false<CR>\n".repeat(200);
        Path trace = file("a.trace", "# A note\n\n" + HOMING + idle + MOVE);

        replay.run(trace, homeAndMoveTo(2).andThen(rig -> {
            for (int i = 0; i < 20; i++) {
                assertThat(Rig.done(axis(rig).refresh()).position()).hasValue(2);
            }
        }));
    }

    @Test
    void aDifferentCommandNamesItsLine() throws IOException {
        Path trace = file("a.trace", HOMING + MOVE);

        assertThatThrownBy(() -> replay.run(trace, homeAndMoveTo(3)))
                .hasMessage("a.trace:10: the driver sent TO 300 1000<CR> in place of TO 200 1000<CR>");
    }

    @Test
    void aMissingCommandNamesItsLine() throws IOException {
        Path trace = file("a.trace", HOMING + MOVE);

        assertThatThrownBy(() -> replay.patience(Duration.ofMillis(100)).run(trace, homeAndMoveTo()))
                .hasMessage("a.trace:10: the driver did not send TO 200 1000<CR>");
    }

    @Test
    void aCommandIsNotPassedOverToReachTheNext() throws IOException {
        Path trace = file("a.trace", HOMING + "> OUT true<CR>\n< OK<CR>\n" + MOVE);

        assertThatThrownBy(() -> replay.run(trace, homeAndMoveTo(2)))
                .hasMessage("a.trace:10: the driver sent TO 200 1000<CR> in place of OUT true<CR>");
    }

    @Test
    void anExtraCommandFailsEvenIfTheTestIgnoresItsFailure() throws IOException {
        Path trace = file("a.trace", HOMING + MOVE);

        assertThatThrownBy(() -> replay.run(
                        trace,
                        homeAndMoveTo(2).andThen(rig -> Rig.failure(axis(rig).moveTo(2)))))
                .hasMessage("a.trace:14: the driver sent TO 200 1000<CR> after the last command of the trace");
    }

    @Test
    void anotherOutcomeFailsWithThePlace() throws IOException {
        Path trace = file("a.trace", HOMING.replace("< 0 ", "< 190 "));

        assertThatThrownBy(() -> replay.run(
                        trace,
                        rig -> assertThat(Rig.done(axis(rig).home()).position()).hasValue(0)))
                .hasMessageStartingWith("a.trace:8: all was sent, and the test failed")
                .hasMessageContaining("1.9");
    }

    @Test
    void whatActsCannotBeDeclaredAPoll() throws IOException {
        Path trace = file("a.trace", HOMING + MOVE);

        assertThatThrownBy(() -> replay.polls(".*").run(trace, homeAndMoveTo(2)))
                .hasMessageContaining("HOME<CR> acts");
    }

    @Test
    void aTraceThatBeginsInMidSessionNeedsOneBeforeIt() throws IOException {
        Path late = file("late.trace", "< OK<CR>\n" + MOVE);

        assertThatThrownBy(() -> replay.run(late, homeAndMoveTo(2)))
                .hasMessageStartingWith("late.trace:1: the trace begins in mid-session");
        replay.run(List.of(file("opening.trace", HOMING), late), homeAndMoveTo(2));
    }

    @Test
    void aLinkThatIsLostInMidMoveIsLostAgain() throws IOException {
        Path trace = file("a.trace", HOMING + "> TO 200 1000<CR>\n* lost\n");

        replay.run(trace, homeAndMoveTo().andThen(rig -> {
            CellwrightException failure = Rig.failure(axis(rig).moveTo(2));
            assertThat(failure.describe()).startsWith("LINK_LOST").endsWith("as in a.trace:11");
            assertThat(failure.mayHaveActed()).isTrue();
        }));
    }

    @ParameterizedTest
    @CsvSource({"Wrote a.trace, is not a time and then", "> <CRR>, is not a byte", "noon > A, could not be parsed"})
    void aLineThatCannotBeReadIsNamed(String line, String why) throws IOException {
        Path trace = file("a.trace", HOMING + line);

        assertThatThrownBy(() -> replay.run(trace, homeAndMoveTo()))
                .hasMessageStartingWith("a.trace:10: ")
                .hasMessageContaining(why);
    }
}
