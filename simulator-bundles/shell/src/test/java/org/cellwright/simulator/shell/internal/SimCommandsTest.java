package org.cellwright.simulator.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.karaf.shell.impl.action.command.DefaultActionPreparator;
import org.cellwright.api.text.Flags;
import org.cellwright.api.transport.Link;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.internal.SimTransport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SimCommandsTest {
    /** Echoes, and counts that as the host's mistake. */
    private static final class Echo implements SimulatorFamily {
        @Override
        public String family() {
            return "echo";
        }

        @Override
        public Simulator create(Options options, Bench bench) {
            Map<String, String> state = new TreeMap<>();
            return new Simulator() {
                @Override
                public void receive(byte[] bytes) {
                    bench.violation("spoke");
                    bench.send(bytes);
                }

                @Override
                public Map<String, String> state() {
                    return new TreeMap<>(state);
                }

                @Override
                public List<Fault> faults() {
                    return List.of(Fault.lasting("jam", "Jams", on -> state.put("jam", on.toString())));
                }

                @Override
                public void setInput(int input, boolean on) {
                    state.put("in" + input, Flags.format(on));
                }
            };
        }
    }

    private final SimTransport simulators = new SimTransport(new Echo());
    private final SimLab lab = new SimLab(simulators);
    private final Simulation table = simulators.start("echo", "table", "sim:");

    @AfterEach
    void close() {
        lab.close();
        simulators.close();
    }

    @Test
    void faultsAndInputsShowInTheState() throws Exception {
        run(new SimFault(), "table jam on=off");
        run(new SimInput(), "TABLE 2=on");
        assertThat(run(new SimList(), "table")).contains("  jam = false", "  in2 = on", "  jam: Jams; on=off ends it");
        assertThat(run(new SimList(), "table --json"))
                .singleElement()
                .asString()
                .startsWith(
                        "[{\"name\":\"table\",\"family\":\"echo\",\"address\":\"sim:\",\"connected\":false,\"served\":null,")
                .contains("\"state\":{\"in2\":\"on\",\"jam\":\"false\"},\"violations\":[]");
    }

    @Test
    void aServedSimulatorAnswersOnLoopbackUntilItIsStopped() throws Exception {
        URI address =
                URI.create(run(new SimServe(), "spare --family echo speedup=10").get(0));
        assertThat(address.getHost()).isEqualTo("127.0.0.1");
        try (Socket client = new Socket(InetAddress.getByName(address.getHost()), address.getPort())) {
            client.setSoTimeout(20_000);
            client.getOutputStream().write(7);
            assertThat(client.getInputStream().read()).isEqualTo(7);
            assertThat(run(new SimList(), "spare"))
                    .contains("  spoke")
                    .anyMatch(line -> line.contains(address.toString()));
            assertThatThrownBy(() -> run(new SimServe(), "spare")).hasMessageContaining("already served");
            run(new SimServe(), "spare --stop");
            assertThat(client.getInputStream().read()).isEqualTo(-1);
        }
        assertThatThrownBy(() -> run(new SimServe(), "--stop spare")).hasMessage("spare is not being served");
    }

    @Test
    void aSimulatorThatHasAHostIsNeitherServedNorHidden() throws Exception {
        Link host = table.connect();
        try (host) {
            assertThatThrownBy(() -> run(new SimServe(), "table")).hasMessageContaining("one host");
            assertThatThrownBy(() -> run(new SimServe(), "table --family echo speedup=2"))
                    .hasMessageContaining("one host");
        }
        assertThat(simulators.find("table")).contains(table);
    }

    @Test
    void slipsAreNamedAndChangeNothing() {
        assertThatThrownBy(() -> run(new SimFault(), "tabel jam")).hasMessageEndingWith("did you mean table?");
        assertThatThrownBy(() -> run(new SimFault(), "table jam off")).hasMessageContaining("is not NAME=value");
        assertThatThrownBy(() -> run(new SimInput(), "table 1=maybe")).hasMessageContaining("neither on nor off");
        assertThatThrownBy(() -> run(new SimServe(), "table --port 70000")).hasMessageContaining("0 to 65535");
        assertThatThrownBy(() -> run(new SimServe(), "table --host x")).hasMessageContaining("is not an option");
        assertThat(table.state()).isEmpty();
    }

    @Test
    void simulatorsAndFaultsAreCompleted() {
        SimCompleter completer = new SimCompleter();
        completer.lab = lab;
        assertThat(completer.names("sim:fault", List.of())).containsExactly("table");
        assertThat(completer.names("sim:fault", List.of("table"))).contains("unplug", "jam");
        assertThat(completer.names("sim:fault", List.of("nothing"))).isEmpty();
    }

    private List<String> run(SimCommand command, String line) throws Exception {
        new DefaultActionPreparator().prepare(command, null, List.of((Object[]) line.split(" ", -1)));
        command.lab = lab;
        return command.perform();
    }
}
