package org.cellwright.support.internal.host;

import java.util.Map;
import java.util.function.Function;
import org.cellwright.support.internal.settings.FileSettings;

/** What one {@code cellwright.<family>-<name>.cfg} says. */
public record DeviceConfiguration(String family, String name, Map<String, String> properties) {
    public DeviceConfiguration {
        properties = Map.copyOf(properties);
    }

    String fileName() {
        return "cellwright." + family + "-" + name + ".cfg";
    }

    String port() {
        return new FileSettings(properties).get("port", Function.identity()).orElse("");
    }
}
