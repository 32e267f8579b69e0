package org.cellwright.simulator.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.simulator.e10.internal.Host.hex;
import static org.cellwright.simulator.e10.internal.Host.padded;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class FieldbusTest {
    private static final String NULL = padded("", 16);

    private final Host host = new Host("fieldbus=on");

    private static String last(String data) {
        return padded("[FF]" + data, 16);
    }

    /** Sends the numbered telegrams of a string, each of which must be confirmed, and gives the last one. */
    private String allButLast(String string) {
        byte[] bytes = Host.bytes(string);
        int at = 0;
        for (; at + 15 < bytes.length; at += 15) {
            String number = String.format("[%02X]", at / 15 + 1);
            host.exchange(number + hex(Arrays.copyOfRange(bytes, at, at + 15)), padded(number, 16));
        }
        return last(hex(Arrays.copyOfRange(bytes, at, bytes.length)));
    }

    @Test
    void theManualsTelegramIsNotSeenAgainWithoutANullOneBetween() {
        String example = "[FF 02 00 01 53 49 43 03 00 00 00 00 00 00 00 00]";
        host.e10.store(MarkingFile.of("SIC"));
        host.exchange(example, last("[06]"));
        host.exchange(example, "");
        host.exchange(NULL + NULL + example, last("[06]"));
        assertThat(host.e10.violations()).singleElement().asString().contains("not seen");
    }

    @Test
    void eightTelegramsMakeAStringAndTheCyclesBytesComeOneToATelegram() {
        String header = "[0B]+0100+0500000002002000000005N1";
        host.write(allButLast("[02 00]" + header + "[04]Pause" + header + "A".repeat(49) + "[03]"));
        host.expect(200, last("[06]"));
        host.exchange(last("RUN\n"), last("RUN OK\r\n"));
        host.expect(9_000, last("P"));
        host.write(last("p"));
        host.expect(9_000, last("[04]") + last("[05]"));
        assertThat(host.lastMark().texts()).containsExactly("A".repeat(49));
        assertThat(host.e10.violations()).isEmpty();
    }

    @Test
    void aNinthTelegramSpoilsTheWholeString() {
        host.exchange(allButLast("A".repeat(120) + "LOADFILE PLATE\n"), last("[09]"));
        assertThat(host.e10.loadedFile()).isEmpty();
        assertThat(host.e10.violations()).singleElement().asString().contains("more than 8");
    }

    @Test
    void aMisnumberedOrUnfinishedStringIsDropped() {
        host.exchange(padded("[02]A", 16) + last("RUN\n"), padded("[02]", 16) + last("[09]"));
        host.write("[FF]RU");
        host.expect(2_001, "");
        host.exchange(last("RESETERROR\n"), last("RESETERROR OK\r\n"));
        assertThat(host.e10.starts()).isZero();
        assertThat(host.e10.violations()).hasSize(2);
    }

    @Test
    void aChecksumOfZeroIsNotTakenForFilling() {
        host.exchange(last("[02 01]AA[03 00]"), last("[07]"));
        assertThat(host.e10.violations()).isEmpty();
    }

    @Test
    void aLongAnswerIsCut() {
        host.exchange(last("GETDATETIME\n"), "[FF]GETDATETIME 200");
    }
}
