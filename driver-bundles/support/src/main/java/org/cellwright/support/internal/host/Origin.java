package org.cellwright.support.internal.host;

import java.util.Comparator;

/**
 * The bundle that a driver comes from.
 *
 * @param id grows in the order of installation, and lasts across restarts
 * @param version in OSGi's full form: three numbers, and perhaps a qualifier
 */
record Origin(long id, String name, String version) {
    /** OSGi's order, without its classes, which a driver's unit tests do not have. */
    static final Comparator<Origin> BY_VERSION = Comparator.<Origin>comparingInt(origin -> origin.number(0))
            .thenComparingInt(origin -> origin.number(1))
            .thenComparingInt(origin -> origin.number(2))
            .thenComparing(Origin::version);

    private int number(int place) {
        return Integer.parseInt(version.split("\\.", 4)[place]);
    }

    @Override
    public String toString() {
        return name + " " + version;
    }
}
