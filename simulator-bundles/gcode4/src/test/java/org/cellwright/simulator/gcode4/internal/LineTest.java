package org.cellwright.simulator.gcode4.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineTest {
    private static final String MOVE = "09 01 00 47 00 58 20 4E 00 0D 1A";
    private static final String TO_ZERO = "09 01 00 47 00 58 00 00 00 0D AC";
    private static final String STOP = "01 01 FF";

    private final Host host = new Host("boards=1,2,0xFF");

    @ParameterizedTest
    @CsvSource({
        "readAck=on, 06 01 80, 0xAA55",
        "readAck=off, 01 80, 0xAA55",
        "swapPorts=on, 06 80 01, 0x55AA",
        "invertInputs=on, 06 FE 7F, 0xAA55"
    })
    void inputsAndOutputsTravelAsSixteenBits(String option, String reply, String outputs) {
        Host io = new Host("boards=1&" + option);
        io.simulation.setInput(1, true);
        io.simulation.setInput(16, true);
        assertThat(io.ask("01 01 02")).isEqualTo(reply);
        assertThat(io.ask("04 01 03 55 AA FF")).isEqualTo("06");
        assertThat(io.simulation.state()).containsEntry("board.1.outputs", outputs);
    }

    @Test
    void eachBoardAnswersItsOwnAddress() {
        host.fault("input board=2 input=3");
        assertThat(host.ask("04 01 05 E8 03 EB 01 01 04 01 02 04")).isEqualTo("06 06 E8 03 06 00 00");
        assertThat(host.ask("01 02 02 01 FF 02 01 03 02")).isEqualTo("06 04 00 06 00 00");
        assertThat(new Host("").ask("01 01 02 01 FF 02")).isEqualTo("06 00 00");
        assertThat(host.simulation.violations()).isEmpty();
    }

    @Test
    void aParameterUpdateTakesTheNewAddress() {
        host.fault("address-switch board=1 to=7");
        assertThat(host.ask("01 07 02")).isEmpty();
        assertThat(host.ask("01 01 09 01 01 02")).isEqualTo("06");
        assertThat(host.ask("01 07 02")).isEqualTo("06 00 00");
        assertThat(host.boards().parameterUpdates(1)).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            09 01 00 47 00 58 20 4E 00 0D 1B                      | sum should be 1A
            00 01                                                 | no command
            01 01 07                                              | 07 is not a command
            02 01 02 00                                           | takes no data
            01 01 00                                              | has no data
            03 01 03 55 55                                        | two bytes
            09 01 00 47 04 58 20 4E 00 0D 00                      | begins with 47
            09 01 00 47 00 58 20 4E 00 0A 00                      | ends with 0D
            09 01 00 47 00 49 20 4E 00 0D 00                      | 49 is no letter of G0
            08 01 00 47 00 58 20 4E 0D 00                         | cut short
            05 01 00 47 00 0D 00                                  | names no axis
            0D 01 00 47 00 58 0A 00 00 58 0A 00 00 0D 00          | given twice
            09 01 00 47 01 58 20 4E 00 0D 00                      | needs an F
            0C 01 00 47 01 58 20 4E 00 46 A1 0F 0D 00             | 1 to 4000
            10 01 00 47 02 58 20 4E 00 49 E8 03 00 46 58 02 0D 00 | one circle
            09 01 00 47                                           | unfinished
            """)
    void aWrongFrameIsRecordedAndChangesNothing(String frame, String why) {
        assertThat(host.ask(frame) + host.after(1000)).isEmpty();
        assertThat(host.simulation.violations()).singleElement().asString().contains(why);
        assertThat(host.boards().path(1)).isEmpty();
        assertThat(host.ask("01 01 02")).isEqualTo("06 00 00");
    }

    @Test
    void aFrameMayComeByteByByteAndAMissingSumIsCounted() {
        assertThat(Stream.of("04", "01", "03", "55", "AA", "00").map(host::ask))
                .containsExactly("", "", "", "", "", "06");
        host.ask("04 01 03 00 00 00");
        assertThat(host.boards().uncheckedFrames()).isOne();
    }

    @Test
    void onlyAStopMayBeSentWhileAMoveIsOutstandingOnTheLine() {
        host.ask(MOVE);
        assertThat(host.ask("01 02 02 01 01 02 01 09 02")).isEmpty();
        assertThat(host.ask("01 02 FF")).isEqualTo("06");
        assertThat(host.after(400)).isEqualTo("05");
        assertThat(host.simulation.violations()).hasSize(3).allMatch(what -> what.contains("outstanding"));
    }

    @ParameterizedTest
    @CsvSource({"stopAck=on, 06", "stopAck=off, ''", "stopDone=on, 06 05"})
    void aStopEndsTheMoveWhereItIs(String option, String reply) {
        Host stopped = new Host("boards=1&" + option);
        stopped.ask(MOVE);
        stopped.pass(100);
        assertThat(stopped.ask(STOP)).isEqualTo(reply);
        assertThat(stopped.after(1000)).isEmpty();
        assertThat(stopped.boards().path(1))
                .extracting(leg -> leg.reached().x())
                .containsExactly(5_000L);
    }

    @Test
    void afterAStopOnlyARapidMoveToZeroIsTaken() {
        host.ask(STOP);
        assertThat(host.ask(MOVE) + host.ask("01 01 02")).isEmpty();
        assertThat(host.ask("01 02 02")).isEqualTo("06 00 00");
        assertThat(host.ask(TO_ZERO) + host.after(1) + host.ask(MOVE)).isEqualTo("060506");
        assertThat(host.simulation.violations()).hasSize(2).allMatch(what -> what.contains("after a stop"));
    }

    @Test
    void aHomeFrameFindsThePhysicalOriginOnAnyBoard() {
        Host framed = new Host("boards=1&start=5000&home=01FF06&ioAfterStop=on");
        framed.ask(STOP);
        assertThat(framed.ask(TO_ZERO)).isEmpty();
        assertThat(framed.ask("01 01 02 01 01 06")).isEqualTo("06 00 00 06");
        assertThat(framed.after(100)).isEqualTo("05");
        assertThat(framed.boards().physicalPosition(1))
                .isEqualTo(framed.boards().counters(1))
                .isEqualTo(Coordinates.ZERO);
        assertThat(framed.boards().isStopped(1)).isFalse();
    }

    @Test
    void aPowerCycleIsSilentAndMovesTheOrigin() {
        host.ask("04 01 03 55 AA FF " + MOVE);
        host.pass(100);
        host.fault("power-cycle board=1");
        assertThat(host.after(1000)).isEmpty();
        host.ask(MOVE);
        host.pass(400);
        assertThat(host.boards().physicalPosition(1).x()).isEqualTo(25_000);
        assertThat(host.boards().outputs(1)).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "leftover-done, 05 06, 05, 20000",
        "leftover-done at=next-move, 05 06, 05, 20000",
        "late-start by=100ms, 06, '', 15000",
        "stop-halfway, 06, '', 10000",
        "lose-done, 06, '', 20000"
    })
    void aFaultSpoilsOneMove(String fault, String atOnce, String later, long x) {
        host.fault(fault);
        assertThat(host.ask(MOVE)).isEqualTo(atOnce);
        assertThat(host.after(400)).isEqualTo(later);
        assertThat(host.boards().physicalPosition(1).x()).isEqualTo(x);
        host.after(100);
        assertThat(host.ask(TO_ZERO) + host.after(400)).isEqualTo("0605");
        assertThat(host.simulation.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boards=1,0x01 | twice
            boards=256    | 0 to 255
            lead=0        | 0.1 to 1000
            home=02FF06   | a whole frame
            """)
    void aWrongOptionIsRefused(String option, String why) {
        assertThatThrownBy(() -> new Host(option)).hasMessageContaining(why);
    }
}
