package org.cellwright.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.io.LineStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What inputs and outputs do. */
interface LineTests {
    @Test
    default void io_linesThatCannotBeReachedAreRefusedWithNothingSent(LineStand io) {
        io.stand.connect();
        assumeTrue(io.whyUnreachable().isPresent(), "the lines can be reached");

        io.stand.assertRefused(io.port()::read, Reason.UNSUPPORTED);
        io.stand.assertRefused(() -> io.write(true), Reason.UNSUPPORTED);
        io.stand.assertRefused(() -> io.port().pulse(io.output(), Duration.ofMillis(1)), Reason.UNSUPPORTED);
    }

    @Test
    default void io_aWriteSwitchesItsOutputOnceAndNoOther(LineStand io) {
        io.connect();
        long changes = io.truth.outputChanges();

        for (boolean on : List.of(true, true, false)) {
            io.patience.done(io.write(on));
            io.assertOutput(on);
            assertThat(io.port().line(io.output()).value()).contains(on);
        }

        assertThat(io.truth.outputChanges()).as("the changes of outputs").isEqualTo(changes + 2);
    }

    @Test
    default void io_severalOutputsAreSetTogetherAndKeptApart(LineStand io) {
        io.connect();
        String second = io.name(LineStatus.Direction.OUTPUT, 2);

        io.patience.done(io.port().write(Map.of(io.output(), true, second, true)));
        io.assertOutput(true);
        io.patience.done(io.write(false));

        io.assertOutput(false);
        assertThat(io.truth.output(2)).as("the level of output 2").isTrue();
    }

    @Test
    default void io_oneWrongNameSetsNoOutput(LineStand io) {
        io.connect();

        io.stand.assertRefused(() -> io.port().write(Map.of(io.output(), true, "nothing", true)), Reason.NOT_FOUND);
    }

    @Test
    default void io_aPulseGoesOnAndOff(LineStand io) {
        io.connect();
        long changes = io.truth.outputChanges();

        io.patience.done(io.port().pulse(io.output(), Duration.ofMillis(20)));

        io.assertOutput(false);
        assertThat(io.truth.outputChanges()).as("the changes of outputs").isEqualTo(changes + 2);
    }

    @Test
    default void io_aWaitEndsWithItsInputAndTrustsNoOlderReading(LineStand io) {
        io.connect();
        CompletableFuture<Void> wait = io.port().await(io.input(), true, Duration.ofMinutes(10));
        io.patience.throughout(Stand.A_WHILE, () -> assertThat(wait).isNotDone());

        io.stand.simulation.setInput(1, true);
        io.patience.done(wait);
        io.stand.simulation.setInput(1, false);

        io.patience.fails(io.port().await(io.input(), true, Duration.ZERO), Reason.TIMEOUT);
    }

    @Test
    default void rule1_callersOfTheLinesShareOneThread(LineStand io) {
        io.connect();

        io.stand.trials.assertOneOwner(() -> CompletableFuture.allOf(io.port().read(), io.write(true)));

        io.assertOutput(true);
    }

    @Test
    default void rule2_aStopEndsAPulse(LineStand io) {
        io.connect();
        CompletableFuture<Void> pulse = io.longPulse();

        io.patience.done(io.stand.device().stop());

        io.assertOutput(false);
        io.patience.fails(pulse, Reason.STOPPED);
    }

    @Sweep
    default void rule5_noSpoiledExchangeMakesAnOutputLie(Spoil spoil, int first, LineStand io) {
        io.connect();
        IntConsumer trial = exchange -> {
            long changes = io.truth.outputChanges();
            Optional<CellwrightException> failure = io.patience.outcome(io.write(true));
            if (failure.isEmpty()) {
                io.assertOutput(true);
            }
            Trials.judge(spoil, failure, io.truth.outputChanges() - changes);
            io.assertTruthful();
        };

        io.stand.trials.sweep(spoil, first, trial, io::regain);
    }

    @ParameterizedTest
    @EnumSource
    default void rule5_noSpoiledExchangeMakesAnInputLie(Spoil spoil, LineStand io) {
        io.connect();
        String input = io.input();
        Consumer<Boolean> readTruly = on -> {
            io.stand.simulation.setInput(1, on);
            io.patience.until("the inputs can be read", () -> {
                CompletableFuture<List<LineStatus>> reading = io.port().read();
                boolean read = io.patience.outcome(reading).isEmpty();
                if (read) {
                    assertThat(reading.join())
                            .filteredOn(line -> line.name().equals(input))
                            .map(LineStatus::value)
                            .containsExactly(Optional.of(on));
                }
                return read;
            });
        };

        io.stand.trials.sweep(spoil, 1, exchange -> readTruly.accept(true), () -> readTruly.accept(false));
    }

    @Test
    default void rule6_anOutputThatIsOnStaysOnThroughALostLinkAndANewServer(LineStand io) {
        io.connect();
        io.patience.done(io.write(true));
        Stand.Deeds before = io.stand.deeds();

        io.stand.dropLink();
        io.stand.restoreLink();
        io.assertTruthful();
        io.connect();

        io.stand.assertDoesNothing(Stand.A_WHILE, before);
        io.assertOutput(true);
        io.assertTruthful();
    }

    @Test
    default void rule7_aLostLinkFailsAPulseAndMakesTheLinesUnknown(LineStand io) {
        io.connect();
        CompletableFuture<Void> pulse = io.longPulse();

        io.stand.dropLink();

        io.patience.failsHavingActed(pulse, Reason.LINK_LOST);
        assertThat(io.port().lines()).allMatch(line -> line.value().isEmpty());
        io.patience.failsUntouched(io.write(false), Reason.LINK_LOST);
    }

    @Test
    default void rule8_leavingEndsAPulse(LineStand io) {
        io.connect();
        CompletableFuture<Void> pulse = io.longPulse();

        io.stand.rig.remove(Stand.DEVICE);

        io.assertOutput(false);
        io.patience.fails(pulse, Reason.STOPPED);
    }

    @Test
    default void rule9_aGuardRefusesWritesAndPulses(LineStand io) {
        io.connect();
        io.stand.interlock(() -> true);

        io.stand.assertRefused(() -> io.write(true), Reason.INTERLOCK);
        io.stand.assertRefused(() -> io.port().pulse(io.output(), Duration.ofMillis(1)), Reason.INTERLOCK);
    }
}
