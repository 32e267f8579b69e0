package org.cellwright.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.itests.container.Server.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.karaf.features.BootFinished;
import org.cellwright.api.device.Driver;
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
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** The motion families, their transports and the laser bridge, as an integrator meets them in the shell. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerSuite.class)
public class MotionIT {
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
    public void noSimulatorSawARuleBroken() throws IOException {
        server.removeDevices();
        // The probed one has heard the other families' queries.
        server.service(Simulators.class).list().stream()
                .filter(simulation -> !simulation.device().equals("spare"))
                .forEach(simulation -> assertThat(simulation.violations())
                        .as(simulation.device())
                        .isEmpty());
    }

    private MotionAxis axis(String name) {
        return server.service(Equipment.class).axis(name);
    }

    private static void awaitState(Simulation simulation, String key, String ending) {
        await().untilAsserted(
                        () -> assertThat(simulation.state().get(key)).as(key).endsWith(ending));
    }

    @Test
    public void aLaserHomesRetargetsAndPositionsAnMt2WhileTheDoorOpensOnTheWay() throws Exception {
        server.connect(
                "mt2",
                "lift",
                "port = sim:?speedup=2",
                "axis.1.name = z",
                "axis.1.stepsPerUnit = 100",
                "axis.1.speed = 10");
        server.connect("e10", "panel", "port = sim:", "input.4.name = door_closed");
        Simulation lift = server.simulation("lift");
        Simulation panel = server.simulation("panel");
        panel.setInput(4, true);
        server.run("io:wait door_closed=on");
        server.configure(
                "laserbridge",
                "laser",
                "port = sim:",
                "axis.3.target = z",
                "axis.3.unitsPerCount = 0.01",
                "door = door_closed");
        Simulation laser = server.simulation("laser");
        await().until(laser::connected);

        laser.inject("home", Map.of("axis", "3"));
        awaitState(laser, "axis.3.arrived", "on");
        assertThat(axis("z").status().homed()).isTrue();

        laser.inject("move", Map.of("axis", "3", "to", "90000"));
        await().until(() -> axis("z").status().position().orElse(0) > 1);
        laser.inject("move", Map.of("axis", "3", "to", "8000"));
        await().until(() -> axis("z").status().position().orElse(0) > 10);

        panel.setInput(4, false);
        awaitState(laser, "axis.3.statuses", "3");
        await().until(() -> !axis("z").status().moving());
        assertThat(Long.parseLong(lift.state().get("axis.1.position"))).isLessThan(8000);
        assertThat(laser.state()).containsEntry("axis.3.arrived", "off");

        panel.setInput(4, true);
        awaitState(laser, "axis.3.statuses", "3 4 0");
        assertThat(lift.state()).containsEntry("axis.1.position", "8000");
        assertThat(laser.state()).containsEntry("axis.3.position", "8000").containsEntry("alarm", "off");
    }

    @Test
    public void oneRequestMovesAxesOfFourFamilies() throws Exception {
        server.connect("sms60", "a", "port = gpib:9@sim:?speedup=10", "axis.1.name = a");
        server.connect("mt2", "b", "port = sim:?speedup=10", "axis.1.name = b");
        server.connect("gcode4", "c", "port = sim:?speedup=10", "axis.1.name = c", "home = zero");
        server.connect("laseraxis", "d", "port = sim:?speedup=10", "axis.1.name = d");

        server.run("axis:home a b c d");
        server.run("axis:move a=4000 b=300 c=12.5 d=700");

        assertThat(Stream.of("a", "b", "c", "d")
                        .map(name -> axis(name).status().position().orElseThrow()))
                .containsExactly(4000.0, 300.0, 12.5, 700.0);
        assertThatThrownBy(() -> server.run("axis:line a=1 b=1")).hasMessageContaining("UNSUPPORTED");
    }

    @Test
    public void aBoardFollowsALineAndAnArc() throws Exception {
        server.connect(
                "gcode4", "board", "port = sim:?speedup=50", "axis.1.name = x", "axis.2.name = y", "home = zero");
        server.run("axis:home x y");

        server.run("axis:line x=10 y=5 --speed 20");
        server.run("axis:arc x=14 y=5 centre.x=12 centre.y=5 --clockwise --speed 20");

        assertThat(axis("x").status().position()).hasValue(14);
        assertThat(axis("y").status().position()).hasValue(5);
    }

    @Test
    public void aProbeFindsTheFamilyAndABackupBringsItsSettingsBack() throws Exception {
        try (TcpService served = server.service(Simulators.class)
                .start("sms60", "spare", "sim:?speedup=10")
                .serve(0)) {
            String port = "tcp://127.0.0.1:" + served.port();
            assertThat(server.run("device:probe " + port + " --yes")).contains("device:add sms60");

            server.run("device:add sms60 table port=" + port);
            Path backup = server.file("table.backup");
            server.run("device:backup table '" + backup + "'");
            server.run("device:set table axis.1.acceleration=10");

            assertThat(server.run("device:restore table '" + backup + "'")).contains("axis.1.acceleration");
            assertThat(server.run("device:send table '?ACC1<CR>'")).contains("5<CR>");
            server.removeDevices();
        }
    }

    @Test
    public void everyDriverHasAMetatypeThatDescribesEachKey() {
        for (Driver driver : server.service(Equipment.class).drivers()) {
            ObjectClassDefinition keys = server.service(MetaTypeService.class)
                    .getMetaTypeInformation(server.bundle("org.cellwright.driver." + driver.family()))
                    .getObjectClassDefinition("cellwright." + driver.family(), null);
            assertThat(keys.getAttributeDefinitions(ObjectClassDefinition.ALL))
                    .allMatch(key -> !key.getDescription().isEmpty())
                    .extracting(AttributeDefinition::getID)
                    .containsExactlyElementsOf(driver.keys());
        }
    }
}
