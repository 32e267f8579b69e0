package org.cellwright.driver.mt2.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.until;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.cellwright.api.equipment.PortProbe;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Transport;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Wire;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.mt2.internal.Mt2Family;
import org.cellwright.simulator.mt2.internal.Mt2Simulator;
import org.junit.jupiter.api.Test;

class ProbeTest {

    /** A family whose query has no CR, and so stays in an MT2's buffer. */
    private static final class Binary implements DeviceDriver {
        @Override
        public String family() {
            return "binary";
        }

        @Override
        public String description() {
            return "A controller with binary frames";
        }

        @Override
        public OptionalInt probeRank() {
            return OptionalInt.of(0);
        }

        @Override
        public Controller create(Settings settings, Wire wire, Reports reports) {
            return new Controller() {
                @Override
                public void connect() {
                    probe();
                }

                @Override
                public void probe() {
                    wire.ask(new byte[] {1, (byte) 0xFF, 4}, Incoming::next);
                }
            };
        }
    }

    /** Leads every family to the same controller. */
    private record Cable(Simulation simulation) implements Transport {
        @Override
        public String syntax() {
            return "cable:";
        }

        @Override
        public boolean handles(String address) {
            return address.equals(syntax());
        }

        @Override
        public String line(LinkRequest request) {
            return syntax();
        }

        @Override
        public Link open(LinkRequest request) throws IOException {
            return simulation.connect();
        }
    }

    @Test
    void isFoundAlthoughAnEarlierFamilysQuerySpoilsItsFirst() {
        try (Rig rig = new Rig(new Mt2Driver(), new Mt2Family())) {
            Simulation simulation = rig.simulation("table", "sim:");
            rig.host().addTransport(new Cable(simulation));
            rig.host().addDriver(new Binary());
            PortProbe probe = rig.host().probe();
            until(() -> probe.families().equals(List.of("binary", "mt2")));

            Optional<PortProbe.Found> found =
                    done(probe.probe(Map.of("port", "cable:", "replyTimeout", "300ms"), probe.families()));

            assertThat(found.map(PortProbe.Found::family)).contains("mt2");
            assertThat(simulation.violations()).singleElement().asString().contains("not a command");
        }
    }

    @Test
    void aControllerThatMovesForSomeoneElseIsNotStopped() throws IOException {
        try (Rig rig = new Rig(new Mt2Driver(), new Mt2Family())) {
            Simulation simulation = rig.simulation("table", "sim:");
            Mt2Simulator controller = simulation.simulator(Mt2Simulator.class);
            try (Link link = simulation.connect()) {
                link.write("GX,1\r".getBytes(StandardCharsets.US_ASCII), Duration.ofSeconds(1));
                until(() -> controller.isMoving(1));
            }
            rig.host().addTransport(new Cable(simulation));
            rig.host().addDriver(new Binary());
            PortProbe probe = rig.host().probe();
            until(() -> probe.families().size() == 2);

            assertThat(done(probe.probe(Map.of("port", "cable:"), List.of("mt2"))))
                    .isPresent();

            assertThat(controller.commands()).noneMatch(command -> command.startsWith("K"));
            assertThat(controller.isMoving(1)).isTrue();
        }
    }
}
