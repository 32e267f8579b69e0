package org.cellwright.api.device;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What is needed to make a new controller behave as an old one.
 *
 * @param entries settings by their parameter's name, as a user would type them, and whatever else the family stores
 */
@ProviderType
public record Backup(String family, Map<String, String> entries) {
    public Backup {
        entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }
}
