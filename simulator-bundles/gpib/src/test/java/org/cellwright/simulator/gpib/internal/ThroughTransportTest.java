package org.cellwright.simulator.gpib.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.SerialFormat;
import org.cellwright.simulator.ManualClock;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.TcpService;
import org.cellwright.simulator.internal.SimTransport;
import org.cellwright.simulator.sms60.internal.Sms60Family;
import org.cellwright.simulator.sms60.internal.Sms60Simulator;
import org.cellwright.transport.gpib.internal.GpibTransport;
import org.cellwright.transport.tcp.internal.TcpTransport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The GPIB transport, the simulated adapter and simulated SMS 60s together. */
@Execution(ExecutionMode.CONCURRENT)
class ThroughTransportTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final ManualClock clock = new ManualClock();
    private final Sms60Family sms60 = new Sms60Family();
    private final SimTransport simulators = new SimTransport(clock, sms60, new GpibFamily());
    private final GpibTransport gpib = new GpibTransport(List.of(simulators, new TcpTransport()));

    @AfterEach
    void nobodyWasCareless() {
        List<String> violations = simulators.list().stream()
                .flatMap(simulation -> simulation.violations().stream())
                .toList();
        gpib.close();
        simulators.close();
        assertThat(violations).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lf", "cr", "crlf", "eoi"})
    void repliesEndAsTheCommandsDoWhateverTheBusUses(String eos) throws IOException {
        Link link = open("table", "gpib:9?eos=" + eos + "@sim:?eos=" + eos);
        write(link, "SET1=+12\r?SET1\r");
        assertThat(fetch(link)).isEqualTo("?\r");
        clock.advance(Duration.ofMillis(140));
        assertThat(fetch(link)).isEqualTo("12\r");
        assertThat(sms("table").commands()).containsExactly("SET1=+12", "?SET1");
    }

    @Test
    void connectingSendsNothingToTheInstrument() throws IOException {
        Simulation prepared = simulators.start("sms60", "table", "gpib:9@sim:?axes=3");
        Link link = open("table", "gpib:9@sim:?axes=3");
        assertThat(simulators.find("table")).containsSame(prepared);
        assertThat(prepared.connected()).isTrue();
        assertThat(prepared.received()).isEmpty();
        assertThat(ask(link, "?AXIS")).isEqualTo("3\r");
        assertThat(simulators.list()).extracting(Simulation::device).containsExactly("table", "table-gpib");
    }

    @Test
    void twoInstrumentsShareAnAdapterAndKeepTheirOwnOptions() throws IOException {
        String first = "gpib:9@sim:?bus=rack&axes=1";
        String second = "gpib:10?eos=cr@sim:?bus=rack&axes=4&eos=cr";
        assertThat(gpib.line(request("a", first))).isEqualTo(gpib.line(request("b", second)));
        Link a = open("a", first);
        Link b = open("b", second);
        assertThat(ask(b, "?AXIS")).isEqualTo("4\r");
        assertThat(ask(a, "?AXIS")).isEqualTo("1\r");
        assertThat(find("rack").state()).containsEntry("instruments", "9,10");
        a.close();
        assertThat(find("rack").connected()).isTrue();
        b.close();
        assertThat(find("rack").connected()).isFalse();
    }

    @Test
    void aLimitSwitchShowsOnlyInThePollOfItsOwnStation() throws IOException {
        Link a = open("a", "gpib:9@sim:?bus=rack&srq=on");
        Link b = open("b", "gpib:10@sim:?bus=rack&srq=on");
        find("a").inject("limit-switch", Map.of("at", "5000"));
        write(a, "SET1=9000\rGO1\r");
        assertThat(a.serviceRequest()).isEmpty();
        clock.advance(Duration.ofMinutes(1));
        assertThat(b.serviceRequest()).isEmpty();
        assertThat(ask(a, "?ST")).isEqualTo("0\r");
        assertThat(a.serviceRequest()).hasValue(64 + 2);
        assertThat(a.serviceRequest()).isEmpty();
    }

    @Test
    void aDeadInstrumentYieldsNothingAndLeavesItsNeighbourWorking() throws IOException {
        Link a = open("a", "gpib:9?timeout=1ms@sim:?bus=rack");
        Link b = open("b", "gpib:10@sim:?bus=rack");
        find("a").inject("menu");
        write(a, "?ST\r");
        a.expectReply();
        assertThat(ask(b, "?AXIS")).isEqualTo("2\r");
        assertThat(a.read(new byte[8], Duration.ZERO)).isZero();
    }

    @Test
    void theInstrumentsReplyFaultsFindTheirQuery() throws IOException {
        Link link = open("table", "gpib:9@sim:");
        find("table").link().replyTo("?CNT1").replace("77\n".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(ask(link, "?AXIS")).isEqualTo("2\r");
        assertThat(ask(link, "?CNT1")).isEqualTo("77\r");
        find("table").link().loseRequest("?CNT1");
        assertThat(ask(link, "?CNT1")).isEqualTo("?\r");
    }

    @Test
    void unpluggingFailsTheLinkAndTheInstrumentKeepsItsState() throws IOException {
        Link link = open("table", "gpib:9@sim:");
        assertThat(ask(link, "SET1=5\r?SET1")).isEqualTo("5\r");
        find("table").inject("unplug");
        assertThatThrownBy(() -> link.read(new byte[8], PATIENCE)).hasMessageContaining("unplugged");
        assertThatThrownBy(() -> open("table", "gpib:9@sim:")).hasMessageContaining("unplugged");
        find("table").link().plugIn();
        assertThat(ask(open("table", "gpib:9@sim:"), "?SET1")).isEqualTo("5\r");
    }

    @Test
    void theWholeRackStartsAfreshWithTheInstrumentsBundle() throws IOException {
        Link link = open("a", "gpib:9@sim:?bus=rack");
        assertThat(ask(link, "SET1=5\r?SET1")).isEqualTo("5\r");
        simulators.removeFamily(sms60);
        assertThatThrownBy(() -> link.read(new byte[8], PATIENCE)).hasMessageContaining("stopped");
        assertThatThrownBy(() -> open("a", "gpib:9@sim:?bus=rack")).hasMessageContaining("cellwright-simulator-sms60");
        simulators.addFamily(sms60);
        assertThat(ask(open("a", "gpib:9@sim:?bus=rack"), "?SET1")).isEqualTo("0\r");
    }

    @Test
    void theAdapterCanBeServedOnTcp() throws IOException {
        try (TcpService served = simulators
                .start("sms60", "table", "gpib:9@sim:?commandTime=0ms")
                .serve(0)) {
            Link link = open("remote", "gpib:9@" + served.address());
            assertThat(ask(link, "?AXIS")).isEqualTo("2\r");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gpib:9@sim:?sqr=on|did you mean srq",
                "gpib:9@sim:?baud=9600|IEEE-488 has no baud rate",
                "gpib:0@sim:|start at 1",
                "gpib:9@sim:?bus=rack&axes=3|already runs"
            })
    void aWrongSimulatorAddressIsMisconfigured(String address, String why) {
        simulators.start("sms60", "first", "gpib:9@sim:?bus=rack");
        assertThatThrownBy(() -> gpib.line(request("table", address)))
                .isInstanceOfSatisfying(
                        CellwrightException.class, e -> assertThat(e.reason()).isEqualTo(Reason.MISCONFIGURED))
                .hasMessageContaining(why);
    }

    private Simulation find(String name) {
        return simulators.find(name).orElseThrow();
    }

    private Sms60Simulator sms(String name) {
        return find(name).simulator(Sms60Simulator.class);
    }

    private Link open(String device, String address) throws IOException {
        return gpib.open(request(device, address));
    }

    private String ask(Link link, String query) throws IOException {
        write(link, query + "\r");
        clock.advance(Duration.ofMillis(140));
        return fetch(link);
    }

    private static LinkRequest request(String device, String address) {
        return new LinkRequest(address, device, "sms60", SerialFormat.plain(9600));
    }

    private static void write(Link link, String text) throws IOException {
        link.write(text.getBytes(StandardCharsets.ISO_8859_1), PATIENCE);
    }

    private static String fetch(Link link) throws IOException {
        link.expectReply();
        byte[] buffer = new byte[64];
        return new String(buffer, 0, link.read(buffer, PATIENCE), StandardCharsets.ISO_8859_1);
    }
}
