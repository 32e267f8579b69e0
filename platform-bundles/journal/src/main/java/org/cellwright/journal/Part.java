package org.cellwright.journal;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A part as its latest record shows it.
 *
 * @param time of that record
 * @param station where it was made
 * @param error as {@code REASON: sentence}; a marked part has one if a step after its marks failed
 * @param duration of its steps; empty if their end was not recorded
 * @param resolvedBy who decided its outcome, if a person did
 */
@ProviderType
public record Part(
        long id,
        Instant time,
        String station,
        PartDetails details,
        Outcome outcome,
        Optional<String> error,
        Optional<Duration> duration,
        Optional<String> resolvedBy,
        List<Reading> readings) {
    public Part {
        readings = List.copyOf(readings);
    }

    public String recipe() {
        return details.recipe();
    }

    public Map<String, String> variables() {
        return details.variables();
    }
}
