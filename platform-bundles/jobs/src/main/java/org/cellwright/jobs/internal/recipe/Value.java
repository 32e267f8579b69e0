package org.cellwright.jobs.internal.recipe;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cellwright.api.CellwrightException;

/** Something in a recipe that may depend on a part's variables. */
public interface Value<T> {
    /**
     * Fills in the variables.
     *
     * @param variables by their names as declared
     * @throws CellwrightException with the place in the recipe, if a variable's value does not suit it
     */
    T of(Map<String, String> variables);

    /** Keeps the order of the keys. */
    static <T> Value<Map<String, T>> ofAll(Map<String, Value<T>> values) {
        return variables -> {
            Map<String, T> all = new LinkedHashMap<>();
            values.forEach((key, value) -> all.put(key, value.of(variables)));
            return all;
        };
    }
}
