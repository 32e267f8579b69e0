package org.cellwright.laserbridge.internal;

import java.util.ArrayList;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cellwright.api.ServiceProperties;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceListener;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.guard.Guard;
import org.cellwright.api.io.LineListener;
import org.cellwright.api.motion.AxisListener;
import org.cellwright.api.transport.Transport;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.FieldOption;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;

/** One bridge for each configuration. A wrong one still activates, so that its device can say what is wrong. */
@Component(
        service = {},
        immediate = true,
        configurationPid = BridgeSettings.PID,
        configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class BridgeComponent {
    @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    private final List<Transport> transports = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    private final List<Guard> guards = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    private final List<DeviceListener> listeners = new CopyOnWriteArrayList<>();

    private final Bridge bridge;
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

    @Activate
    public BridgeComponent(Map<String, Object> properties, @Reference Equipment equipment) {
        bridge = new Bridge(
                BridgeSettings.read(properties),
                new Server(equipment, transports, guards, listeners),
                System::nanoTime);
    }

    /** Runs once the transports and guards that already exist have been bound. */
    @Activate
    void activate(BundleContext context) {
        Device device = bridge.device();
        Dictionary<String, String> named = FrameworkUtil.asDictionary(Map.of(
                ServiceProperties.NAME, device.name(),
                ServiceProperties.DEVICE, device.name(),
                ServiceProperties.FAMILY, device.family()));
        registrations.add(context.registerService(AxisListener.class, bridge, null));
        registrations.add(context.registerService(LineListener.class, bridge, null));
        registrations.add(context.registerService(DeviceListener.class, bridge, null));
        bridge.start();
        registrations.add(context.registerService(Device.class, device, named));
    }

    @Deactivate
    void deactivate() {
        bridge.close();
        registrations.forEach(ServiceRegistration::unregister);
    }
}
