package org.cellwright.simulator.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.simulator.e10.internal.Host.OCR;
import static org.cellwright.simulator.e10.internal.Host.PLACE;
import static org.cellwright.simulator.e10.internal.Host.answer;
import static org.cellwright.simulator.e10.internal.Host.frame;
import static org.cellwright.simulator.e10.internal.Host.hex;
import static org.cellwright.simulator.e10.internal.Host.padded;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final char RELOAD = 0x80;

    private final Host host = new Host("");

    @ParameterizedTest
    @CsvSource({"L,13", "f,23", "C,7", "D,123", "M,13", "y,53", "z,171", "G,251", "I,51", "U,2"})
    void anOptionReadsBackAndIsTakenOnlyAtItsSize(char code, int size) {
        byte[] value = host.e10.option(code).orElseThrow();
        assertThat(value).hasSize(size - 1);
        host.accepted('3', "" + code);
        host.asked('1', "" + code, "[07]");
        host.asked('2', code + hex(Arrays.copyOf(value, size - 2)), "[09]");
        host.asked('2', code + hex(value) + "[00 00]", "[09]");
        host.accepted('2', code + hex(value));
        host.asked('1', "" + code, code + hex(value));
        assertThat(host.e10.violations()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"U[02]", "B0", "C[00 01 00 00 00 01]", "Mc151[00 00 00 00 00 00 00 00]", "X[00]"})
    void aValueThatTheManualDoesNotDefineIsRefused(String option) {
        host.asked('2', option, "[09]");
        assertThat(host.e10.violations()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"unsetOption=echo,F", "unsetOption=empty,''"})
    void anOptionThatIsNotSetReadsAsChosen(String options, String data) {
        new Host(options).asked('1', "F", data);
    }

    @Test
    void slaveModeBootFileAndDefaultFontWaitForARestart() {
        host.accepted('2', "C[00 01 00 00 00 07]");
        host.accepted('2', "F" + padded("PLATE", 12));
        host.accepted('2', "f[00 2D 00 41 02 07 09 03 02 00 81]" + padded("OCRA", 12));
        host.exchange("[02 00 35]2[00 11]B0123456789ABCDEF[03]", answer('2', "[06]"));
        host.accepted(RELOAD, "");
        assertThat(host.simulation.state()).containsEntry("slave", "off").containsEntry("file", "");
        host.restart();
        host.e10.pressStart();
        host.expect(9_000, "[0D]");
        host.ok("INSERTTEXTLINE 100 100 0 50 50 0 0 2 2 2 AZERTY");
        assertThat(host.mark().lines())
                .extracting(FileLine::content)
                .containsExactly(new Content.Text(129, "OCR", "000000"), new Content.Text(129, "OCRA", "AZERTY"));
    }

    @Test
    void theManualsP62TakesEffectAtTheReload() {
        host.accepted('2', "M" + padded("P62", 12));
        assertThat(host.simulation.state()).containsEntry("machine", "C151");
        host.exchange("[02 00]53[00 01]y3[00 01]z[80 00 00 03]", "[02]3[00 01 06]3[00 01 06 80 00 01 06 03]");
        host.asked(
                (char) 0x81,
                "",
                padded("P62", 12) + "[00 00 02 58 00 00 01 90 00 00 00 00 00 00 00 FC]" + padded("p62 (rev A)", 16)
                        + "[06 2B 9A 61]");
        host.exchange("IMPACT 5 601 0 1 1\n", "IMPACT ERROR 0 176 0\r\n");
    }

    @Test
    void theControllerWorksWithAllOptionsDeleted() {
        host.accepted('3', "ALL");
        assertThat(ControlOption.values())
                .allMatch(option -> host.e10.option(option.code).isEmpty());
        host.restart();
        host.accepted('c', "PLATE");
        host.mark();
        host.asked('1', "D", "D" + padded("[00 00 00 01 00 00 00 06]", 122));
    }

    @Test
    void globalsFromTheirOptionsWaitForARestart() {
        host.accepted('2', "G" + padded(padded("[05 05]", 10) + padded("GLOB1", 24) + "GLOB2", 250));
        host.accepted('2', "I" + padded(padded("[05]", 10) + "[00 00 00 07]", 50));
        assertThat(host.simulation.state()).doesNotContainKey("global.2");
        host.restart();
        host.layout(PLACE + OCR + "@(GLOBAL2)-@(GLOBALINC1)");
        assertThat(host.mark().texts()).containsExactly("GLOB2-00007");
    }

    @Test
    void aShiftIncrementCountsInTheShiftOfTheHour() {
        host.e10.store(MarkingFile.of("S", FileLine.text(0, 0, "#(SHIFT) @(INCSHIFT)"))
                .with("INCSHIFT", Variable.ShiftIncrement.of(1)));
        host.accepted(
                '2',
                "E"
                        + padded(
                                padded("MATIN", 20) + "[00 82]" + padded("MIDI", 20) + "[04 CE]" + padded("SOIR", 20)
                                        + "[07 EE]",
                                220));
        host.restart();
        host.accepted('c', "S");
        host.accepted('7', "INCSHIFT=" + "[00 00 00 05]".repeat(10));
        host.exchange("[02 00 35]0[FF FF]INCSHIFT1[00 00 00 6F FF 03]", answer('0', "[06]"));
        host.ok("SETSHIFTINCVAR INCSHIFT 1 12");
        host.exchange("SETSHIFTINCVAR NB_PART 1 12\n", "SETSHIFTINCVAR VAR NOT FOUND\r\n");
        for (String hour : List.of("14", "01", "02", "13")) {
            host.ok("SETDATETIME 2007 06 05 " + hour + " 00 00");
            host.mark();
        }
        assertThat(host.e10.marks())
                .flatExtracting(Marking::texts)
                .containsExactly("MIDI 111", "SOIR 5", "MATIN 12", "MIDI 112");
    }

    @Test
    void theHostsPortIsDeafForHalfARealSecondAfterItsSpeedChanges() {
        Host fast = new Host("speedup=100");
        fast.accepted('v', "S[09]");
        fast.accepted('v', "C[07]");
        fast.expect(480, "");
        fast.write(frame('E', ""));
        fast.expect(20, "");
        fast.accepted('E', "");
        assertThat(fast.simulation.state()).containsEntry("baud.host", "19200").containsEntry("baud.serial", "57600");
        assertThat(fast.e10.violations()).singleElement().asString().contains("half a second");
    }
}
