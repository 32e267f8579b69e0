package org.cellwright.itests.integrator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.cellwright.itests.harness.Station;

/** A job on the demo's table and marker. Its last part waits for an input, so the job outlasts whatever a test does. */
final class Production {
    private static final int PARTS = 12;
    private static final Pattern SERVICE = Pattern.compile("service\\.id = \\d+");
    private static final String RECIPE = """
            format: 1
            variables: {SN: {counter: plates, digits: 5}, GO: {}}
            unique: [SN]
            steps:
              - home: [x]
              - wait: {input: go, is: "${GO}", timeout: 5min}
              - move: {x: 3}
              - mark: {head: marker, layout: [{text: "${SN}", at: [10, 10], height: 3}]}
              - move: {x: 1}
            """;

    private final Station station;
    private final int marksBefore;
    private final List<String> bundles;
    private final List<String> services;

    /** Starts the job, and returns once it is marking. */
    Production(Station station) throws IOException {
        this.station = station;
        marksBefore = marks();
        station.run("sim:input marker 5=off", "job:run plate --data plates.csv --no-wait");
        Station.until(() -> marks() > marksBefore);
        bundles = bundles();
        services = services();
    }

    static void prepare(Station station) throws IOException {
        station.addDemoCell(50);
        station.write("etc/cellwright.e10-marker.cfg", "port = sim:?speedup=50\ninput.5.name = go\n");
        station.write("recipes/plate.yaml", RECIPE);
        station.write("recipes/plates.csv", "GO\n" + "off\n".repeat(PARTS - 1) + "on\n");
    }

    /** Lets the job end. A bundle that was refreshed or restarted would have registered its services anew. */
    void assertUndisturbed() throws IOException {
        assertThat(job().path("state").asText()).as(job().toString()).isEqualTo("running");
        station.run("sim:input marker 5=on");
        Station.until(() -> !job().path("state").asText().equals("running"));

        assertThat(job().path("marked").asInt()).as(job().toString()).isEqualTo(PARTS);
        assertThat(marks()).isEqualTo(marksBefore + PARTS);
        assertThat(station.listing("journal:find").findValuesAsText("outcome")).containsOnly("marked");
        assertThat(bundles()).containsAll(bundles);
        assertThat(services()).isNotEmpty().containsAll(services);
    }

    private JsonNode job() throws IOException {
        return station.listing("job:list --last 1").get(0);
    }

    private int marks() throws IOException {
        return station.listing("sim:list marker").findPath("marks").asInt();
    }

    private List<String> bundles() throws IOException {
        return station.run("bundle:list -t 0 -s --no-format").lines().toList();
    }

    private List<String> services() throws IOException {
        return SERVICE.matcher(station.run("service:list -a"))
                .results()
                .map(id -> id.group())
                .toList();
    }
}
