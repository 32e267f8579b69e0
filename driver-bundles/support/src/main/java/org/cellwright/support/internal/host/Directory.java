package org.cellwright.support.internal.host;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.ServiceProperties;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.Driver;
import org.cellwright.api.device.DriverStatus;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.reader.CodeReader;
import org.cellwright.api.text.Words;

/** The published drivers and devices, by name. One thread changes it, and any may read it. */
final class Directory implements Equipment {
    /** Marks the services that are registered here, to tell them from other bundles' devices. */
    static final String HOSTED = "cellwright.hosted";

    private final Registry registry;
    private final Supplier<List<DriverStatus>> offers;
    private final Map<String, Driver> drivers = new ConcurrentSkipListMap<>();
    private final Map<String, Services> devices = new ConcurrentSkipListMap<>();
    private final List<Device> guests = new CopyOnWriteArrayList<>();
    private final Map<String, Map<Object, Subscription>> registrations = new HashMap<>();

    /** What has been found since the devices last changed, so that a step does not search a thousand of them. */
    private volatile Map<String, Object> found = new ConcurrentHashMap<>();

    Directory(Registry registry, Supplier<List<DriverStatus>> offers) {
        this.offers = offers;
        this.registry = registry;
    }

    /** The devices of other bundles. Any thread may change them. */
    List<Device> guests() {
        return guests;
    }

    void publish(Driver driver) {
        drivers.put(driver.family(), driver);
        registrations.put(
                "driver " + driver.family(),
                Map.of(
                        driver,
                        registry.register(Driver.class, driver, Map.of(ServiceProperties.FAMILY, driver.family()))));
    }

    void withdrawDriver(String family) {
        drivers.remove(family);
        withdrawAll("driver " + family);
    }

    /** Makes these the services under an id. Those that were already there stay registered. */
    void publish(String id, Services services) {
        Device device = services.device();
        devices.put(id, services);
        found = new ConcurrentHashMap<>();
        Map<Object, Subscription> before = registrations.getOrDefault(id, new HashMap<>());
        Map<Object, Supplier<Subscription>> wanted = new LinkedHashMap<>();
        wanted.put(device, () -> register(Device.class, device, device.name(), device));
        services.axes().forEach(axis -> wanted.put(axis, () -> register(MotionAxis.class, axis, axis.name(), device)));
        services.heads()
                .forEach(head -> wanted.put(head, () -> register(MarkingHead.class, head, head.name(), device)));
        services.ports().forEach(port -> wanted.put(port, () -> register(IoPort.class, port, device.name(), device)));
        services.readers()
                .forEach(reader -> wanted.put(reader, () -> register(CodeReader.class, reader, reader.name(), device)));
        for (Object service : List.copyOf(before.keySet())) {
            if (!wanted.containsKey(service)) {
                requireNonNull(before.remove(service)).close();
            }
        }
        wanted.forEach((service, registration) -> before.computeIfAbsent(service, absent -> registration.get()));
        registrations.put(id, before);
    }

    void withdraw(String id) {
        devices.remove(id);
        found = new ConcurrentHashMap<>();
        withdrawAll(id);
    }

    private void withdrawAll(String id) {
        Map<Object, Subscription> gone = registrations.remove(id);
        if (gone != null) {
            gone.values().forEach(Subscription::close);
        }
    }

    private <S> Subscription register(Class<S> type, S service, String name, Device device) {
        return registry.register(
                type,
                service,
                Map.of(
                        HOSTED,
                        "true",
                        ServiceProperties.NAME,
                        name,
                        ServiceProperties.DEVICE,
                        device.name(),
                        ServiceProperties.FAMILY,
                        device.family()));
    }

    @Override
    public List<Driver> drivers() {
        return List.copyOf(drivers.values());
    }

    @Override
    public List<DriverStatus> driverStatuses() {
        return offers.get();
    }

    @Override
    public List<Device> devices() {
        return Stream.concat(
                        devices.values().stream().map(Services::device),
                        guests.stream().sorted(Comparator.comparing(Device::name)))
                .toList();
    }

    @Override
    public List<MotionAxis> axes() {
        return all(Services::axes);
    }

    @Override
    public List<MarkingHead> heads() {
        return all(Services::heads);
    }

    @Override
    public List<IoPort> ioPorts() {
        return all(Services::ports);
    }

    @Override
    public List<CodeReader> readers() {
        return all(Services::readers);
    }

    @Override
    public CodeReader reader(String name) {
        return recall(CodeReader.class, name, () -> find("reader", name, readers(), CodeReader::name, this::troubles));
    }

    @Override
    public Driver driver(String family) {
        return find("driver", family, drivers(), Driver::family, () -> "");
    }

    /** Of two that share a name, the one that runs. */
    @Override
    public Device device(String name) {
        List<Device> runningFirst = devices().stream()
                .sorted(Comparator.comparing(device -> device instanceof MisconfiguredDevice))
                .toList();
        return find("device", name, runningFirst, Device::name, () -> "");
    }

    @Override
    public MotionAxis axis(String name) {
        return recall(MotionAxis.class, name, () -> find("axis", name, axes(), MotionAxis::name, this::troubles));
    }

    @Override
    public MarkingHead head(String name) {
        return recall(MarkingHead.class, name, () -> find("head", name, heads(), MarkingHead::name, this::troubles));
    }

    @Override
    public IoPort portOf(String line) {
        return recall(IoPort.class, line, () -> findPortOf(line));
    }

    private <T> T recall(Class<T> kind, String name, Supplier<T> search) {
        return kind.cast(
                found.computeIfAbsent(kind.getName() + " " + name.toLowerCase(Locale.ROOT), absent -> search.get()));
    }

    private IoPort findPortOf(String line) {
        List<Map.Entry<String, IoPort>> lines = ioPorts().stream()
                .flatMap(port -> port.lines().stream().map(status -> Map.entry(status.name(), port)))
                .toList();
        return find("line", line, lines, Map.Entry::getKey, this::troubles).getValue();
    }

    static <T> T find(String what, String name, List<T> known, Function<T, String> nameOf, Supplier<String> hint) {
        return known.stream()
                .filter(each -> nameOf.apply(each).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_FOUND,
                        "there is no " + what + " " + Words.quote(name) + "; "
                                + Words.suggest(name, known.stream().map(nameOf).toList()) + hint.get()));
    }

    /** A name is most often missing because its device's file is wrong. */
    private String troubles() {
        return devices().stream()
                .filter(device -> device instanceof MisconfiguredDevice)
                .limit(3)
                .map(device -> " (" + device.status().message() + ")")
                .collect(Collectors.joining());
    }

    private <T> List<T> all(Function<Services, List<T>> kind) {
        return devices.values().stream()
                .flatMap(services -> kind.apply(services).stream())
                .toList();
    }
}
