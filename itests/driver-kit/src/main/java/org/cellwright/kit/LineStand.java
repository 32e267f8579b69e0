package org.cellwright.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineStatus;

/** A stand's inputs and outputs. */
final class LineStand {
    final Stand stand;
    final Patience patience;
    final Truth truth;

    LineStand(Stand stand) {
        this.stand = stand;
        this.patience = stand.patience;
        this.truth = stand.truth;
    }

    IoPort port() {
        return stand.rig.equipment().ioPorts().get(0);
    }

    /** Connects, and skips the test if the lines cannot be reached as the device is configured. */
    void connect(String... more) {
        stand.connect(more);
        whyUnreachable().ifPresent(why -> abort(why.getMessage()));
    }

    Optional<CellwrightException> whyUnreachable() {
        return patience.outcome(port().read()).filter(failure -> failure.reason() == Reason.UNSUPPORTED);
    }

    String input() {
        return name(LineStatus.Direction.INPUT, 1);
    }

    String output() {
        return name(LineStatus.Direction.OUTPUT, 1);
    }

    String name(LineStatus.Direction direction, int number) {
        return port().lines().stream()
                .filter(line -> line.direction() == direction && line.number() == number)
                .map(LineStatus::name)
                .findAny()
                .orElseGet(
                        () -> abort("the device has no " + direction.name().toLowerCase(Locale.ROOT) + " " + number));
    }

    CompletableFuture<Void> write(boolean on) {
        return port().write(Map.of(output(), on));
    }

    /** Starts a pulse that outlasts any test. */
    CompletableFuture<Void> longPulse() {
        CompletableFuture<Void> pulse = port().pulse(output(), Duration.ofMinutes(10));
        patience.until(
                "the output is on",
                () -> truth.output(1) && port().line(output()).value().orElse(false));
        return pulse;
    }

    void assertOutput(boolean on) {
        assertThat(truth.output(1)).as("the level of output 1").isEqualTo(on);
    }

    /** The output may be unknown, but not wrong. */
    void assertTruthful() {
        port().line(output()).value().ifPresent(this::assertOutput);
    }

    void regain() {
        patience.until(
                "the output is usable again",
                () -> patience.outcome(write(false)).isEmpty());
        assertOutput(false);
    }
}
