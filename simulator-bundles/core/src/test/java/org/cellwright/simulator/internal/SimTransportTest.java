package org.cellwright.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.simulator.internal.EchoFamily.arrived;
import static org.cellwright.simulator.internal.EchoFamily.send;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.SerialFormat;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.ManualClock;
import org.cellwright.simulator.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimTransportTest {
    private final ManualClock clock = new ManualClock();
    private final EchoFamily family = new EchoFamily();
    private final SimTransport transport = new SimTransport(clock, family);

    private static LinkRequest request(String device, String address) {
        return new LinkRequest(address, device, "echo", SerialFormat.plain(9600));
    }

    @Test
    void claimsItsOwnAddressesOnly() {
        assertThat(List.of("sim:", " SIM:?x", "sim:nonsense")).allMatch(transport::handles);
        assertThat(List.of("/dev/sim:", "simulator", "tcp://sim:1", "")).noneMatch(transport::handles);
    }

    @Test
    void eachDeviceHasALineOfItsOwnAndCheckingStartsNothing() {
        assertThat(transport.line(request("a", "sim:"))).isNotEqualTo(transport.line(request("b", "sim:")));
        assertThat(transport.list()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sim:?speedp=2             | did you mean speedup?
            sim:?colour=red           | choose from baud, bus, speedup, think
            sim:?speedup=0            | speedup: 0 is out of range; allowed are 1 to 10000
            sim:?speedup=fast         | allowed are 1 to 10000
            sim:?think=3              | think: "3" is not a time
            sim:?speedup              | is not name=value
            sim:?speedup=2&SPEEDUP=3  | is given twice
            sim:speedup=2             | write sim: or sim:?name=value
            """)
    void aWrongAddressIsRefusedWithWhatIsAllowed(String address, String message) {
        assertThatThrownBy(() -> transport.line(request("a", address)))
                .isInstanceOfSatisfying(
                        CellwrightException.class, e -> assertThat(e.reason()).isEqualTo(Reason.MISCONFIGURED))
                .hasMessageContaining(message);
    }

    @Test
    void aMissingFamilyNamesItsFeatureAndWorksOnceInstalled() throws IOException {
        transport.removeFamily(family);
        LinkRequest request = request("a", "sim:?think=1s");
        assertThat(transport.line(request)).isNotEmpty();
        assertThatThrownBy(() -> transport.open(request))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("cellwright-simulator-echo");
        transport.addFamily(family);
        assertThat(arrived(transport.open(request))).isEmpty();
    }

    @Test
    void stateOutlivesALinkAndBelongsToTheAddress() throws IOException {
        try (Link link = transport.open(request("a", "sim:"))) {
            send(link, "x;");
        }
        transport.open(request("a", "sim:?speedup=2")).close();
        assertThat(transport.find("a").orElseThrow().state()).containsEntry("heard", "0");
        transport.open(request("a", "sim:")).close();
        assertThat(transport.find("a").orElseThrow().state()).containsEntry("heard", "1");
        assertThat(transport.find("b")).isEmpty();
    }

    @Test
    void aSecondHostIsRefusedUntilTheFirstLeaves() throws IOException {
        Link first = transport.open(request("a", "sim:"));
        assertThatThrownBy(() -> transport.open(request("a", "sim:"))).hasMessageContaining("in use");
        first.close();
        Link second = transport.open(request("a", "sim:"));
        first.close();
        send(second, "x;");
        assertThat(arrived(second)).isEqualTo("x;");
    }

    @Test
    void aFamilyThatLeavesTakesItsLinksAndTimersWithIt() throws IOException {
        Link link = transport.open(request("a", "sim:?think=1s"));
        send(link, "x;");
        transport.removeFamily(family);
        assertThatThrownBy(() -> arrived(link)).isInstanceOf(IOException.class);
        assertThat(transport.list()).isEmpty();
        assertThat(clock.idle()).isTrue();
    }

    @Test
    void theSpeedUpShortensSimulatedTimeAndAnIdleSimulatorSetsNoTimer() throws IOException {
        Link link = transport.open(request("a", "sim:?SpeedUp=10&think=1s"));
        assertThat(clock.idle()).isTrue();
        send(link, "x;");
        clock.advance(Duration.ofMillis(99));
        assertThat(arrived(link)).isEmpty();
        clock.advance(Duration.ofMillis(1));
        assertThat(arrived(link)).isEqualTo("x;");
        assertThat(clock.idle()).isTrue();
    }

    @Test
    void pacingTakesTenBitsAByteEachWay() throws IOException {
        Link link = transport.open(request("a", "sim:?baud=1000"));
        send(link, "ab;");
        clock.advance(Duration.ofMillis(59));
        assertThat(arrived(link)).isEqualTo("ab");
        clock.advance(Duration.ofMillis(1));
        assertThat(arrived(link)).isEqualTo(";");
    }

    @Test
    void theRecordsAreBoundedAndKeepTheLatest() throws IOException {
        Simulation simulation = transport.start("echo", "a", "sim:");
        send(simulation.connect(), "x".repeat(200_000) + "end");
        assertThat(simulation.received()).hasSize(65_536).endsWith('e', 'n', 'd');
        Bench bench = simulation.simulator(EchoFamily.Echo.class).bench;
        IntStream.rangeClosed(1, 6_000).forEach(n -> bench.violation("v" + n));
        assertThat(simulation.violations()).hasSize(5_000).endsWith("v6000");
    }

    @Test
    void aDefectInATimerShowsAmongTheViolations() {
        Simulation simulation = transport.start("echo", "a", "sim:");
        simulation.simulator(EchoFamily.Echo.class).bench.clock().after(Duration.ofSeconds(1), () -> {
            throw new IllegalStateException("broken");
        });
        clock.advance(Duration.ofSeconds(1));
        assertThat(simulation.violations()).singleElement().asString().contains("Defect", "broken");
    }
}
