package org.cellwright.opcua.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellwright.access.Accounts;
import org.cellwright.access.AuditLog;
import org.cellwright.api.device.DeviceListener;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.health.Finding;
import org.cellwright.api.health.HealthCheck;
import org.cellwright.api.io.LineListener;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.marking.MarkListener;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.motion.AxisListener;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.Motion;
import org.cellwright.cell.CellListener;
import org.cellwright.cell.CellStop;
import org.cellwright.cell.Cells;
import org.cellwright.jobs.Jobs;
import org.cellwright.journal.Journal;
import org.cellwright.opcua.internal.model.Services;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Exists only while {@code etc/cellwright.opcua.cfg} does. */
@Component(
        service = {
            HealthCheck.class,
            ServerStatus.Source.class,
            DeviceListener.class,
            AxisListener.class,
            LineListener.class,
            MarkListener.class,
            CellListener.class
        },
        immediate = true,
        configurationPid = OpcUaSettings.PID,
        configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class OpcUaComponent
        implements Services,
                HealthCheck,
                ServerStatus.Source,
                DeviceListener,
                AxisListener,
                LineListener,
                MarkListener,
                CellListener {
    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable Accounts accounts;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable AuditLog auditLog;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable Equipment equipment;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable Motion motion;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable Cells cells;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable Journal journal;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable Jobs jobs;

    private final Keeper keeper;

    @Activate
    public OpcUaComponent(BundleContext context) {
        keeper = new Keeper(Path.of(context.getProperty("karaf.base")), this);
    }

    @Activate
    void activate(Map<String, Object> properties) {
        keeper.start(properties);
    }

    @Modified
    void modified(Map<String, Object> properties) {
        keeper.reconfigure(properties);
    }

    @Deactivate
    void deactivate() {
        keeper.close();
    }

    @Override
    public <T> Optional<T> find(Class<T> type) {
        return Stream.of(accounts, auditLog, equipment, motion, cells, journal, jobs)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    @Override
    public List<Finding> findings() {
        return keeper.findings();
    }

    @Override
    public ServerStatus status() {
        return keeper.status();
    }

    @Override
    public void statusChanged(String device, DeviceStatus status) {
        keeper.changed();
    }

    @Override
    public void axisChanged(String axis, AxisStatus status) {
        keeper.changed();
    }

    @Override
    public void lineChanged(String device, LineStatus line) {
        keeper.changed();
    }

    @Override
    public void markChanged(String head, MarkRequest request, MarkPhase phase) {
        keeper.changed();
    }

    @Override
    public void cellStopped(CellStop stop) {
        keeper.changed();
    }
}
