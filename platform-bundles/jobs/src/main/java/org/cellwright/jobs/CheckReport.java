package org.cellwright.jobs;

import java.util.List;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a check has found.
 *
 * @param parts how many the job would make; 0 if there are errors
 * @param errors the first 1,000
 */
@ProviderType
public record CheckReport(int parts, List<Entry> errors) {
    public CheckReport {
        errors = List.copyOf(errors);
    }

    /**
     * One error.
     *
     * @param place such as {@code parts.csv line 3}; empty text if it is not a row's, and the message tells where
     */
    @ProviderType
    public record Entry(String place, Reason reason, String message) {}
}
