package org.cellwright.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.karaf.features.BootFinished;
import org.apache.karaf.features.FeaturesService;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartQuery;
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
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/** Ports, bundles and features that come and go under a running server. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerSuite.class)
public class LifecycleIT {
    private static final int BELOW_CELLWRIGHT = 59;
    private static final int RUNNING = 100;

    @Inject
    BundleContext context;

    private Server server;
    private final Set<String> stopped = ConcurrentHashMap.newKeySet();
    private final SynchronousBundleListener stops = event -> {
        if (event.getType() == BundleEvent.STOPPING) {
            stopped.add(event.getBundle().getSymbolicName());
        }
    };

    @Configuration
    public Option[] container() throws IOException {
        return ContainerOptions.standard();
    }

    @Before
    public void watchBundles() {
        server = new Server(context);
        server.service(BootFinished.class);
        context.addBundleListener(stops);
    }

    @After
    public void removeDevices() throws IOException {
        context.removeBundleListener(stops);
        server.removeDevices();
    }

    @Test
    public void aPortMayAppearLateVanishAndReturn() throws Exception {
        try (SerialCell cell = SerialCell.unplugged(server)) {
            server.awaitState("table", DeviceState.OFFLINE, cell.table.port() + " does not exist");
            server.awaitState("marker", DeviceState.OFFLINE, cell.marker.port() + " does not exist");
            cell.table.plugIn();
            cell.marker.plugIn();
            cell.awaitOnline();
            server.run("axis:home x y");

            cell.table.unplug();
            cell.marker.unplug();
            server.awaitState("table", DeviceState.OFFLINE);
            server.awaitState("marker", DeviceState.OFFLINE);
            assertThatThrownBy(() -> server.run("axis:move x=1")).hasMessageContaining("LINK_LOST");

            // In the other order, so that each is likely to get the other's device node.
            cell.marker.plugIn();
            cell.table.plugIn();
            assertWorks(cell, 1);
        }
    }

    @Test
    public void devicesReturnAfterEachUpdateWithPortsOpen() throws Exception {
        try (SerialCell cell = SerialCell.online(server)) {
            server.run("axis:home x y");
            int round = 0;
            // jSerialComm twice, because it is the second reload of its native library that fails by default.
            for (String name : List.of(
                    "org.cellwright.driver.sms60",
                    "org.cellwright.driver.e10",
                    "org.cellwright.transport.serial",
                    "com.fazecast.jSerialComm",
                    "com.fazecast.jSerialComm")) {
                stopped.clear();
                updateAndRefresh(server.bundle(name));

                assertWorks(cell, ++round);
                assertThat(stopped).contains(name).isSubsetOf(name, "org.cellwright.transport.serial");
            }
        }
    }

    @Test
    public void removingAndInstallingFeaturesDisturbsNoOtherBundle() throws Exception {
        FeaturesService features = server.service(FeaturesService.class);
        try (SerialCell cell = SerialCell.online(server)) {
            Optional<DeviceStatus> table = server.status("table");

            features.uninstallFeature("cellwright-transport-gpib");
            features.uninstallFeature("cellwright-driver-e10");
            server.awaitState("marker", DeviceState.MISCONFIGURED, "e10");
            features.installFeature("cellwright-transport-gpib");
            features.installFeature("cellwright-driver-e10");
            cell.awaitOnline();

            assertThat(stopped).containsExactlyInAnyOrder("org.cellwright.transport.gpib", "org.cellwright.driver.e10");
            assertThat(server.status("table")).isEqualTo(table);
        }
    }

    @Test
    public void aDeviceIsReachedOverTcp() throws Exception {
        Simulation far = server.service(Simulators.class).start("sms60", "far", "sim:?speedup=10");
        try (TcpService port = far.serve(0)) {
            server.run("device:add sms60 far port=" + port.address() + " axis.1.name=z");
            server.awaitState("far", DeviceState.ONLINE);

            server.run("axis:home z");
            server.run("axis:move z=300");

            assertThat(far.state()).containsEntry("axis.1.position", "300");
        }
    }

    /** Falling start levels are how the framework shuts down; the test stays below where they stop. */
    @Test
    public void shuttingDownLetsTheMarkEndAndRecordsIt() throws Exception {
        Stream.of(context.getBundles())
                .filter(bundle -> !bundle.getSymbolicName().startsWith("org.cellwright."))
                .map(bundle -> bundle.adapt(BundleStartLevel.class))
                .filter(level -> level.getStartLevel() > BELOW_CELLWRIGHT)
                .forEach(level -> level.setStartLevel(BELOW_CELLWRIGHT));
        int earlier = server.service(Journal.class).find(PartQuery.all()).size();
        try (SerialCell cell = SerialCell.online(server)) {
            cell.holdNextMark();
            Future<String> job = server.start(SerialCell.MAIN_JOB);
            cell.awaitHeld(job, 1);

            Future<FrameworkEvent> down = moveTo(BELOW_CELLWRIGHT);
            try {
                Server.await().until(() -> context.getServiceReference("org.cellwright.jobs.Jobs") == null);
                cell.releaseMark();
                down.get(Server.PATIENCE_SECONDS, TimeUnit.SECONDS);
            } finally {
                moveTo(RUNNING).get(Server.PATIENCE_SECONDS, TimeUnit.SECONDS);
            }

            assertThat(cell.marks())
                    .singleElement()
                    .asString()
                    .contains("Müller")
                    .doesNotContain("partial");
            assertThat(server.service(Journal.class).find(PartQuery.all()))
                    .hasSize(earlier + 1)
                    .last()
                    .extracting(Part::outcome)
                    .isEqualTo(Outcome.MARKED);
            cell.assertNoViolations();
        }
    }

    /** The table is not homed again: its controller still vouches for the reference. */
    private void assertWorks(SerialCell cell, int round) throws Exception {
        cell.awaitOnline();
        server.run("axis:move x=" + round);
        server.run("mark:run marker PLATE SN=00" + round);

        assertThat(cell.tablePosition()).startsWith(Integer.toString(5000 * round));
        assertThat(cell.marks()).hasSize(round).endsWith("plate 1: 00" + round);
        cell.assertNoViolations();
    }

    private void updateAndRefresh(Bundle bundle) throws Exception {
        bundle.update();
        CompletableFuture<FrameworkEvent> refreshed = new CompletableFuture<>();
        context.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(List.of(bundle), refreshed::complete);
        refreshed.get(Server.PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    private Future<FrameworkEvent> moveTo(int level) {
        CompletableFuture<FrameworkEvent> reached = new CompletableFuture<>();
        context.getBundle(0).adapt(FrameworkStartLevel.class).setStartLevel(level, reached::complete);
        return reached;
    }
}
