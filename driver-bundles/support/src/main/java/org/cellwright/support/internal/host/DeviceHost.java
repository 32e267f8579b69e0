package org.cellwright.support.internal.host;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.equipment.PortProbe;
import org.cellwright.api.motion.Motion;
import org.cellwright.api.text.Durations;
import org.cellwright.api.transport.Transport;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.support.internal.axis.JointMotion;
import org.cellwright.support.internal.line.Bus;
import org.cellwright.support.internal.line.StatusLight;
import org.cellwright.support.internal.whiteboard.Defect;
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

    /** Longer than a device may take to leave, once its users have had their time. */
    private static final Duration LONGEST_LEAVE = Duration.ofSeconds(50);

    private final Whiteboard whiteboard;
    private final Directory directory;
    private final Claims claims = new Claims();
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(task -> Threads.daemon("cellwright-devices", task));
    private final List<Transport> transports = new CopyOnWriteArrayList<>();
    private final Drivers drivers = new Drivers();
    private final AtomicInteger unbundled = new AtomicInteger();
    private final Map<String, DeviceConfiguration> configurations = new TreeMap<>();
    private final Map<String, Running> running = new HashMap<>();
    private final Map<String, MisconfiguredDevice> misconfigured = new HashMap<>();
    private boolean closing;

    private record Running(Plan plan, AtomicBoolean leaving, CompletableFuture<Void> gone) {}

    public DeviceHost(Whiteboard whiteboard, Registry registry) {
        this.whiteboard = whiteboard;
        this.directory = new Directory(registry, drivers::statuses);
        long period = Bus.lookPeriod(whiteboard.patience().hang()).toNanos();
        var unused = thread.scheduleWithFixedDelay(this::lookAfterLines, period, period, TimeUnit.NANOSECONDS);
    }

    public Equipment equipment() {
        return directory;
    }

    public Motion motion() {
        return new JointMotion(directory, whiteboard, Caller.ANONYMOUS);
    }

    public PortProbe probe() {
        return new Prober(whiteboard, claims, drivers.used(), transports, () -> change(() -> {}));
    }

    public void configure(String id, DeviceConfiguration configuration) {
        change(() -> configurations.put(id, configuration));
    }

    public void unconfigure(String id) {
        change(() -> configurations.remove(id));
    }

    /** For a driver outside any bundle. Of two for one family, the later is used. */
    public void addDriver(DeviceDriver driver) {
        addDriver(driver, new Origin(0, "unbundled", "0.0." + unbundled.incrementAndGet()));
    }

    /** Returns once the driver has described itself, or has had its time for that. Empty if it is broken. */
    Optional<VettedDriver> addDriver(DeviceDriver driver, Origin origin) {
        Offer offer = new Offer(driver, origin, whiteboard, () -> change(() -> {}));
        offer.vet();
        change(() -> drivers.add(offer));
        return offer.vetted();
    }

    /** Returns when its devices have left, since its classes are about to go. */
    public void removeDriver(DeviceDriver driver) {
        List<VettedDriver> removed = new ArrayList<>();
        changeAndWait(() -> removed.addAll(drivers.remove(driver)), plan -> removed.contains(plan.driver()));
    }

    /** Lists a device that another bundle runs. */
    public void addGuest(Device device) {
        directory.guests().add(device);
    }

    public void removeGuest(Device device) {
        directory.guests().remove(device);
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
                    closing = true;
                    whiteboard.departures().hurry();
                    configurations.clear();
                    drivers.clear();
                },
                plan -> true);
        thread.shutdown();
    }

    private boolean change(Runnable change) {
        try {
            thread.execute(() -> {
                try {
                    change.run();
                    reconcile();
                } catch (RuntimeException | Error e) {
                    LOG.error("The devices could not be brought up to date", Defect.of(e));
                }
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
        Duration longest = LONGEST_LEAVE.plus(whiteboard.patience().departure());
        try {
            if (accepted) {
                done.get(longest.toNanos(), TimeUnit.NANOSECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            LOG.warn("Devices did not leave within {}", Durations.format(longest));
        }
    }

    private void reconcile() {
        drivers.choose(directory::withdrawDriver, this::publish);
        running.forEach((id, device) -> whyToLeave(id, device.plan())
                .filter(cause -> !device.leaving().getAndSet(true))
                .ifPresent(cause -> dismiss(id, device, cause)));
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

    /** Empty while it may stay. */
    private Optional<String> whyToLeave(String id, Plan plan) {
        DeviceConfiguration wanted = configurations.get(id);
        if (!plan.configuration().equals(wanted)) {
            return Optional.of(wanted == null ? "its file has been removed" : "its file has changed");
        } else if (!drivers.used().contains(plan.driver())) {
            return Optional.of("its driver is being updated or removed");
        } else if (!transports.contains(plan.transport())) {
            return Optional.of("its transport is being updated or removed");
        }
        return plan.assembly().mayRestart() ? Optional.of("its line has hung") : Optional.empty();
    }

    private void dismiss(String id, Running device, String cause) {
        Plan plan = device.plan();
        CompletableFuture<Void> ready = closing
                ? CompletableFuture.completedFuture(null)
                : whiteboard.departures().announce(plan.configuration().name(), cause, device.gone());
        Futures.then(ready, all -> Futures.then(plan.assembly().leave(), left -> change(() -> replace(id, device))));
    }

    private void lookAfterLines() {
        claims.buses().forEach(Bus::lookAfter);
        if (running.values().stream()
                .anyMatch(device -> device.plan().assembly().mayRestart())) {
            change(() -> {});
        }
    }

    private void publish(VettedDriver driver) {
        directory.publish(new DriverService(
                driver, wanted -> claims.check(Plan.of(wanted, driver, transports, whiteboard, () -> {}))));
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
                    configuration,
                    drivers.of(configuration.family()),
                    transports,
                    whiteboard,
                    () -> change(() -> republish(id)));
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
            MisconfiguredDevice device =
                    new MisconfiguredDevice(configuration, light.status(), whiteboard, Caller.ANONYMOUS);
            misconfigured.put(id, device);
            directory.publish(id, Services.of(device));
        }
    }
}
