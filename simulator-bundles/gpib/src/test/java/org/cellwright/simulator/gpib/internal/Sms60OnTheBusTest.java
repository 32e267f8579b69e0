package org.cellwright.simulator.gpib.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class Sms60OnTheBusTest {
    @Test
    void aReplyIsReadOnceAndNotBeforeItIsReady() throws IOException {
        Host host = new Host("", Host.SET_UP);
        assertThat(host.say("?AXIS\n", 29) + host.fetch()).isEqualTo("?\n");
        assertThat(host.say("", 41) + host.fetch()).isEqualTo("2\n");
        assertThat(host.fetch()).isEqualTo("?\n");
    }

    @Test
    void onlyALaterQueryOverwritesAnUnreadReply() throws IOException {
        Host host = new Host("", Host.SET_UP);
        host.say("?AXIS\nSET1=7\n", 140);
        assertThat(host.fetch()).isEqualTo("2\n");
        host.say("?AXIS\n?SET1\n", 140);
        assertThat(host.fetch() + host.fetch()).isEqualTo("7\n?\n");
    }

    @Test
    void withoutSrqTheStatusKeepsItsBits() throws IOException {
        Host host = runIntoSwitch("srq=off");
        assertThat(host.say("++srq\n++spoll\n", 0)).isEqualTo("0\r\n0\r\n");
        assertThat(host.ask("?ST")).isEqualTo("6\n");
    }

    @Test
    void raisingSrqMovesLimitAndCommandErrorToThePoll() throws IOException {
        Host host = runIntoSwitch("srq=on");
        assertThat(host.ask("?ST")).isEqualTo("0\n");
        assertThat(host.say("++srq\n++spoll\n++srq\n++spoll\n", 0)).isEqualTo("1\r\n70\r\n0\r\n6\r\n");
    }

    @Test
    void aNewRequestOverwritesAnUnpolledByte() throws IOException {
        Host host = runIntoSwitch("srq=on");
        host.simulation.inject("emergency-stop");
        assertThat(host.say("++spoll\n", 0)).isEqualTo((64 + 16) + "\r\n");
    }

    @Test
    void deviceClearEmptiesBothBuffers() throws IOException {
        Host host = new Host("", Host.SET_UP);
        host.say("?AXIS\n", 70);
        host.say("SET1=7\n++clr\n", 70);
        assertThat(host.fetch()).isEqualTo("?\n");
        assertThat(host.ask("?SET1")).isEqualTo("0\n");
    }

    @Test
    void aTriggerStartsTheMove() throws IOException {
        Host host = new Host("", Host.SET_UP);
        host.say("SET1=500\n++trg\n", 60_000);
        assertThat(host.ask("?CNT1")).isEqualTo("500\n");
    }

    @Test
    void aResetLeavesNeitherAReplyNorARequest() throws IOException {
        Host host = runIntoSwitch("srq=on");
        host.say("?AXIS\nRST\n", 140);
        assertThat(host.fetch()).isEmpty();
        host.say("", 4000);
        assertThat(host.say("++srq\n", 0) + host.fetch()).isEqualTo("0\r\n?\n");
    }

    private static Host runIntoSwitch(String options) throws IOException {
        Host host = new Host(options, Host.SET_UP);
        host.simulation.inject("limit-switch", Map.of("at", "5000"));
        host.say("NONSENSE\nSET1=9000\nGO1\n", 60_000);
        return host;
    }
}
