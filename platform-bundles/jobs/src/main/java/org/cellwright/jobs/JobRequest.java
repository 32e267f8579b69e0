package org.cellwright.jobs;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What to run.
 *
 * @param recipe a name in {@code recipes/}, or a path
 * @param data the path of a file with one row per part
 * @param count the number of parts of a job without data; 1 if empty
 * @param variables values for every part
 * @param user who asks, for the journal
 * @param dryRun move and switch, but trace the marks without force, verify nothing and record nothing
 */
@ProviderType
public record JobRequest(
        String recipe,
        Optional<String> data,
        OptionalInt count,
        Map<String, String> variables,
        String user,
        boolean dryRun) {

    public JobRequest {
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
    }

    /** One part, with no data and no variables. */
    public static JobRequest of(String recipe, String user) {
        return new JobRequest(recipe, Optional.empty(), OptionalInt.empty(), Map.of(), user, false);
    }

    public JobRequest withData(String path) {
        return new JobRequest(recipe, Optional.of(path), count, variables, user, dryRun);
    }

    public JobRequest withCount(int parts) {
        return new JobRequest(recipe, data, OptionalInt.of(parts), variables, user, dryRun);
    }

    public JobRequest withVariables(Map<String, String> values) {
        return new JobRequest(recipe, data, count, values, user, dryRun);
    }

    public JobRequest asDryRun() {
        return new JobRequest(recipe, data, count, variables, user, true);
    }
}
