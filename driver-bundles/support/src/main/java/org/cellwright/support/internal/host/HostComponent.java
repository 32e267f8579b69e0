package org.cellwright.support.internal.host;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.DepartureListener;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceListener;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.equipment.PortProbe;
import org.cellwright.api.guard.Guard;
import org.cellwright.api.io.LineListener;
import org.cellwright.api.marking.MarkListener;
import org.cellwright.api.motion.AxisListener;
import org.cellwright.api.motion.Motion;
import org.cellwright.api.text.Durations;
import org.cellwright.api.transport.Transport;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.support.internal.whiteboard.Patience;
import org.cellwright.support.internal.whiteboard.Whiteboard;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.MetaTypeProvider;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Connects the {@link DeviceHost} to OSGi: configurations and whiteboard services in, devices' services out. */
@Component(
        service = {},
        immediate = true)
public final class HostComponent {
    private static final Logger LOG = LoggerFactory.getLogger(HostComponent.class);
    private static final String PREFIX = "cellwright.";

    private static final String DEPARTURE_TIMEOUT = "cellwright.departureTimeout";

    private final BundleContext context;
    private final ConfigurationAdmin admin;
    private final Whiteboard whiteboard;
    private final DeviceHost host;
    private final Map<ServiceReference<DeviceDriver>, Subscription> metatypes = new ConcurrentHashMap<>();
    private final List<Subscription> registrations = new ArrayList<>();

    @Activate
    public HostComponent(BundleContext context, @Reference ConfigurationAdmin admin) {
        this.context = context;
        this.admin = admin;
        this.whiteboard = new Whiteboard(Clock.systemUTC(), patience(context.getProperty(DEPARTURE_TIMEOUT)));
        this.host = new DeviceHost(whiteboard, this::register);
    }

    private static Patience patience(@Nullable String departure) {
        try {
            return departure == null ? Patience.USUAL : Patience.USUAL.withDeparture(Durations.parse(departure));
        } catch (CellwrightException wrong) {
            LOG.warn("{} is ignored: {}", DEPARTURE_TIMEOUT, wrong.getMessage());
            return Patience.USUAL;
        }
    }

    /** Runs once the guards, drivers and transports that already exist have been bound. */
    @Activate
    void activate() {
        registrations.add(register(ConfigurationListener.class, event -> reload(event.getPid()), Map.of()));
        reload(null);
        registrations.add(register(Equipment.class, host.equipment(), Map.of()));
        registrations.add(register(Motion.class, host.motion(), Map.of()));
        registrations.add(register(PortProbe.class, host.probe(), Map.of()));
    }

    @Deactivate
    void deactivate() {
        registrations.forEach(Subscription::close);
        host.close();
        whiteboard.close();
    }

    /** Reads one configuration again, or all. */
    private synchronized void reload(@Nullable String pid) {
        if (pid != null && !pid.startsWith(PREFIX)) {
            return;
        }
        String filter = pid == null
                ? "(service.factoryPid=" + PREFIX + "*)"
                : "(service.pid=" + pid.replaceAll("[\\\\*()]", "\\\\$0") + ")";
        try {
            Configuration[] found = admin.listConfigurations(filter);
            if (found != null) {
                Arrays.stream(found)
                        .sorted(Comparator.comparing(Configuration::getPid))
                        .forEach(this::apply);
            } else if (pid != null) {
                host.unconfigure(pid);
            }
        } catch (IOException | InvalidSyntaxException | IllegalStateException e) {
            LOG.warn("Could not read the configuration {}: {}", filter, e.toString());
        }
    }

    private void apply(Configuration configuration) {
        String factory = configuration.getFactoryPid();
        Dictionary<String, Object> properties = configuration.getProperties();
        if (factory == null
                || properties == null
                || DeviceConfiguration.NOT_FAMILIES.contains(factory.substring(PREFIX.length()))) {
            return;
        }
        Map<String, String> values = new HashMap<>();
        Collections.list(properties.keys()).forEach(key -> values.put(key, String.valueOf(properties.get(key))));
        String pid = configuration.getPid();
        host.configure(
                pid,
                new DeviceConfiguration(
                        factory.substring(PREFIX.length()), pid.substring(factory.length() + 1), values));
    }

    private <S> Subscription register(Class<S> type, S service, Map<String, String> properties) {
        return register(context, type, service, properties);
    }

    private static <S> Subscription register(
            BundleContext owner, Class<S> type, S service, Map<String, String> properties) {
        try {
            ServiceRegistration<S> registration =
                    owner.registerService(type, service, FrameworkUtil.asDictionary(properties));
            return () -> unregister(registration);
        } catch (IllegalStateException bundleStopped) {
            return () -> {};
        }
    }

    private static void unregister(ServiceRegistration<?> registration) {
        try {
            registration.unregister();
        } catch (IllegalStateException alreadyGone) {
            LOG.debug("The framework had withdrawn {}", registration);
        }
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addDriver(DeviceDriver driver, ServiceReference<DeviceDriver> reference) {
        Bundle bundle = reference.getBundle();
        Origin origin = new Origin(
                bundle.getBundleId(),
                String.valueOf(bundle.getSymbolicName()),
                bundle.getVersion().toString());
        // Registered for the driver's own bundle, which is where the Metatype service looks.
        host.addDriver(driver, origin)
                .map(DriverMetatype::new)
                .ifPresent(metatype -> metatypes.put(
                        reference,
                        register(
                                bundle.getBundleContext(),
                                MetaTypeProvider.class,
                                metatype,
                                Map.of(MetaTypeProvider.METATYPE_FACTORY_PID, metatype.getID()))));
    }

    void removeDriver(DeviceDriver driver, ServiceReference<DeviceDriver> reference) {
        Optional.ofNullable(metatypes.remove(reference)).ifPresent(Subscription::close);
        host.removeDriver(driver);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addDepartureListener(DepartureListener listener) {
        whiteboard.departures().add(listener);
    }

    void removeDepartureListener(DepartureListener listener) {
        whiteboard.departures().remove(listener);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, target = "(!(" + Directory.HOSTED + "=*))")
    void addGuest(Device device) {
        host.addGuest(device);
    }

    void removeGuest(Device device) {
        host.removeGuest(device);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addTransport(Transport transport) {
        host.addTransport(transport);
    }

    void removeTransport(Transport transport) {
        host.removeTransport(transport);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addGuard(Guard guard) {
        whiteboard.addGuard(guard);
    }

    void removeGuard(Guard guard) {
        whiteboard.removeGuard(guard);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addDeviceListener(DeviceListener listener) {
        whiteboard.devices().add(listener);
    }

    void removeDeviceListener(DeviceListener listener) {
        whiteboard.devices().remove(listener);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addAxisListener(AxisListener listener) {
        whiteboard.axes().add(listener);
    }

    void removeAxisListener(AxisListener listener) {
        whiteboard.axes().remove(listener);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addLineListener(LineListener listener) {
        whiteboard.lines().add(listener);
    }

    void removeLineListener(LineListener listener) {
        whiteboard.lines().remove(listener);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addMarkListener(MarkListener listener) {
        whiteboard.marks().add(listener);
    }

    void removeMarkListener(MarkListener listener) {
        whiteboard.marks().remove(listener);
    }
}
