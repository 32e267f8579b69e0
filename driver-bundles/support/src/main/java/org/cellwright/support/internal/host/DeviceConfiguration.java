package org.cellwright.support.internal.host;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.cellwright.support.internal.settings.FileSettings;

/** What one {@code cellwright.<family>-<name>.cfg} says. */
public record DeviceConfiguration(String family, String name, Map<String, String> properties) {
    /** Files that are named like a device's but belong to a platform bundle. */
    static final Set<String> NOT_FAMILIES = Set.of("cell", "laserbridge");

    public DeviceConfiguration {
        properties = Map.copyOf(properties);
    }

    /** The file's real name where it is known, since a misnamed one must be found by it. */
    String fileName() {
        String uri = properties.get("felix.fileinstall.filename");
        return uri != null
                ? URLDecoder.decode(
                        uri.substring(uri.lastIndexOf('/') + 1)
                                .replace("+", "%2B")
                                .replaceAll("%(?!\\p{XDigit}{2})", "%25"),
                        StandardCharsets.UTF_8)
                : "cellwright." + family + "-" + name + ".cfg";
    }

    String port() {
        return new FileSettings(properties).get("port", Function.identity()).orElse("");
    }
}
