package org.cellwright.api.equipment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Finds out which family answers on a port. Each driver sends only queries, but what is a query to one controller is
 * noise to another, and nobody can vouch for what an unknown device makes of noise. Warn the user first.
 */
@ProviderType
public interface PortProbe {
    /** The families that can be recognised, in the order in which they are tried. */
    List<String> families();

    /**
     * Tries the families in turn, until one answers. Fails as {@link Reason#BUSY} if a device has the port.
     *
     * @param settings {@code port}, and other keys such as {@code baud}; a family that refuses one is passed over
     * @param families some or all of {@link #families()}
     */
    CompletableFuture<Optional<Found>> probe(Map<String, String> settings, List<String> families);

    /** A controller that answered. */
    @ProviderType
    record Found(String family, Map<String, String> identity) {
        public Found {
            identity = Collections.unmodifiableMap(new LinkedHashMap<>(identity));
        }
    }
}
