package org.cellwright.jobs.internal.recipe;

import java.time.LocalDateTime;
import java.util.Map;

/** A variable that the recipe works out when a part is opened, from the time and from other variables. */
public record Computed(String name, Formula formula) {
    /** How it is worked out. */
    public interface Formula {
        String of(Map<String, String> variables, LocalDateTime now);
    }
}
