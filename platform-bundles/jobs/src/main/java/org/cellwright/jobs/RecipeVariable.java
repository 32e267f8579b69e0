package org.cellwright.jobs;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A variable that a recipe declares.
 *
 * @param pattern a regular expression that its value must match
 * @param fallback its value if none is given
 */
@ProviderType
public record RecipeVariable(String name, Source source, Optional<String> pattern, Optional<String> fallback) {

    /** Where its value comes from. */
    @ProviderType
    public enum Source {
        /** From the request, or a column of its data. */
        GIVEN,
        COUNTER,
        COMPUTED
    }
}
