package org.cellwright.itests.plant;

import static org.cellwright.itests.harness.Station.until;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.cellwright.itests.harness.Build;
import org.cellwright.itests.harness.Station;
import org.cellwright.journal.testing.PostgresCluster;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.e10.internal.E10Family;
import org.cellwright.simulator.e10.internal.E10Simulator;
import org.cellwright.simulator.internal.SimTransport;

/** A server with a table, and a head that is simulated here, so that the test sees what is in the metal. */
final class Line implements AutoCloseable {
    private static final String RECIPE = """
            format: 1
            variables:
              TAG: {}
              SN: {counter: plates, digits: 3}
            unique: [SN]
            steps:
              - mark:
                  head: marker
                  layout:
                    - {text: "${TAG}-${SN}", at: [10, 10], height: 3}
            """;

    final String name;
    final Station server;
    final Simulation head;
    private final SimTransport simulators = new SimTransport(new E10Family());

    Line(Path folder, String name, int rows) throws IOException, InterruptedException {
        this.name = name;
        head = simulators.start("e10", "marker", "sim:?speedup=1000");
        server = new Station(Files.createDirectory(folder.resolve(name)));
        server.write("etc/cellwright.e10-marker.cfg", "port = " + head.serve(0).address() + "\n");
        server.write(
                "etc/cellwright.sms60-table.cfg",
                Build.demoConfiguration("cellwright.sms60-table.cfg", "sim:?speedup=100"));
        server.write("recipes/tag.yaml", RECIPE);
        server.write("tags.csv", "TAG\n" + String.join("\n", tags(rows)) + "\n");
    }

    List<String> tags(int rows) {
        return IntStream.rangeClosed(1, rows).mapToObj(row -> name + row).toList();
    }

    void useDatabase(String url) throws IOException {
        server.write(
                "etc/cellwright.journal.cfg", """
                url = %s
                user = %s
                password = %s
                station = %s
                """.formatted(url, PostgresCluster.USER, PostgresCluster.PASSWORD, name));
    }

    void holdInMidMark() {
        head.inject("hold", Map.of("at", "mid-mark"));
        until(() -> head.state().get("held").equals("on"));
    }

    /** Waits for a command that changes nothing to print this. */
    void awaitAnswer(String command, String text) {
        AtomicReference<String> last = new AtomicReference<>();
        try {
            until(() -> {
                last.set(server.client(command).output());
                return last.get().contains(text);
            });
        } catch (RuntimeException e) {
            throw new AssertionError("The last answer to " + command + " was " + last, e);
        }
    }

    JsonNode lastJob() throws IOException {
        JsonNode jobs = server.listing("job:list");
        return jobs.get(jobs.size() - 1);
    }

    List<String> marks() {
        return head.simulator(E10Simulator.class).marks().stream()
                .map(mark -> String.join("|", mark.texts()))
                .toList();
    }

    @Override
    public void close() {
        server.close();
        simulators.close();
    }
}
