package org.cellwright.simulator.gpib.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdapterTest {
    @Test
    void aSettingBeforeSavecfgIsAViolation() throws IOException {
        Host host = new Host("", "++mode 1\n" + Host.SET_UP);
        assertThat(host.simulation.violations()).singleElement().asString().contains("++mode 1", "EEPROM");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SET1=+5|unescaped",
                "SET1=\u001b5|unescaped",
                "++trg|triggers",
                "++reed|not a command",
                "++addr 31|out of range",
                "++mode 0;?ST|needs ++mode 1",
                "++eos 1;?ST|ended by LF with EOI",
                "++eoi 0;?ST|ended by LF with EOI"
            })
    void aCarelessHostIsRecorded(String lines, String violation) throws IOException {
        Host host = new Host("", Host.SET_UP);
        host.say(lines.replace(';', '\n') + "\n", 70);
        assertThat(host.simulation.violations()).singleElement().asString().contains(violation);
    }

    @Test
    void escapedBytesReachTheInstrument() throws IOException {
        Host host = new Host("", Host.SET_UP + "++eos 3\n");
        host.say("SET1=\u001b+5\u001b\n\r\n", 70);
        assertThat(host.simulation.received()).asString().isEqualTo("SET1=+5\n");
        assertThat(host.simulation.violations()).isEmpty();
    }

    @Test
    void anEmptyAddressAnswersNothing() throws IOException {
        assertThat(new Host("", Host.SET_UP).say("++addr 8\n?ST\n++spoll\n++read eoi\n", 1000))
                .isEmpty();
    }

    @Test
    void eoiIsMarkedOnlyAtTheEndOfASplitReply() throws IOException {
        Host host = new Host("", Host.SET_UP + "++eot_enable 1\n++eot_char 42\n");
        host.simulation.link().replyTo("?AXIS").split(Duration.ofMillis(50));
        assertThat(host.ask("?AXIS")).isEqualTo("2");
        assertThat(host.say("", 51)).isEqualTo("\n*");
        assertThat(host.clock.idle()).isTrue();
    }

    @Test
    void aReplyThatMissesTheTimeoutWaitsForTheNextRead() throws IOException {
        Host host = new Host("", Host.SET_UP + "++read_tmo_ms 100\n");
        host.simulation.link().replyTo("?AXIS").delay(Duration.ofMillis(200));
        assertThat(host.ask("?AXIS") + host.say("", 1000)).isEmpty();
        assertThat(host.fetch()).isEqualTo("2\n");
        assertThat(host.fetch()).isEqualTo("?\n");
    }
}
