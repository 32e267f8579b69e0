package org.cellwright.journal.internal;

import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.health.HealthCheck;
import org.cellwright.journal.Journal;
import org.cellwright.journal.JournalMove;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Offers the journal's services. They are registered by hand, because a component's own would carry its settings as
 * properties, the password among them.
 */
@Component(
        service = {},
        immediate = true,
        configurationPid = JournalSettings.PID,
        configurationPolicy = ConfigurationPolicy.OPTIONAL)
public final class JournalComponent {
    private static final Logger LOG = LoggerFactory.getLogger(JournalComponent.class);

    private final SqlJournal journal;
    private final List<ServiceRegistration<?>> registrations;

    @Activate
    public JournalComponent(BundleContext context, Map<String, Object> properties) {
        journal = new SqlJournal(
                folder(context, "karaf.base", "."),
                folder(context, "karaf.etc", "etc"),
                properties,
                Clock.system(ZoneId.systemDefault()));
        Thread opener = new Thread(this::openEarly, "cellwright-journal-open");
        opener.setDaemon(true);
        opener.start();
        registrations = List.of(
                context.registerService(HealthCheck.class, journal::findings, null),
                context.registerService(JournalMove.class, journal::move, null),
                context.registerService(Journal.class, journal, null));
    }

    /** The services go first, so that jobs end while their records can still be written. */
    @Deactivate
    public void deactivate() {
        registrations.forEach(ServiceRegistration::unregister);
        journal.close();
    }

    private static Path folder(BundleContext context, String property, String fallback) {
        return Path.of(Objects.requireNonNullElse(context.getProperty(property), fallback));
    }

    /** Settles what a crash left open, and spares the first job the wait. */
    private void openEarly() {
        try {
            journal.checkWritable();
        } catch (CellwrightException e) {
            if (journal.needsLogging()) {
                LOG.warn("{}", e.describe());
            }
        }
    }
}
