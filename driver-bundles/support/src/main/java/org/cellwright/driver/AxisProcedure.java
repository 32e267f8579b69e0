package org.cellwright.driver;

import java.util.function.IntToDoubleFunction;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A motion of the controller's own, offered as an action. It starts while no other axis moves, and is guarded, followed,
 * timed and stopped as a reference run is.
 *
 * @param start starts it on a channel, as {@link AxisController#home} does, and gives its speed; the channel is 0 for
 *     {@link Kind#HOMES_ALL}
 */
@ProviderType
public record AxisProcedure(String name, String description, Kind kind, IntToDoubleFunction start) {
    /** Which axes it moves, and what shows that it has succeeded. */
    @ProviderType
    public enum Kind {
        /** One axis, which must be homed at the end. */
        HOMES_ONE,
        /** Every axis, each of which must be homed at the end. */
        HOMES_ALL,
        /** One axis, which must have come to rest with no problem in its reading. */
        MOVES_ONE
    }
}
