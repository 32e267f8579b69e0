package org.cellwright.journal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** The counters. Only {@link Journal#open} takes a value. Failures are as for {@link Journal}. */
@ProviderType
public interface Counters {
    /**
     * A counter as it stands today.
     *
     * @param period empty text if it never restarts
     * @param text the next value in its alphabet, without padding
     */
    @ProviderType
    record Status(String name, CounterRule.Restart restart, String period, long next, String text) {}

    /** Values that were passed over: from {@code from} up to, and not including, {@code to}. */
    @ProviderType
    record Skip(Instant time, String station, String user, String period, long from, long to, String cause) {}

    /** Every counter that has been used or set, by name. */
    List<Status> list();

    /**
     * The value that a rule would get next. It stays unused.
     *
     * @throws CellwrightException {@link Reason#INVALID_INPUT} if the counter has another alphabet or restart
     */
    long next(CounterRule rule, LocalDate day);

    /**
     * Moves a counter forward within today's period, and records who did. It makes a counter that does not exist.
     *
     * @throws CellwrightException {@link Reason#OUT_OF_RANGE} for a value behind the next one
     */
    Status set(String counter, long next, String user);

    /** The gaps that no part explains, oldest first. */
    List<Skip> skips(String counter);
}
