package org.cellwright.journal;

import org.cellwright.api.CellwrightException;
import org.osgi.annotation.versioning.ConsumerType;

/** A variable whose value comes from a counter. The journal counts 1, 2, 3; this says how a count is written. */
@ConsumerType
public interface Serial {
    String variable();

    String counter();

    /**
     * The text for a count; no two counts may share one. It runs inside the journal's transaction and must not wait.
     *
     * @throws CellwrightException if there is none, which leaves the count unused and the part unopened
     */
    String format(long count);
}
