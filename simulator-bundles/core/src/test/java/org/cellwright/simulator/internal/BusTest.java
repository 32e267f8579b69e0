package org.cellwright.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.SerialFormat;
import org.cellwright.simulator.ManualClock;
import org.cellwright.simulator.Simulation;
import org.junit.jupiter.api.Test;

class BusTest {
    private final EchoFamily family = new EchoFamily();
    private final SimTransport transport = new SimTransport(new ManualClock(), family);

    private static LinkRequest request(String device, String options) {
        return new LinkRequest("sim:?" + options, device, "echo", SerialFormat.plain(9600));
    }

    @Test
    void aLineBelongsToTheBusNameAndFamily() {
        assertThat(transport.line(request("a", "bus=one")))
                .isEqualTo(transport.line(request("b", "speedup=2&BUS=one")))
                .isNotEqualTo(transport.line(request("a", "bus=two")))
                .isNotEqualTo(transport.line(request("one", "")))
                .isNotEqualTo(transport.line(new LinkRequest("sim:?bus=one", "c", "other", SerialFormat.plain(9600))));
        assertThat(transport.list()).isEmpty();
    }

    @Test
    void devicesOnABusShareOneSimulationThatIsListedOnce() throws IOException {
        transport.line(request("never-opens", "bus=one"));
        try (Link link = transport.open(request("a", "bus=one&speedup=2"))) {
            EchoFamily.send(link, "x;");
        }
        transport.open(request("b", "speedup=2&bus=one")).close();
        transport.open(request("c", "bus=one")).close();
        Simulation bus = transport.find("one").orElseThrow();
        assertThat(List.of("a", "b", "c", "never-opens"))
                .allSatisfy(device -> assertThat(transport.find(device)).containsSame(bus));
        assertThat(bus.device()).isEqualTo("one");
        assertThat(bus.state()).containsEntry("heard", "1");
        assertThat(transport.list()).containsExactly(bus);
    }

    @Test
    void optionsThatTheRunningBusDoesNotHaveAreRefused() {
        transport.start("echo", "a", "sim:?bus=one&speedup=2");
        assertThatThrownBy(() -> transport.line(request("b", "bus=one&speedup=3")))
                .hasMessageContaining("already runs as \"sim:?bus=one&speedup=2\"");
        assertThatThrownBy(() -> transport.open(request("b", "bus=one&think=1s")))
                .hasMessageContaining("another bus name");
        assertThat(transport.find("b")).isEmpty();
    }

    @Test
    void aBusNeedsAName() {
        assertThatThrownBy(() -> transport.line(request("a", "bus="))).hasMessageContaining("bus: \"\" is not a name");
    }

    @Test
    void aDeviceIsFoundBeforeABusOfItsName() {
        Simulation device = transport.start("echo", "one", "sim:");
        Simulation bus = transport.start("echo", "a", "sim:?bus=one");
        assertThat(transport.find("one")).containsSame(device);
        assertThat(transport.find("a")).containsSame(bus);
    }

    @Test
    void everyDeviceFindsTheNewBusAfterItsFamilyIsUpdated() {
        transport.line(request("b", "bus=one"));
        transport.start("echo", "a", "sim:?bus=one");
        transport.removeFamily(family);
        assertThat(transport.list()).isEmpty();
        transport.addFamily(family);
        Simulation again = transport.start("echo", "a", "sim:?bus=one&speedup=5");
        assertThat(transport.find("b")).containsSame(again);
    }
}
