package org.cellwright.itests.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.Simulators;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** The server that a test runs inside. */
record Server(BundleContext context) {
    /** Generous, because only a failing test waits this long. */
    static final long PATIENCE_SECONDS = 60;

    static ConditionFactory await() {
        return Awaitility.await()
                .dontCatchUncaughtExceptions()
                .pollInterval(20, TimeUnit.MILLISECONDS)
                .atMost(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    <T> T service(Class<T> type) {
        return await().until(
                        () -> Optional.ofNullable(context.getServiceReference(type))
                                .map(context::getService),
                        Optional::isPresent)
                .orElseThrow();
    }

    Bundle bundle(String symbolicName) {
        return Stream.of(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No bundle is named " + symbolicName));
    }

    Path file(String name) {
        return Path.of(context.getProperty("karaf.base"), name);
    }

    /** Runs a shell command, and gives what it printed or throws its failure. */
    String run(String command) throws Exception {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(printed, true, Charset.defaultCharset());
        try (Session session = service(SessionFactory.class).create(InputStream.nullInputStream(), out, out)) {
            session.execute(command);
        }
        return printed.toString(Charset.defaultCharset());
    }

    /** Runs a shell command beside the test. */
    Future<String> start(String command) {
        FutureTask<String> result = new FutureTask<>(() -> run(command));
        Thread thread = new Thread(result, command);
        thread.setDaemon(true);
        thread.start();
        return result;
    }

    Optional<DeviceStatus> status(String device) {
        return service(Equipment.class).devices().stream()
                .filter(each -> each.name().equals(device))
                .findFirst()
                .map(Device::status);
    }

    void awaitState(String device, DeviceState state, String... inMessage) {
        await().untilAsserted(() -> assertThat(status(device)).as(device).hasValueSatisfying(status -> {
            assertThat(status.state()).as("%s: %s", device, status.message()).isEqualTo(state);
            Stream.of(inMessage).forEach(words -> assertThat(status.message()).contains(words));
        }));
    }

    void configure(String kind, String name, String... lines) throws IOException {
        Files.write(file("etc/cellwright." + kind + "-" + name + ".cfg"), List.of(lines));
    }

    void connect(String family, String name, String... lines) throws IOException {
        configure(family, name, lines);
        awaitState(name, DeviceState.ONLINE);
    }

    Simulation simulation(String device) {
        return await().until(() -> service(Simulators.class).find(device), Optional::isPresent)
                .orElseThrow();
    }

    /** Deletes every device's file, and waits until the devices have left. */
    void removeDevices() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(file("etc"), "cellwright.*-*.cfg")) {
            for (Path file : files) {
                Files.delete(file);
            }
        }
        await().untilAsserted(
                        () -> assertThat(service(Equipment.class).devices()).isEmpty());
    }
}
