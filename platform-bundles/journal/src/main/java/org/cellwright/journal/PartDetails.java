package org.cellwright.journal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Who makes a part, and from what.
 *
 * @param row its place in the job, from 1: the row of the data, not counting the header and empty rows
 * @param recipeHash SHA-256 of the recipe file, in hexadecimal
 */
@ProviderType
public record PartDetails(
        String user,
        String job,
        int row,
        String recipe,
        String recipeHash,
        Map<String, String> variables,
        List<String> heads) {
    public PartDetails {
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
        heads = List.copyOf(heads);
    }

    public PartDetails withVariables(Map<String, String> others) {
        return new PartDetails(user, job, row, recipe, recipeHash, others, heads);
    }
}
