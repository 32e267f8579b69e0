package org.cellwright.config.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Driver;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.text.Words;
import org.cellwright.config.DeviceFiles;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Applies the files in {@code etc/} on activation, and follows them from then on. */
@Component(immediate = true, service = DeviceFiles.class)
public final class ConfigComponent implements DeviceFiles {
    private static final Logger LOG = LoggerFactory.getLogger(ConfigComponent.class);

    private final EtcFiles files;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread watcher;

    /** Optional, because the equipment is made from what this component publishes. */
    @Reference(
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable Equipment equipment;

    @Activate
    public ConfigComponent(BundleContext context, @Reference ConfigurationAdmin admin) {
        Placeholders placeholders = new Placeholders(
                name -> Optional.ofNullable(context.getProperty(name)),
                name -> Optional.ofNullable(System.getenv(name)));
        Path folder = Path.of(placeholders.fill("karaf.etc")).toAbsolutePath().normalize();
        Loader loader = new Loader(folder, placeholders, admin, this::families, LOG::warn);
        files = new EtcFiles(folder, loader, this::driver);
        loader.look();
        watcher = new Thread(() -> follow(loader), "cellwright-config");
        watcher.setDaemon(true);
        watcher.start();
    }

    private void follow(Loader loader) {
        try {
            while (!closed.await(loader.pauseMillis(), TimeUnit.MILLISECONDS)) {
                loader.look();
            }
        } catch (InterruptedException e) {
            LOG.warn("The configuration files are no longer followed", e);
        }
    }

    /** The configurations stay, so that an update of this bundle disturbs no device. */
    @Deactivate
    void close() throws InterruptedException {
        // No interrupt: it would make a file that is being read look unreadable.
        closed.countDown();
        watcher.join(5000);
        if (watcher.isAlive()) {
            LOG.warn("Reading the configuration files has not ended");
        }
    }

    @Override
    public Path add(String family, String name, Map<String, String> settings) {
        return files.add(family, name, settings);
    }

    @Override
    public Path remove(String family, String name) {
        return files.remove(family, name);
    }

    private Set<String> families() {
        Equipment present = equipment;
        return present == null
                ? Set.of()
                : present.drivers().stream().map(Driver::family).collect(Collectors.toSet());
    }

    private Driver driver(String family) {
        Equipment present = equipment;
        if (present == null) {
            throw new CellwrightException(
                    Reason.NOT_FOUND, "No driver is running; install the feature of the driver " + Words.quote(family));
        }
        return present.driver(family);
    }
}
