package org.cellwright.support.internal.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.Driver;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.equipment.PortProbe;
import org.cellwright.api.motion.Motion;
import org.cellwright.api.text.Words;
import org.cellwright.api.transport.Transport;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.support.internal.axis.JointMotion;
import org.cellwright.support.internal.line.Bus;
import org.cellwright.support.internal.line.StatusLight;
import org.cellwright.support.internal.whiteboard.Futures;
import org.cellwright.support.internal.whiteboard.Threads;
import org.cellwright.support.internal.whiteboard.Whiteboard;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps one device running for each configuration that has a driver and a transport, and a {@code MISCONFIGURED} one
 * for each that cannot run. When any of the three changes, the device leaves in order and is made anew. Its methods may
 * be called from any thread; the work is done on one of its own, so that no device waits for another to leave.
 */
public final class DeviceHost implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DeviceHost.class);

    /** Longer than a device may take to leave, and shorter than Declarative Services waits for a component. */
    private static final long LONGEST_WAIT_SECONDS = 50;

    private final Whiteboard whiteboard;
    private final Directory directory;
    private final Claims claims = new Claims();
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(task -> Threads.daemon("cellwright-devices", task));
    private final List<Transport> transports = new CopyOnWriteArrayList<>();
    private final List<DeviceDriver> drivers = new ArrayList<>();
    private final Map<String, DeviceDriver> published = new ConcurrentHashMap<>();
    private final Map<String, DeviceConfiguration> configurations = new TreeMap<>();
    private final Map<String, Running> running = new HashMap<>();
    private final Map<String, MisconfiguredDevice> misconfigured = new HashMap<>();

    private record Running(Plan plan, AtomicBoolean leaving, CompletableFuture<Void> gone) {}

    public DeviceHost(Whiteboard whiteboard, Registry registry) {
        this.whiteboard = whiteboard;
        this.directory = new Directory(registry);
    }

    public Equipment equipment() {
        return directory;
    }

    public Motion motion() {
        return new JointMotion(directory, whiteboard, Caller.ANONYMOUS);
    }

    public PortProbe probe() {
        return new Prober(whiteboard, claims, published.values(), transports, () -> change(() -> {}));
    }

    public void configure(String id, DeviceConfiguration configuration) {
        change(() -> configurations.put(id, configuration));
    }

    public void unconfigure(String id) {
        change(() -> configurations.remove(id));
    }

    public void addDriver(DeviceDriver driver) {
        change(() -> drivers.add(driver));
    }

    /** Returns when its devices have left, since its classes are about to go. */
    public void removeDriver(DeviceDriver driver) {
        changeAndWait(() -> drivers.remove(driver), plan -> plan.driver().equals(driver));
    }

    public void addTransport(Transport transport) {
        change(() -> transports.add(transport));
    }

    /** Returns when the devices on it have left. */
    public void removeTransport(Transport transport) {
        changeAndWait(
                () -> transports.remove(transport), plan -> plan.transport().equals(transport));
    }

    /** Returns when every device has left. */
    @Override
    public void close() {
        changeAndWait(
                () -> {
                    configurations.clear();
                    drivers.clear();
                },
                plan -> true);
        thread.shutdown();
    }

    private boolean change(Runnable change) {
        try {
            thread.execute(() -> {
                change.run();
                reconcile();
            });
            return true;
        } catch (RejectedExecutionException closed) {
            return false;
        }
    }

    private void changeAndWait(Runnable change, Predicate<Plan> affected) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        boolean accepted = change(() -> {
            change.run();
            List<CompletableFuture<Void>> leaving = running.values().stream()
                    .filter(device -> affected.test(device.plan()))
                    .map(Running::gone)
                    .toList();
            reconcile();
            Futures.whenAll(leaving, done);
        });
        try {
            if (accepted) {
                done.get(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            LOG.warn("Devices did not leave within {} s", LONGEST_WAIT_SECONDS);
        }
    }

    private void reconcile() {
        reconcileDrivers();
        running.forEach((id, device) -> {
            Plan plan = device.plan();
            boolean current = plan.configuration().equals(configurations.get(id))
                    && plan.driver().equals(published.get(plan.configuration().family()))
                    && transports.contains(plan.transport());
            if (!current && !device.leaving().getAndSet(true)) {
                Futures.then(plan.assembly().leave(), left -> change(() -> replace(id, device)));
            }
        });
        for (String id : List.copyOf(misconfigured.keySet())) {
            if (!configurations.containsKey(id)) {
                misconfigured.remove(id);
                directory.withdraw(id);
            }
        }
        configurations.forEach((id, configuration) -> {
            if (!running.containsKey(id)) {
                start(id, configuration);
            }
        });
    }

    /** Of two drivers for one family, the one installed last is used. */
    private void reconcileDrivers() {
        Map<String, DeviceDriver> wanted = new HashMap<>();
        drivers.forEach(driver -> wanted.put(driver.family(), driver));
        for (String family : List.copyOf(published.keySet())) {
            if (!Objects.equals(published.get(family), wanted.get(family))) {
                published.remove(family);
                directory.withdrawDriver(family);
            }
        }
        wanted.forEach((family, driver) -> {
            if (published.putIfAbsent(family, driver) == null) {
                directory.publish(new InstalledDriver(driver));
            }
        });
    }

    /** Its successor goes first, so that another file which wants the same names cannot take them in between. */
    private void replace(String id, Running left) {
        running.remove(id);
        claims.giveBack(left.plan());
        DeviceConfiguration next = configurations.get(id);
        if (next == null) {
            directory.withdraw(id);
        } else {
            start(id, next);
        }
        left.gone().complete(null);
    }

    private void start(String id, DeviceConfiguration configuration) {
        Plan plan;
        Bus bus;
        try {
            plan = Plan.of(
                    configuration, driverFor(configuration), transports, whiteboard, () -> change(() -> republish(id)));
            bus = claims.take(plan);
        } catch (CellwrightException wrong) {
            showMisconfigured(id, configuration, wrong.at(configuration.fileName()));
            return;
        }
        misconfigured.remove(id);
        running.put(id, new Running(plan, new AtomicBoolean(), new CompletableFuture<>()));
        plan.assembly().start(bus);
        republish(id);
    }

    private void republish(String id) {
        Running device = running.get(id);
        if (device != null) {
            directory.publish(id, device.plan().assembly().services());
        }
    }

    private void showMisconfigured(String id, DeviceConfiguration configuration, CellwrightException cause) {
        MisconfiguredDevice shown = misconfigured.get(id);
        if (shown == null
                || !shown.configuration().equals(configuration)
                || !shown.status().message().equals(cause.getMessage())) {
            StatusLight light = new StatusLight(configuration.name(), whiteboard);
            light.show(DeviceState.MISCONFIGURED, cause);
            MisconfiguredDevice device = new MisconfiguredDevice(configuration, light.status());
            misconfigured.put(id, device);
            directory.publish(id, Services.of(device));
        }
    }

    private DeviceDriver driverFor(DeviceConfiguration configuration) {
        DeviceDriver driver = published.get(configuration.family());
        if (driver == null) {
            throw new CellwrightException(
                    Reason.NOT_FOUND,
                    "no driver for the family " + Words.quote(configuration.family()) + " is installed; install it, or "
                            + Words.suggest(configuration.family(), new TreeSet<>(published.keySet())));
        }
        return driver;
    }

    private final class InstalledDriver implements Driver {
        private final DeviceDriver driver;

        InstalledDriver(DeviceDriver driver) {
            this.driver = driver;
        }

        @Override
        public String family() {
            return driver.family();
        }

        @Override
        public String description() {
            return driver.description();
        }

        @Override
        public List<String> keys() {
            return List.copyOf(KeyDescriptions.of(driver).keySet());
        }

        @Override
        public void check(String device, Map<String, String> settings) {
            claims.check(Plan.of(
                    new DeviceConfiguration(family(), device, settings), driver, transports, whiteboard, () -> {}));
        }
    }
}
