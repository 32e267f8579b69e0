package org.cellwright.kit;

import java.time.Clock;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionTimeoutException;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.motion.Motion;
import org.cellwright.api.transport.Transport;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.internal.SimTransport;
import org.cellwright.support.internal.host.DeviceConfiguration;
import org.cellwright.support.internal.host.DeviceHost;
import org.cellwright.support.internal.host.Registry;
import org.cellwright.support.internal.whiteboard.Whiteboard;

/** A server with one driver, and simulators for its devices. Closing it lets every device leave. */
public final class Rig implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 20;

    private final DeviceDriver driver;
    private final SimTransport simulators;
    private final Whiteboard whiteboard;
    private final DeviceHost host;

    public Rig(DeviceDriver driver, SimulatorFamily... families) {
        this(Clock.systemUTC(), driver, families);
    }

    /** With another wall clock. */
    public Rig(Clock clock, DeviceDriver driver, SimulatorFamily... families) {
        this(clock, driver, new SimTransport(families));
    }

    private Rig(Clock clock, DeviceDriver driver, SimTransport simulators) {
        this(clock, driver, simulators, simulators);
    }

    Rig(DeviceDriver driver, SimTransport simulators, Transport transport) {
        this(Clock.systemUTC(), driver, simulators, transport);
    }

    private Rig(Clock clock, DeviceDriver driver, SimTransport simulators, Transport transport) {
        this.whiteboard = new Whiteboard(clock);
        this.host = new DeviceHost(whiteboard, new Registry() {
            @Override
            public <S> Subscription register(Class<S> type, S service, Map<String, String> properties) {
                return () -> {};
            }
        });
        this.driver = driver;
        this.simulators = simulators;
        host.addTransport(transport);
        host.addDriver(driver);
    }

    /** The simulator at an address, which a test may prepare before the device connects. */
    public Simulation simulation(String device, String address) {
        return simulators.start(driver.family(), device, address);
    }

    /** Configures a device from lines like {@code axis.1.name = x}, and returns it without waiting for its link. */
    public Device configure(String device, String... lines) {
        Map<String, String> properties = Arrays.stream(lines)
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0].strip(), pair -> pair[1].strip(), (first, last) -> last));
        Optional<Device> before = find(device);
        host.configure(device, new DeviceConfiguration(driver.family(), device, properties));
        until(() -> find(device).isPresent() && !find(device).equals(before));
        return equipment().device(device);
    }

    /** Configures a device and waits until it is online. */
    public Device connect(String device, String... lines) {
        Device configured = configure(device, lines);
        until(configured, DeviceState.ONLINE);
        return configured;
    }

    /** Deletes a device's configuration, and waits until it has left. */
    public void remove(String device) {
        host.unconfigure(device);
        until(() -> find(device).isEmpty());
    }

    public Equipment equipment() {
        return host.equipment();
    }

    /** The {@code sim:} transport, for another transport to stand on. */
    public SimTransport simulators() {
        return simulators;
    }

    public Motion motion() {
        return host.motion();
    }

    public DeviceHost host() {
        return host;
    }

    /** Where guards and listeners are registered. */
    public Whiteboard whiteboard() {
        return whiteboard;
    }

    @Override
    public void close() {
        host.close();
        whiteboard.close();
        simulators.close();
    }

    public static void until(BooleanSupplier condition) {
        Awaitility.await()
                .dontCatchUncaughtExceptions()
                .pollInterval(2, TimeUnit.MILLISECONDS)
                .atMost(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .until(condition::getAsBoolean);
    }

    public static void until(Device device, DeviceState state) {
        try {
            until(() -> device.status().state() == state);
        } catch (ConditionTimeoutException e) {
            throw new AssertionError(device.name() + " did not become " + state + ": " + device.status(), e);
        }
    }

    /** Waits for a future's value, and throws its failure. */
    public static <T> T done(CompletableFuture<T> future) {
        try {
            return future.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw CellwrightException.from(e);
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError("The future did not complete", e);
        }
    }

    /** Waits for a future that must fail. */
    public static CellwrightException failure(CompletableFuture<?> future) {
        Object value;
        try {
            value = done(future);
        } catch (CellwrightException failure) {
            return failure;
        }
        throw new AssertionError("It succeeded, with " + value);
    }

    private Optional<Device> find(String device) {
        return equipment().devices().stream()
                .filter(each -> each.name().equals(device))
                .findAny();
    }
}
