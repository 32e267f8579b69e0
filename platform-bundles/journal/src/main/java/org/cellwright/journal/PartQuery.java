package org.cellwright.journal;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Which parts to find: those that meet every condition. Begin with {@link #all()}. For the next page, ask again
 * {@link #after} the last id.
 *
 * @param value that of any variable
 * @param afterId only parts with a greater id
 * @param beforeId only parts with a smaller id
 * @param limit the most parts to return
 * @param fromEnd if more than {@code limit} match, return the newest and not the oldest; the order stays oldest first
 */
@ProviderType
public record PartQuery(
        Map<String, String> variables,
        OptionalLong id,
        Optional<String> job,
        Optional<Outcome> outcome,
        Optional<String> value,
        long afterId,
        long beforeId,
        int limit,
        boolean fromEnd) {
    public PartQuery {
        variables = Map.copyOf(variables);
        if (limit < 1) {
            throw new CellwrightException(Reason.INVALID_INPUT, "The limit must be at least 1, not " + limit);
        }
    }

    /** Every part, in pages of 1,000. */
    public static PartQuery all() {
        return new PartQuery(
                Map.of(),
                OptionalLong.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                0,
                Long.MAX_VALUE,
                1000,
                false);
    }

    public PartQuery withVariables(Map<String, String> values) {
        return new PartQuery(values, id, job, outcome, value, afterId, beforeId, limit, fromEnd);
    }

    public PartQuery withId(long part) {
        return new PartQuery(variables, OptionalLong.of(part), job, outcome, value, afterId, beforeId, limit, fromEnd);
    }

    public PartQuery withJob(String name) {
        return new PartQuery(variables, id, Optional.of(name), outcome, value, afterId, beforeId, limit, fromEnd);
    }

    public PartQuery withOutcome(Outcome latest) {
        return new PartQuery(variables, id, job, Optional.of(latest), value, afterId, beforeId, limit, fromEnd);
    }

    public PartQuery after(long part) {
        return new PartQuery(variables, id, job, outcome, value, part, beforeId, limit, fromEnd);
    }

    public PartQuery before(long part) {
        return new PartQuery(variables, id, job, outcome, value, afterId, part, limit, fromEnd);
    }

    public PartQuery withValue(String text) {
        return new PartQuery(variables, id, job, outcome, Optional.of(text), afterId, beforeId, limit, fromEnd);
    }

    /** The oldest matches, up to this many. */
    public PartQuery first(int parts) {
        return new PartQuery(variables, id, job, outcome, value, afterId, beforeId, parts, false);
    }

    /** The newest matches, up to this many. */
    public PartQuery last(int parts) {
        return new PartQuery(variables, id, job, outcome, value, afterId, beforeId, parts, true);
    }
}
