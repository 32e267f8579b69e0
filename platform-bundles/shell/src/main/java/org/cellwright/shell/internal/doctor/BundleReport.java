package org.cellwright.shell.internal.doctor;

import java.util.List;
import org.cellwright.api.health.Finding;

/**
 * One installed bundle, and what is wrong with it.
 *
 * @param driver whether it is meant to offer a driver
 */
public record BundleReport(long id, String name, String version, boolean driver, State state, List<Finding> findings) {
    /** How far it has come. */
    public enum State {
        /** It needs something that is not there. */
        UNRESOLVED,
        /** It, or one of its components, has failed to start. */
        FAILED,
        STOPPED,
        ACTIVE
    }
}
