package org.cellwright.api.device;

import java.util.List;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** An installed driver: one controller family. */
@ProviderType
public interface Driver {
    /** The word in {@code cellwright.<family>-<name>.cfg}. */
    String family();

    /** The controller, in a few words. */
    String description();

    /** The configuration keys that it reads. */
    List<String> keys();

    /**
     * Checks the configuration of a new device without opening its port.
     *
     * @throws CellwrightException {@link Reason#MISCONFIGURED} with each wrong key and what is allowed, or a name or
     *     port that is taken
     */
    void check(String device, Map<String, String> settings);
}
