package org.cellwright.config;

import java.nio.file.Path;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** Adds and removes the configuration files of devices. A change is published before the method returns. */
@ProviderType
public interface DeviceFiles {
    /**
     * Has the driver check the settings, and writes them as a new file from which each reads back exactly.
     *
     * @return the file written
     * @throws CellwrightException if the name, the family or a setting is wrong, or as {@link Reason#DUPLICATE} if the
     *     device has a file; nothing has been written
     */
    Path add(String family, String name, Map<String, String> settings);

    /**
     * Renames a device's file to {@code <file>.removed}, with a number after it if that exists.
     *
     * @return the file that now holds the content
     * @throws CellwrightException {@link Reason#NOT_FOUND} or {@link Reason#STORAGE}
     */
    Path remove(String family, String name);
}
