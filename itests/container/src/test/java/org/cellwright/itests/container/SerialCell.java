package org.cellwright.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.cellwright.api.device.DeviceState;
import org.cellwright.simulator.Simulators;
import org.cellwright.transport.serial.testing.PseudoTerminal;

/** The demo's cell on two serial ports, with fresh controllers. The server learns of it from two files and nothing else. */
final class SerialCell implements AutoCloseable {
    static final String MAIN_JOB = "job:run nameplate --data recipes/parts.csv";

    final SerialController table;
    final SerialController marker;
    private final Server server;

    private SerialCell(Server server) throws IOException {
        assumeTrue(PseudoTerminal.NEEDS, PseudoTerminal.available());
        this.server = server;
        Path ports = Files.createTempDirectory(server.file("data"), "ports");
        Simulators simulators = server.service(Simulators.class);
        String bench = ports.getFileName().toString();
        table = new SerialController(simulators.start("sms60", bench, "sim:?speedup=10"), ports.resolve("table"));
        marker = new SerialController(
                simulators.start("e10", bench, "sim:?speedup=10&clamp=1&present=3"), ports.resolve("marker"));
    }

    /** Configured, but with neither port there yet. */
    static SerialCell unplugged(Server server) throws IOException {
        SerialCell cell = new SerialCell(server);
        cell.configure();
        return cell;
    }

    static SerialCell online(Server server) throws IOException {
        SerialCell cell = new SerialCell(server);
        cell.table.plugIn();
        cell.marker.plugIn();
        cell.configure();
        cell.awaitOnline();
        return cell;
    }

    private void configure() throws IOException {
        for (Map.Entry<String, SerialController> file : Map.of(
                        "cellwright.sms60-table.cfg", table, "cellwright.e10-marker.cfg", marker)
                .entrySet()) {
            // The harness is not in the container.
            String demo =
                    Files.readString(Path.of(System.getProperty("cellwright.root"), "examples/demo", file.getKey()));
            Files.writeString(
                    server.file("etc/" + file.getKey()),
                    demo.replaceFirst(
                            "(?m)^port = .*", "port = " + file.getValue().port()));
        }
    }

    void awaitOnline() {
        server.awaitState("table", DeviceState.ONLINE);
        server.awaitState("marker", DeviceState.ONLINE);
    }

    /** The head will accept the next mark, and then stand still. */
    void holdNextMark() {
        marker.simulation().inject("hold", Map.of("at", "start"));
    }

    void releaseMark() {
        marker.simulation().inject("release");
    }

    void awaitHeld(Future<String> job, int mark) throws Exception {
        Server.await()
                .until(() -> job.isDone()
                        || (marker.state("held").equals("on")
                                && marker.state("starts").equals("" + mark)));
        if (job.isDone()) {
            throw new AssertionError("The job ended before mark " + mark + ": " + job.get());
        }
    }

    /** Where the slides really are, in microsteps. */
    List<String> tablePosition() {
        return List.of(table.state("axis.1.position"), table.state("axis.2.position"));
    }

    /** What the head has put on each plate. */
    List<String> marks() {
        return IntStream.rangeClosed(1, Integer.parseInt(marker.state("marks")))
                .mapToObj(n ->
                        "plate " + marker.state("mark." + n + ".plate") + ": " + marker.state("mark." + n + ".text")
                                + (marker.state("mark." + n + ".whole").equals("on") ? "" : " (partial)")
                                + (marker.state("mark." + n + ".dryRun").equals("on") ? " (dry run)" : ""))
                .toList();
    }

    void assertNoViolations() {
        assertThat(table.simulation().violations()).isEmpty();
        assertThat(marker.simulation().violations()).isEmpty();
    }

    @Override
    public void close() throws IOException {
        try (table;
                marker) {
            releaseMark();
            server.removeDevices();
        }
    }
}
