package org.cellwright.mqtt.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.health.Finding;
import org.cellwright.api.health.HealthCheck;
import org.cellwright.cell.Cells;
import org.cellwright.journal.Journal;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Exists only while {@code etc/cellwright.mqtt.cfg} does. */
@Component(immediate = true, configurationPid = MqttSettings.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class MqttComponent implements HealthCheck {
    private static final Logger LOG = LoggerFactory.getLogger(MqttComponent.class);
    private static final String FILE = "etc/" + MqttSettings.PID + ".cfg";

    private @Nullable Publisher publisher;
    private String wrong = "";

    @Activate
    public MqttComponent(
            BundleContext context,
            Map<String, Object> properties,
            @Reference Journal journal,
            @Reference Equipment equipment,
            @Reference Cells cells) {
        Path base = Path.of(context.getProperty("karaf.base"));
        try {
            MqttSettings settings = MqttSettings.read(base, properties);
            publisher = new Publisher(
                    settings,
                    (clientId, will) -> PahoConnection.open(settings, clientId, will),
                    journal,
                    new RetainedStates(base.resolve("store/mqtt-topics.txt"), System::nanoTime),
                    topics -> Payloads.states(topics, equipment.devices(), cells.list()));
            publisher.start();
        } catch (CellwrightException e) {
            wrong = Objects.toString(e.getMessage());
            LOG.warn("MQTT is off: {}", wrong);
        }
    }

    @Deactivate
    void deactivate() {
        if (publisher != null) {
            publisher.close();
        }
    }

    @Override
    public List<Finding> findings() {
        if (publisher == null) {
            return List.of(Finding.error(FILE, wrong, "Correct the file; until then, records wait in the journal"));
        }
        return publisher.trouble().stream()
                .map(problem ->
                        Finding.error(FILE, problem, "Check the broker and this file; no record is lost meanwhile"))
                .toList();
    }
}
