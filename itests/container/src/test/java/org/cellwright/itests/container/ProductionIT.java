package org.cellwright.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.itests.container.Server.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.karaf.features.BootFinished;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.Simulators;
import org.cellwright.simulator.TcpService;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerSuite;
import org.osgi.framework.BundleContext;

/** Jobs together with the real drivers, cells and a reader. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerSuite.class)
public class ProductionIT {
    private static final String MARK =
            "  - mark: {head: marker, layout: [{datamatrix: \"${SN}\", at: [10, 10], size: 10}]}";

    @Inject
    BundleContext context;

    private Server server;

    @Configuration
    public Option[] container() throws IOException {
        return ContainerOptions.standard();
    }

    @Before
    public void awaitBoot() {
        server = new Server(context);
        server.service(BootFinished.class);
    }

    @After
    public void removeDevices() throws IOException {
        server.removeDevices();
    }

    /** Each test has an address, and so a simulator, of its own. */
    private Simulation marker(int speedup, String... more) throws IOException {
        server.connect(
                "e10",
                "marker",
                Stream.concat(Stream.of("port = sim:?speedup=" + speedup), Stream.of(more))
                        .toArray(String[]::new));
        return server.simulation("marker");
    }

    private void recipe(String name, String... steps) throws IOException {
        Files.writeString(
                server.file("recipes/" + name + ".yaml"),
                "format: 1\nvariables:\n  SN: {counter: " + name + ", digits: 4}\nsteps:\n" + String.join("\n", steps)
                        + "\n");
    }

    private MotionAxis x() {
        return server.service(Equipment.class).axis("x");
    }

    @Test
    public void partsAreReadBackAndAMismatchEndsTheJob() throws Exception {
        Simulation marker = marker(20, "output.1.name = clamp");
        server.connect("mt2", "table", "port = sim:?speedup=20", "axis.1.name = x");
        server.connect("reader", "camera", "port = sim:", "trigger = LON<CR>");
        server.simulation("camera").inject("show", Map.of("code", "0001"));
        server.simulation("camera").inject("show", Map.of("code", "0007"));
        recipe(
                "read",
                "  - home: [x]",
                "  - parallel: [{move: {x: 200}}, {set: {clamp: on}}]",
                MARK,
                "  - verify: {reader: camera, expect: \"${SN}\"}");

        assertThatThrownBy(() -> server.run("job:run read --count 3")).hasMessageContaining("0007");

        assertThat(marker.state()).containsEntry("starts", "2");
        assertThat(server.run("journal:find SN=0002 --json")).contains("\"marked\"", "0007");
        assertThat(marker.violations()).isEmpty();
    }

    @Test
    public void anOpeningDoorStopsTheJobAndNothingRestartsUntilAReset() throws Exception {
        Simulation marker = marker(21, "input.4.name = door_closed");
        marker.setInput(4, true);
        server.connect("sms60", "table", "port = sim:?speedup=21", "axis.1.name = x", "axis.1.speed = 50");
        server.configure("cell", "line", "devices = table, marker", "interlock.door = door_closed");
        await().until(() -> server.run("cell:status").contains("door")
                && server.run("cell:status").contains("READY"));
        recipe("door", "  - home: [x]", MARK, "  - move: {x: 900000}");

        Future<String> job = server.start("job:run door");
        await().until(() -> x().status().moving()
                && x().status().position().orElse(0) > 0
                && x().status().homed());
        marker.setInput(4, false);

        assertThatThrownBy(job::get).hasMessageContaining("door");
        assertThat(x().status().moving()).isFalse();
        assertThatThrownBy(() -> server.run("cell:reset")).hasMessageContaining("INTERLOCK");
        marker.setInput(4, true);
        server.run("io:wait door_closed=on");
        assertThatThrownBy(() -> server.run("axis:move x=0")).hasMessageContaining("cell:reset");
        server.run("cell:reset");
        server.run("axis:move x=0 --speed 100000");
        assertThat(marker.state()).containsEntry("starts", "1");
    }

    @Test
    public void aMarkWhoseEndIsLostIsUnknownUntilAPersonDecides() throws Exception {
        Simulation marker = marker(22, "markTimeout = 1s");
        recipe("lost", MARK);
        marker.inject("lose-end");

        assertThatThrownBy(() -> server.run("job:run lost --count 2")).hasMessageContaining("unknown");
        assertThatThrownBy(() -> server.run("job:run lost")).hasMessageContaining("journal:resolve");
        assertThat(marker.state()).containsEntry("starts", "1");

        Matcher part =
                Pattern.compile("\"id\" ?: ?(\\d+)").matcher(server.run("journal:find --outcome unknown --json"));
        Matcher job =
                Pattern.compile("\"job\" ?: ?\"([^\"]+)").matcher(server.run("journal:find --outcome unknown --json"));
        assertThat(part.find() && job.find()).isTrue();
        server.run("journal:resolve " + part.group(1) + " marked");
        server.run("job:resume " + job.group(1));

        assertThat(marker.state())
                .containsEntry("mark.1.text", "0001")
                .containsEntry("mark.2.text", "0002")
                .containsEntry("starts", "2");
    }

    @Test
    public void codesThatTheHeadCannotEncodeAreRefusedByTheCheck() throws Exception {
        Simulation marker = marker(23);
        for (String code : List.of("{gs1: {01: \"09506000134352\"}}", "{uid: {17V: 0CVA5, 1P: AB, S: \"1\"}}")) {
            Files.writeString(
                    server.file("recipes/code.yaml"),
                    "format: 1\nvariables:\n  SN: " + code + "\nsteps:\n" + MARK + "\n");
            assertThatThrownBy(() -> server.run("job:run code")).hasMessageContaining("marker");
        }
        assertThat(marker.state()).containsEntry("starts", "0");
    }

    @Test
    public void anE10IsFoundAndItsFileGoesDownAndUpAgain() throws Exception {
        Simulation spare = server.service(Simulators.class).start("e10", "spare", "sim:?speedup=10");
        try (TcpService served = spare.serve(0)) {
            String port = "tcp://127.0.0.1:" + served.port();
            assertThat(server.run("device:probe " + port + " --yes")).contains("device:add e10");
            server.connect("e10", "marker", "port = " + port);
            Path file = server.file("plate.bin");

            server.run("mark:download marker PLATE '" + file + "'");
            server.run("mark:delete marker PLATE");
            server.run("mark:upload marker COPY '" + file + "'");
            server.run("mark:run marker COPY SN=000123");

            assertThat(server.run("mark:files marker")).contains("COPY").doesNotContain("PLATE");
            assertThat(spare.state()).containsEntry("mark.1.text", "000123");
            server.removeDevices();
        }
    }
}
