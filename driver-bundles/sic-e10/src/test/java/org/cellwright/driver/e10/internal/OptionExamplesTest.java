package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.driver.e10.internal.Played.bytes;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's examples of control options, as far as the scan shows them and the field lists complete them. */
class OptionExamplesTest {
    private final Played wire = new Played("");

    private static String reply(String option) {
        String data = bytes(option);
        return bytes("02 '1' 00") + (char) data.length() + data + "\3";
    }

    private static String frame(String command) {
        return bytes("02 00 35" + command + " 03");
    }

    private Object read(String option, String parameter) {
        return wire.replying(reply(option)).get(parameter);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "language | US | '2' 00 0D 'LUS' 00*10",
                "bootFile | TEST | '2' 00 0D 'FTEST' 00*8",
                "machine.name | P62 | '2' 00 0D 'MP62' 00*9",
                "machine.name | C151 | '2' 00 0D 'MC151' 00*8",
                "machine.name | I111S | '2' 00 0D 'MI111S' 00*7",
                "incrementBase | 0123456789ABCDEF | '2' 00 11 'B0123456789ABCDEF'",
                "unit | inch | '2' 00 02 'U' 00"
            })
    void setsAnOption(String parameter, String value, String command) {
        wire.set(parameter, value);

        assertThat(wire.sent.get(1)).isEqualTo(frame(command));
    }

    @Test
    void deletesTheAccessoryAndTheAdvancedOptionAndReloads() {
        wire.replying(reply("'y' 00*52")).run("delete-option", "name=thirdAxis force=on");
        wire.replying(reply("'z' 00*170")).run("delete-option", "name=advanced");

        assertThat(wire.sent)
                .containsSubsequence(
                        frame("'3' 00 01 'y'"), frame("80 00 00"), frame("'3' 00 01 'z'"), frame("80 00 00"));
    }

    @Test
    void readsAndWritesTheDefaults() {
        String defaults = "'f' 00 2D 00 41 02 07 09 03 02 00 81 'OCRA' 00*7";

        assertThat(Stream.of(
                                "width",
                                "height",
                                "spacing",
                                "markSpeed",
                                "force",
                                "quality",
                                "crossedZero",
                                "fontKind",
                                "font")
                        .map(name -> read(defaults, "defaults." + name)))
                .containsExactly(4.5, 6.5, 2L, 7L, 3L, 2L, false, "grid", "OCRA");
        wire.replying(reply(defaults.replace("OCRA", "OCRB"))).set("defaults.font", "OCRA");
        assertThat(wire.sent).endsWith(frame("'2' 00 17" + defaults));
    }

    @Test
    void setsAnAzertyKeyboard() {
        wire.replying(reply("'C' 00 02 00 01 00 00")).set("keyboard.layout", "azerty");

        assertThat(wire.sent).endsWith(frame("'2' 00 07 'C' 00 01 00 01 00 00"));
    }

    @Test
    void readsTheStatistics() {
        String statistics = "'D' 00 00 08 3E 00*36 00 00 00 09 00 01 00*4 00*24 00*5 07 00*42";

        assertThat(Stream.of("cycles", "impacts.9", "steps.x", "stepsDown")
                        .map(name -> read(statistics, "statistics." + name)))
                .containsExactly(2110L, 9L, 1L << 32, 7L);
        assertThat(wire.sent).containsOnly(frame("'1' 00 01 'D'"));
    }

    @Test
    void setsAZAxisOfFiftyMillimetres() {
        wire.run("set-third-axis", "kind=z length=5129 ratio=1333 homeSpeed=21 sensorLevel=1 force=on");

        assertThat(wire.sent.get(1))
                .startsWith(bytes("02 00 35 '2' 00 35 'y' 00 00 14 09 00 00 05 35 03 15 01 89 00*4 06 04 9A 61"))
                .endsWith(bytes("06 04 C1 F5 03"));
    }

    @Test
    void setsALostStepTestBesideTheUsualLines() {
        String lines = "00 01 02*6 03 02 01 04 05 07 06 00";

        wire.replying(reply("'z' 15 10 00 18 03 10 00*24 " + lines + " 00 00 20 00*121"))
                .set("cycle.end", "lostStepTest");

        assertThat(wire.sent.get(1))
                .isEqualTo(frame("'2' 00 AB 'z' 15 10 00 18 03 10 00*24 " + lines + " 00 02 20 00*121"));
    }

    @Test
    void setsThreeShifts() {
        String two = "'E' 'MATIN' 00*15 00 82 'MIDI' 00*16 04 CE 'SOIR' 00*16 ";

        wire.replying(reply(two + "00*156")).set("shift.3.start", "20:30");

        assertThat(wire.sent).endsWith(frame("'2' 00 DD" + two + "07 EE 00*154"));
        assertThat(read(two + "00*156", "shift.1.start")).isEqualTo("01:30");
    }

    @Test
    void readsTheGlobals() {
        String globals = "'G' 05 05 00*8 'GLOB1' 00*19 'GLOB2' 00*211";

        assertThat(Stream.of(1, 2, 3).map(number -> read(globals, "global." + number)))
                .containsExactly("GLOB1", "GLOB2", "");
        assertThat(read("'I' 05 05 00*8 00*4 00 00 5F F8 00*32", "globalIncrement.2"))
                .isEqualTo(24568L);
    }
}
