package org.cellwright.driver.reader.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Reason;
import org.cellwright.api.reader.CodeReader;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.reader.internal.ReaderFamily;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Execution(ExecutionMode.CONCURRENT)
class ReaderTest {
    private static final Duration LONG = Duration.ofMinutes(1);

    private final Rig rig = new Rig(new ReaderDriver(), new ReaderFamily());
    private final Simulation simulation = rig.simulation("eye", "sim:");

    private CodeReader triggered() {
        rig.connect("eye", "port = sim:", "trigger = LON<CR>", "stopTrigger = LOFF<0D>", "noRead = NOREAD");
        return rig.equipment().reader("eye");
    }

    private CompletableFuture<String> unanswered(CodeReader reader) {
        simulation.inject("drop-reply");
        CompletableFuture<String> read = reader.read(LONG);
        until(() -> simulation.state().get("lit").equals("on"));
        return read;
    }

    private String sent() {
        return new String(simulation.received(), StandardCharsets.ISO_8859_1);
    }

    @AfterEach
    void close() {
        rig.close();
        assertThat(simulation.violations()).isEmpty();
    }

    @Test
    void onlyAReadSendsAnythingAndItGivesNoEarlierCode() {
        CodeReader reader = triggered();
        simulation.inject("scan", Map.of("code", "earlier"));
        until(() -> rig.equipment().device("eye").trace().stream()
                        .mapToInt(entry -> entry.bytes().length)
                        .sum()
                == 9);
        simulation.inject("show", Map.of("code", "Sø 000123"));
        assertThat(done(reader.read(LONG))).isEqualTo("Sø 000123");
        until(() -> sent().length() >= 9);
        assertThat(sent()).isEqualTo("LON\rLOFF\r");
    }

    @Test
    void aReaderWithNoTriggerIsOnlyListenedTo() {
        rig.connect("eye", "port = sim:");
        CompletableFuture<String> read = rig.equipment().reader("eye").read(LONG);
        until(() -> {
            simulation.inject("scan", Map.of("code", "A"));
            return read.isDone();
        });
        assertThat(done(read)).isEqualTo("A");
        assertThat(sent()).isEmpty();
    }

    @Test
    void noReadAndSilenceAreDifferentFailures() {
        CodeReader reader = triggered();
        assertThat(failure(reader.read(LONG)).describe()).isEqualTo("NOT_FOUND: eye: the reader found no code");
        simulation.inject("silence");
        assertThat(failure(reader.read(Duration.ofMillis(20))).reason()).isEqualTo(Reason.TIMEOUT);
        until(() -> sent().equals("LON\rLOFF\rLON\rLOFF\r"));
    }

    @Test
    void aSecondReadIsRefusedAndAStopEndsTheFirst() {
        CodeReader reader = triggered();
        CompletableFuture<String> read = unanswered(reader);
        assertThat(failure(reader.read(LONG)).reason()).isEqualTo(Reason.BUSY);
        assertThat(read).isNotDone();
        done(rig.equipment().device("eye").stop());
        assertThat(failure(read).reason()).isEqualTo(Reason.STOPPED);
        until(() -> simulation.state().get("lit").equals("off"));
    }

    @Test
    void leavingSwitchesTheTriggerOff() {
        CompletableFuture<String> read = unanswered(triggered());
        rig.remove("eye");
        assertThat(failure(read).reason()).isEqualTo(Reason.STOPPED);
        until(() -> sent().endsWith("LOFF\r"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LON<CRR>", "LON\\r", "Ö"})
    void bytesThatCouldBeMeantOtherwiseAreRefusedByKey(String trigger) {
        assertThat(rig.configure("eye", "port = sim:", "trigger = " + trigger)
                        .status()
                        .message())
                .contains("trigger", "is no byte");
    }
}
