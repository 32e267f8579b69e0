package org.cellwright.simulator.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.simulator.e10.internal.Host.OCR;
import static org.cellwright.simulator.e10.internal.Host.PLACE;
import static org.cellwright.simulator.e10.internal.Host.START;
import static org.cellwright.simulator.e10.internal.Host.frame;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CycleTest {
    private final Host host = new Host("clamp=1&present=3");

    @BeforeEach
    void load() {
        host.accepted('c', "PLATE");
        host.accepted('7', "SN=000123");
    }

    @Test
    void aCycleReportsItsStartItsLastDotAndItsReturnInTime() {
        host.start();
        host.expect(370, "");
        assertThat(host.lastMark().whole()).isFalse();
        host.expect(10, "[04]");
        host.expect(290, "");
        host.expect(10, "[05]");
        assertThat(host.simulation.state())
                .containsEntry("starts", "1")
                .containsEntry("marks", "1")
                .containsEntry("mark.1.text", "000123")
                .containsEntry("mark.1.whole", "on");
        assertThat(host.clock.idle()).isTrue();
    }

    @Test
    void aPollDuringTheCycleIsUnansweredAndAViolation() {
        host.start();
        host.write(frame('Y', ""));
        host.expect(9_000, "[04 05]");
        assertThat(host.e10.violations()).singleElement().asString().contains("other than p");
    }

    @Test
    void anErrorInPlaceOfOkMarksNothingAndStaysUntilReset() {
        host.simulation.inject("error", Map.of("at", "start", "bits", "0x0D0A50"));
        host.exchange(START, "[15 0D 0A 50]");
        host.exchange("RUN\n", "[15 0D 0A 50]");
        assertThat(host.e10.marks()).isEmpty();
        host.accepted('E', "");
        assertThat(host.mark().whole()).isTrue();
        assertThat(host.e10.starts()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "error,mid-mark,[15 00 01 00],false",
        "error,after-last-dot,[04 15 00 01 00],true",
        "power-cycle,mid-mark,booting...[0D 0A]e6 ready[0D 0A],false",
        "power-cycle,after-last-dot,[04]booting...[0D 0A]e6 ready[0D 0A],true"
    })
    void aFaultInACycleLeavesWhatWasMarked(String fault, String point, String report, boolean whole) {
        host.simulation.inject(fault, Map.of("at", point));
        host.start();
        host.expect(9_000, report);
        assertThat(host.e10.marks()).extracting(Marking::whole).containsExactly(whole);
        assertThat(host.e10.isInCycle()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "[06 3F 00 64 00 00 00 1E 00 28 02 05 02]" + OCR + "A,[00 30 00]",
        "[00 64 FF FF 00 00 00 1E 00 28 02 05 02]" + OCR + "A,[00 50 00]",
        "[00 64 00 64 01 F5 00 1E 00 28 02 05 02 07],[00 90 00]",
        PLACE + "[00 81]ARIAL[00 00 00 00 00 00 00]A,[00 00 01]",
        PLACE + "[01 04 01 00]SIC[00 00 00 00 00 00 00 00 00],[00 00 02]",
        PLACE + "[02 00],[00 00 08]",
        PLACE + OCR + "#(DD,[00 00 10]",
        PLACE + OCR + "@(NO),[00 00 20]",
        PLACE + "[04 00 00 00 05 01 00 64 01],[00 00 40]",
        PLACE + "[03 00 01 00 64 00 01]Y,[00 00 80]"
    })
    void aLineThatCannotBeCarriedOutEndsTheCycleWithThoseBeforeItMarked(String line, String status) {
        host.layout(PLACE + OCR + "FIRST", line);
        host.start();
        host.expect(9_000, "[15]" + status);
        assertThat(host.lastMark().texts()).containsExactly("FIRST");
        assertThat(host.lastMark().whole()).isFalse();
    }

    @Test
    void anIoLineHoldsItsOutputUntilItsInputComes() {
        host.layout(PLACE + "[04 07 01 01 05 01 EA 60 01]");
        host.start();
        host.expect(9_000, "");
        assertThat(host.e10.output(7)).isTrue();
        host.e10.setInput(5, true);
        host.expect(300, "[04 05]");
        assertThat(host.e10.output(7)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"lose-end,''", "lose-back-home,[04]"})
    void anEndThatIsNeverReportedStillLeavesAWholeMark(String fault, String report) {
        host.simulation.inject(fault);
        host.start();
        host.expect(9_000, report);
        assertThat(host.lastMark().whole()).isTrue();
        host.mark();
    }

    @Test
    void aHeldCycleWaitsForItsRelease() {
        host.simulation.inject("hold");
        host.start();
        host.expect(60_000, "");
        assertThat(host.e10.isHeld()).isTrue();
        host.simulation.inject("release");
        host.expect(9_000, "[04 05]");
    }

    @Test
    void aRestartForgetsTheLoadedFileAndItsVariables() {
        host.exchange("[02 00 35]*[00 00 03]", "[02]*[00 01 06 03]booting...\r\n");
        host.expect(2_000, "e6 ready\r\n");
        host.exchange(START, "[02]g[00 01 07 03]");
        host.accepted('c', "PLATE");
        assertThat(host.mark().texts()).containsExactly("000000");
    }

    @Test
    void aRestartInPlaceOfOkMarksNothing() {
        host.e10.powerCycleAt(CyclePoint.START);
        host.exchange(START, "booting...\r\n");
        host.expect(2_000, "e6 ready\r\n");
        host.accepted('c', "PLATE");
        assertThat(host.e10.marks()).isEmpty();
    }

    @Test
    void theStartButtonMarksTheLoadedFileAgainUnlessItIsEmpty() {
        host.mark();
        host.simulation.inject("start-button");
        host.write(frame('Y', ""));
        host.expect(9_000, "[04 05]");
        host.layout();
        host.e10.setInput(2, true);
        host.expect(9_000, "[04 05]");
        assertThat(host.e10.marks()).extracting(Marking::byButton).containsExactly(false, true);
        assertThat(host.e10.starts()).isOne();
        assertThat(host.e10.violations()).isEmpty();
    }

    @Test
    void theStartButtonEndsAPauseClearsAnErrorAndInSlaveModeOnlyTells() {
        host.e10.setSlave(true);
        host.layout(PLACE + "[05]", PLACE + OCR + "A");
        host.start();
        host.expect(9_000, "P");
        host.e10.pressStart();
        host.expect(9_000, "[04 05]");
        host.e10.fail(1);
        host.e10.pressStart();
        assertThat(host.e10.errorBits()).isZero();
        host.e10.pressStart();
        host.expect(9_000, "[0D]");
        assertThat(host.e10.marks()).hasSize(1);
    }

    @Test
    void aFreshPlateArrives600MillisecondsOfRealTimeAfterTheClampOpens() {
        Host cell = new Host("clamp=1&present=2&speedup=100");
        cell.accepted('c', "PLATE");
        cell.accepted('Z', "[01 00]");
        cell.accepted('Z', "[01 01]");
        cell.exchange(START, Host.STARTED + "[04 05]");
        cell.accepted('Z', "[01 00]");
        cell.expect(500, "");
        cell.exchange(frame('Y', ""), "[02]Y[00 01 00 03]");
        cell.exchange(START, Host.STARTED + "[04 05]");
        cell.expect(100, "");
        cell.exchange(frame('Y', ""), "[02]Y[00 01 02 03]");
        cell.exchange(START, Host.STARTED + "[04 05]");
        assertThat(cell.e10.marks()).extracting(Marking::plate).containsExactly(1, 0, 2);
    }

    @Test
    void aClampWithoutASensorIsRefused() {
        assertThatThrownBy(() -> new Host("clamp=1")).hasMessageContaining("clamp and present go together");
    }
}
