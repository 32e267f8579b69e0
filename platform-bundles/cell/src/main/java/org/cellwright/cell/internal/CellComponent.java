package org.cellwright.cell.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.cellwright.api.device.DeviceListener;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.guard.Guard;
import org.cellwright.api.health.HealthCheck;
import org.cellwright.api.io.LineListener;
import org.cellwright.api.marking.MarkListener;
import org.cellwright.api.motion.AxisListener;
import org.cellwright.cell.CellListener;
import org.cellwright.cell.Cells;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Connects the cells to OSGi. It does not wait for the equipment, so that its guard stands before the first device
 * does, and goes on standing while the devices' bundle is updated.
 */
@Component(
        service = {},
        immediate = true)
public final class CellComponent {
    private static final Logger LOG = LoggerFactory.getLogger(CellComponent.class);
    private static final String FACTORY = "cellwright.cell";

    private final BundleContext context;
    private final ConfigurationAdmin admin;
    private final Plant plant;
    private final AtomicReference<@Nullable Equipment> equipment = new AtomicReference<>();
    private final Deque<ServiceRegistration<?>> registrations = new ArrayDeque<>();

    @Activate
    public CellComponent(BundleContext context, @Reference ConfigurationAdmin admin) {
        this.context = context;
        this.admin = admin;
        this.plant = new Plant(
                Path.of(Objects.requireNonNullElse(context.getProperty("karaf.base"), "."), "store"),
                () -> Optional.ofNullable(equipment.get()).map(Inventory::of).orElse(Inventory.EMPTY),
                System::nanoTime);
    }

    @Activate
    void activate() {
        register(ConfigurationListener.class, event -> {
            if (FACTORY.equals(event.getFactoryPid())) {
                reload();
            }
        });
        reload();
        register(LineListener.class, plant.supervisor());
        register(AxisListener.class, plant.supervisor());
        register(MarkListener.class, plant.supervisor());
        register(DeviceListener.class, plant.supervisor());
        register(Guard.class, plant.guard());
        register(Cells.class, plant.cells());
        register(HealthCheck.class, new CellCheck(plant.cells()));
    }

    @Deactivate
    void deactivate() {
        registrations.forEach(ServiceRegistration::unregister);
        plant.close();
    }

    private <S> void register(Class<S> type, S service) {
        registrations.push(context.registerService(type, service, null));
    }

    private synchronized void reload() {
        Map<String, CellFile> files = new HashMap<>();
        try {
            Configuration[] found = admin.listConfigurations("(service.factoryPid=" + FACTORY + ")");
            for (Configuration configuration : Objects.requireNonNullElse(found, new Configuration[0])) {
                read(configuration).ifPresent(file -> files.put(file.name(), file));
            }
        } catch (IOException | InvalidSyntaxException | IllegalStateException e) {
            LOG.warn("The cells' files could not be read: {}", e.toString());
            plant.supervisor().configure(CellFile.unreadable("unknown", "the configurations cannot be read: " + e));
            return;
        }
        files.values().forEach(plant.supervisor()::configure);
        plant.supervisor().cells().stream()
                .map(Cell::name)
                .filter(name -> !files.containsKey(name))
                .forEach(plant.supervisor()::unconfigure);
    }

    private static Optional<CellFile> read(Configuration configuration) {
        try {
            Dictionary<String, Object> properties = configuration.getProperties();
            if (properties == null) {
                return Optional.empty();
            }
            Map<String, String> values = new HashMap<>();
            Collections.list(properties.keys()).forEach(key -> values.put(key, String.valueOf(properties.get(key))));
            return Optional.of(CellFile.read(configuration.getPid().substring(FACTORY.length() + 1), values));
        } catch (IllegalStateException deletedMeanwhile) {
            return Optional.empty();
        }
    }

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    void setEquipment(Equipment present) {
        equipment.set(present);
        plant.supervisor().review();
    }

    void unsetEquipment(Equipment gone) {
        equipment.compareAndSet(gone, null);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addListener(CellListener listener) {
        plant.audience().add(listener);
    }

    void removeListener(CellListener listener) {
        plant.audience().remove(listener);
    }
}
