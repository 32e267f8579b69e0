package org.cellwright.simulator.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.simulator.e10.internal.Host.OCR;
import static org.cellwright.simulator.e10.internal.Host.PLACE;
import static org.cellwright.simulator.e10.internal.Host.frame;

import java.time.Duration;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolTest {
    private final Host host = new Host("");

    @BeforeEach
    void storeTheManualsFile() {
        host.e10.store(MarkingFile.of("TEST", FileLine.text(0, 0, "@(OF)"), FileLine.text(0, 50, "@(SERIAL_NUM)"))
                .with("OF", new Variable.Text("-"))
                .with("SERIAL_NUM", new Variable.Increment(1, 3)));
    }

    @Test
    void theManualsExamplesLoadAFileAndSetBothKindsOfVariable() {
        host.exchange("[02 00 35 63 00 04]TEST[03]", "[02 63 00 01 06 03]");
        host.exchange("[02 00 35 37 FF 00]OF=524VNP[00 03]", "[02 37 00 01 06 03]");
        host.exchange("[02 00 35 37 00 0F]SERIAL_NUM=[00 00 5F F8 03]", "[02 37 00 01 06 03]");
        assertThat(host.mark().texts()).containsExactly("524VNP", "24568");
        assertThat(host.mark().texts()).containsExactly("524VNP", "24569");
        assertThat(host.e10.violations()).isEmpty();
    }

    @Test
    void theManualsExamplesBuildAndSaveAFile() {
        host.exchange("[02 00 35 66 00 0A 04 08 00]MY_FILE[03]", "[02]f[00 01 06 03]");
        host.exchange("[02 00 35 6C FF FF]" + PLACE + OCR + "SIC-MARKING[FF 03]", "[02]l[00 01 06 03]");
        host.exchange("[02 00 35]a[00 08 01 30 00 0A 00 00 00 00 03]", "[02]a[00 01 06 03]");
        host.exchange("[02 00 35]a[00 02 02 01 03]", "[02]a[00 01 06 03]");
        host.exchange("[02 00 35]o[00 03 02 01 2C 03]", "[02]o[00 01 06 03]");
        host.exchange("[02 00 35]o[FF FF 03]Part ZCB 1245[00 FF 03]", "[02]o[00 01 06 03]");
        host.exchange("[02 00 35 65 00 08]MY_FILE2[03]", "[02]e[00 01 06 03]");
        MarkingFile saved = host.e10.storedFiles().get("MY_FILE2");
        assertThat(saved.header()).isEqualTo(new MarkingFile.Header(4, 8, false, 300, "Part ZCB 1245"));
        Content text = new Content.Text(129, "OCR", "SIC-MARKING");
        assertThat(saved.lines())
                .containsExactly(
                        new FileLine(100, 100, 0, 30, 40, 2, 5, 2, text, new FileLine.Attributes(48, 10, 0, 0), true));
    }

    @Test
    void theMachineDescribesItselfAsInTheManual() {
        host.exchange(
                "[02 00 35 81 00 00 03]",
                "[02 81 00 30]C151[00 00 00 00 00 00 00 00 00 00 06 40 00 00 03 E8 00 00 01 F4 01 00 00 FC]"
                        + "c151 (rev A)[00 00 00 00 06 2B 9A 61 03]");
    }

    @Test
    void homingAnswersWithTheStatusWhenItIsDone() {
        host.exchange("[02 00 35]H[00 01 02 03]", "");
        host.expect(300, "[02]H[00 03 00 00 00 03]");
        host.e10.fail(0x8800);
        host.exchange("[02 00 35]H[00 00 03]", "[02]H[00 03 00 88 00 03]");
    }

    @Test
    void inputsAndOutputsCountFromOne() {
        host.simulation.setInput(1, true);
        host.simulation.setInput(3, true);
        host.exchange(frame('Y', ""), "[02]Y[00 01 05 03]");
        host.accepted('Z', "[08 01]");
        assertThat(host.e10.output(8)).isTrue();
        assertThatThrownBy(() -> host.simulation.setInput(9, true)).hasMessageContaining("1 to 8");
    }

    @Test
    void allNineKindsOfLineAreRead() {
        host.layout(
                PLACE + OCR + "M[81]ller S[9B]rensen [8F D0 E1 F8]",
                PLACE + "[01 05 01 00]SIC[00 00 00 00 00 00 00 00 00]",
                PLACE + "[02 00]LE : #(DD) #(M) #(AAAA)",
                PLACE + "[03 00 01 00 64 02 00]A[0D]",
                PLACE + "[04 07 01 01 00 00 00 FA 00]",
                PLACE + "[05]",
                PLACE + "[06 01]",
                PLACE + "[07]",
                PLACE + "[08 01 0F 01 C2]");
        host.start();
        host.expect(9_000, "P");
        host.write("p");
        host.expect(9_000, "[04 05]");
        assertThat(host.lastMark().lines())
                .extracting(FileLine::content)
                .containsExactly(
                        new Content.Text(129, "OCR", "Müller Sørensen Åæß°"),
                        new Content.Logo(true, true, "SIC"),
                        new Content.DataMatrix(0, "LE : 05 6 2007"),
                        new Content.Rs232(false, true, Duration.ofMillis(100), "A\r", ""),
                        new Content.Io(7, true, true, 0, false, Duration.ofMillis(250), false),
                        new Content.Pause(),
                        new Content.Rotation(true),
                        new Content.MoveZ(),
                        new Content.AutoZ(true, 15, 450));
        assertThat(host.e10.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'',[02]E[00 01 06 03]",
        "prefix=long,[02 00]5E[00 01 06 03]",
        "replyChecksum=on,[02]E[00 01 06 03 43]",
        "prefix=long&replyChecksum=on,[02 00]5E[00 01 06 03 76]"
    })
    void aChecksummedRequestIsAnsweredInTheChosenForm(String options, String reply) {
        new Host(options).exchange("[02]5E[00 00 03 71]", reply);
    }

    @ParameterizedTest
    @CsvSource({
        "[02]5E[00 00 03 70],[08]",
        "[02 00]4AB12[03],[09]",
        "[02 00]5[03],[09]",
        "[02 00]5x[00 00 03],[02]x[00 01 09 03]",
        "[02 00]5c[00 04]test[03],[02]c[00 01 09 03]",
        "[02 00]5c[00 0C]ABCDEFGHIJKL[03],[02]c[00 01 09 03]",
        "[02 00]5Z[00 02 09 01 03],[02]Z[00 01 09 03]",
        "[02 00]5E[00 01 00 03],[02]E[00 01 09 03]",
        "[02 00]5f[00 03 00 05 00 03],[02]f[00 01 09 03]",
        "[02 00]5l[00 02 00 05 03],[02]l[00 01 09 03]",
        "MARK[0A],MARK BAD FORMAT[0D 0A]",
        "RUN FAST[0A],RUN BAD FORMAT[0D 0A]",
        "SETVAR OF [82 0A],SETVAR BAD FORMAT[0D 0A]"
    })
    void whatTheManualDoesNotAllowIsRefusedAndRecorded(String request, String reply) {
        host.exchange(request, reply);
        assertThat(host.e10.violations()).singleElement().asString().doesNotContain("Defect");
        host.accepted('E', "");
    }

    @Test
    void noSequenceOfBytesBreaksTheSimulator() {
        Random random = new Random(10);
        host.accepted('c', "TEST");
        for (int i = 0; i < 2_000; i++) {
            String data = random.ints(random.nextInt(20), 0, 10)
                    .mapToObj(value -> String.format("[%02X]", value))
                    .collect(Collectors.joining());
            String codes = "c7flaoegE*ZYHLGSDPhv890123";
            char code = codes.charAt(random.nextInt(codes.length()));
            host.write(i % 7 == 0 ? "[02]" + data : frame(code, code == 'l' ? PLACE + data : data));
            host.clock.advance(Duration.ofSeconds(3));
        }
        assertThat(host.e10.violations()).isNotEmpty().noneMatch(text -> text.contains("Defect"));
    }

    @Test
    void aFailedLoadDoesNotEndItsFrameSoItsStartMarksTheOldFile() {
        host.accepted('c', "PLATE");
        host.exchange("[02 00]5c[00 02]NO7[00 03]A=1g[00 00 03]", "[02]c[00 01 07]7[00 01 0A]g[00 01 06 03]");
        host.expect(9_000, "[04 05]");
        assertThat(host.lastMark().texts()).containsExactly("000000");
        assertThat(host.e10.violations()).singleElement().asString().contains("shares its frame");
    }

    @Test
    void digitsSentAsBinaryTextToAnIncrementAreTakenForAnIntegerButSetvarServesBoth() {
        host.accepted('c', "TEST");
        host.accepted('7', "SERIAL_NUM=0001");
        assertThat(host.mark().texts()).endsWith("808464433");
        host.exchange("SETVAR SERIAL_NUM 0001\n", "SETVAR OK\r\n");
        host.exchange("SETVAR OF 53 H805\r\n", "SETVAR OK\r\n");
        assertThat(host.mark().texts()).containsExactly("53 H805", "001");
    }

    @Test
    void theTextCommandsAnswerAsInTheManual() {
        host.exchange("GETVERSION\n", "GETVERSION 5-0b4\r\n");
        host.exchange("LOADFILE MYFILE\n", "LOADFILE ERROR\r\n");
        host.exchange("LOADFILE TEST\r\n", "LOADFILE OK\r\n");
        host.exchange("SETVAR NO 1\n", "SETVAR VAR NOT FOUND\r\n");
        host.e10.failAt(CyclePoint.AFTER_LAST_DOT, 0x8800);
        host.exchange("RUN\n", "RUN OK\r\n");
        host.expect(9_000, "[04 15 00 88 00]");
        host.exchange("RESETERROR\r\n", "RESETERROR OK\r\n");
        host.exchange("RUN SIMULATION\n", "RUN OK\r\n");
        host.expect(9_000, "[04 05]");
        assertThat(host.e10.marks()).extracting(Marking::dryRun).containsExactly(false, true);
        assertThat(host.e10.violations()).isEmpty();
    }

    @Test
    void aStartThatDoesNotWaitForTheAnswerBeforeItIsAViolation() {
        host.exchange("LOADFILE TEST\r\nRUN\r\n", "LOADFILE OK\r\nRUN OK\r\n");
        assertThat(host.e10.violations()).singleElement().asString().contains("did not wait");
    }

    @Test
    void anUnfinishedFrameGetsABareNakInRealTime() {
        Host fast = new Host("speedup=100");
        fast.write("[02 00]5c[00 04]TE");
        fast.expect(1_999, "");
        fast.expect(2, "[15]");
        fast.accepted('E', "");
        assertThat(fast.clock.idle()).isTrue();
    }

    @Test
    void theBufferTakesFiveHundredBytesAndThenAsManyAsHaveDrained() {
        Host slow = new Host("drain=100");
        slow.write("[02 00]5f[00 03 05 05 00]" + "E[00 00]".repeat(163) + "E[00]");
        slow.expect(1_000, "");
        slow.write("[00]" + "E[00 00]".repeat(33));
        assertThat(slow.e10.violations()).isEmpty();
        slow.write("[03]");
        assertThat(slow.e10.violations()).singleElement().asString().contains("overflowed");
    }
}
