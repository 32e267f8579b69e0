package org.cellwright.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.simulator.internal.EchoFamily.arrived;
import static org.cellwright.simulator.internal.EchoFamily.send;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import org.cellwright.api.transport.Link;
import org.cellwright.simulator.ManualClock;
import org.cellwright.simulator.Simulation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LinkFaultsTest {
    private final ManualClock clock = new ManualClock();
    private final Simulation simulation =
            new SimTransport(clock, new EchoFamily()).start("echo", "a", "sim:?speedup=50");
    private Link link;

    @BeforeEach
    void connect() throws IOException {
        link = simulation.connect();
    }

    private String exchange(String text) throws IOException {
        send(link, text);
        return arrived(link);
    }

    @Test
    void unpluggingEndsTheLinkLosesWhatIsOnItsWayAndRefusesOpening() throws IOException {
        simulation.inject("delay-reply");
        send(link, "a;");
        simulation.inject("unplug");
        assertThatThrownBy(() -> arrived(link)).isInstanceOf(IOException.class);
        assertThatThrownBy(() -> send(link, "b;")).isInstanceOf(IOException.class);
        assertThatThrownBy(simulation::connect).hasMessageContaining("unplugged");
        simulation.inject("plug-in");
        link = simulation.connect();
        clock.advance(Duration.ofSeconds(5));
        assertThat(exchange("c;")).isEqualTo("c;");
    }

    @Test
    void aSilentControllerStillActsAndADeafOneDoesNot() throws IOException {
        simulation.inject("silence");
        assertThat(exchange("a;")).isEmpty();
        simulation.inject("silence", Map.of("on", "off"));
        simulation.inject("deaf");
        assertThat(exchange("b;")).isEmpty();
        simulation.link().deafen(false);
        assertThat(exchange("c;")).isEqualTo("c;");
        assertThat(simulation.state()).containsEntry("heard", "2");
        assertThat(simulation.received()).asString(StandardCharsets.US_ASCII).isEqualTo("a;b;c;");
    }

    @Test
    void aFaultSinglesOutOneReplyAmongSeveralHoweverTheRequestsAreCut() throws IOException {
        simulation.inject("drop-reply", Map.of("request", "two"));
        assertThat(simulation.link().pending()).isOne();
        assertThat(exchange("one;t") + exchange("wo;two;")).isEqualTo("one;two;");
        assertThat(simulation.link().pending()).isZero();
    }

    @Test
    void nothingOvertakesALateReplyWhoseDelayIsRealTime() throws IOException {
        simulation.inject("delay-reply", Map.of("by", "1s"));
        send(link, "a;b;");
        simulation.inject("inject", Map.of("bytes", "0x2121"));
        clock.advance(Duration.ofMillis(999));
        assertThat(arrived(link)).isEmpty();
        clock.advance(Duration.ofMillis(1));
        assertThat(arrived(link)).isEqualTo("a;b;!!");
    }

    @Test
    void aSplitReplyComesInHalves() throws IOException {
        simulation.inject("split-reply");
        assertThat(exchange("abc;")).isEqualTo("ab");
        clock.advance(Duration.ofMillis(50));
        assertThat(arrived(link)).isEqualTo("c;");
    }

    @Test
    void aGarbledReplyKeepsOnlyItsLengthAndItsEnd() throws IOException {
        simulation.inject("garble-reply");
        assertThat(exchange("123;")).matches("[\\x80-\\xFF]{3};");
    }

    @Test
    void faultsAreUsedUpInOrder() throws IOException {
        simulation.link().nextReply().drop();
        simulation.inject("replace-reply", Map.of("bytes", "no"));
        assertThat(exchange("a;b;c;")).isEqualTo("noc;");
    }

    @Test
    void aLostRequestHasNoEffect() throws IOException {
        simulation.inject("lose-request", Map.of("request", "b"));
        assertThat(exchange("a;b;b;")).isEqualTo("a;b;");
        assertThat(simulation.state()).containsEntry("heard", "2");
    }

    @Test
    void theFamilysFaultsAreListedAndInjectedLikeTheLinks() throws IOException {
        send(link, "a;");
        assertThat(simulation.faults()).containsKeys("unplug", "forget");
        simulation.inject("forget");
        assertThat(simulation.state()).containsEntry("heard", "0");
    }

    @Test
    void aWrongFaultIsRefusedByNameAndChangesNothing() {
        assertThatThrownBy(() -> simulation.inject("unplg")).hasMessageContaining("did you mean unplug?");
        assertThatThrownBy(() -> simulation.inject("drop-reply", Map.of("reqest", "a")))
                .hasMessageContaining("did you mean request?");
        assertThatThrownBy(() -> simulation.inject("inject")).hasMessage("inject: bytes: a value is required");
        assertThatThrownBy(() -> simulation.inject("inject", Map.of("bytes", "0x123")))
                .hasMessageContaining("pairs of hex digits");
        assertThatThrownBy(() -> simulation.setInput(1, true)).hasMessageContaining("no inputs");
        assertThat(simulation.link().pending()).isZero();
    }
}
