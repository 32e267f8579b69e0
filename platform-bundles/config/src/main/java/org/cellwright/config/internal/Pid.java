package org.cellwright.config.internal;

import java.util.Optional;

/**
 * What a file configures.
 *
 * @param kind a driver's family, or a part of the platform such as {@code journal}; in lower case
 * @param name empty for a kind that has one configuration only
 */
record Pid(String kind, Optional<String> name) {
    static final String PREFIX = "cellwright.";

    /** The factory pid, or the whole pid if there is no name. */
    String base() {
        return PREFIX + kind;
    }

    String fileName() {
        return base() + name.map(text -> "-" + text).orElse("") + ".cfg";
    }

    boolean is(String family, String device) {
        return kind.equalsIgnoreCase(family)
                && name.filter(device::equalsIgnoreCase).isPresent();
    }

    @Override
    public String toString() {
        return base() + name.map(text -> "~" + text).orElse("");
    }
}
