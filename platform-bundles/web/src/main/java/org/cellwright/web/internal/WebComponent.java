package org.cellwright.web.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cellwright.access.Accounts;
import org.cellwright.access.AuditLog;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.health.Finding;
import org.cellwright.api.health.HealthCheck;
import org.cellwright.api.motion.Motion;
import org.cellwright.cell.Cells;
import org.cellwright.jobs.Jobs;
import org.cellwright.journal.Journal;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the site on the port that its file names. A wrong file leaves it off, and never on some other port. */
@Component(service = HealthCheck.class, immediate = true, configurationPid = WebSettings.PID)
public final class WebComponent implements HealthCheck, Services {
    private static final Logger LOG = LoggerFactory.getLogger(WebComponent.class);
    private static final String FILE = "etc/" + WebSettings.PID + ".cfg";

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

    private final ScheduledExecutorService keeper = Threads.timer("port");
    private final BundleContext context;
    private final Site site = new Site(this, System::nanoTime);
    private volatile Map<String, Object> wanted;
    private volatile Optional<Finding> finding = Optional.empty();

    /** The keeper's thread alone uses these. */
    private @Nullable Listener listener;

    private @Nullable Map<String, Object> applied;

    @Activate
    public WebComponent(BundleContext context, Map<String, Object> properties) {
        this.context = context;
        wanted = properties;
    }

    @Activate
    void activate() {
        var unused = keeper.scheduleWithFixedDelay(this::listen, 0, 2, TimeUnit.SECONDS);
    }

    @Modified
    void modified(Map<String, Object> properties) {
        wanted = properties;
        keeper.execute(this::listen);
    }

    @Deactivate
    void deactivate() throws InterruptedException {
        keeper.execute(this::stopListening);
        keeper.shutdown();
        var unused = keeper.awaitTermination(10, TimeUnit.SECONDS);
        site.close();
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
        return finding.stream().toList();
    }

    private void listen() {
        Map<String, Object> properties = wanted;
        if (properties.equals(applied)) {
            return;
        }
        stopListening();
        if (!properties.containsKey("service.pid")
                && Files.exists(Path.of(context.getProperty("karaf.etc"), WebSettings.PID + ".cfg"))) {
            // It is about to be loaded, or has just been removed. The defaults could be plain HTTP in place of TLS.
            return;
        }
        try {
            WebSettings settings = WebSettings.read(Path.of(context.getProperty("karaf.base")), properties);
            try {
                listener = new Listener(settings, site.router());
            } catch (IOException e) {
                off(
                        "Nothing can listen on " + settings.address() + ": " + e.getMessage(),
                        "Free the port, or name another");
                return;
            }
            applied = properties;
            LOG.info("The operator page is at {}", settings.address());
            finding = Optional.of(Finding.warning(
                            FILE, "Passwords reach " + settings.address() + " unencrypted", "Set keystore, for TLS"))
                    .filter(warning -> settings.isExposed());
        } catch (CellwrightException e) {
            off(Objects.toString(e.getMessage()), "Correct the file");
        } catch (RuntimeException | LinkageError e) {
            applied = properties;
            LOG.error("The web server has met a defect", e);
            off("The web server has met a defect: " + e, "See log:display");
        }
    }

    private void off(String problem, String cure) {
        Optional<Finding> now = Optional.of(Finding.error(FILE, problem, cure));
        if (!now.equals(finding)) {
            LOG.warn("The operator page and the HTTP API are off. {}", problem);
        }
        finding = now;
    }

    private void stopListening() {
        if (listener != null) {
            listener.close();
        }
        listener = null;
        applied = null;
    }
}
