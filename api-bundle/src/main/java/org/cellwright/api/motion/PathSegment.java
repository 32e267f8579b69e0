package org.cellwright.api.motion;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** One piece of a path. It begins where the one before it ends, and its coordinates are absolute. */
@ProviderType
public sealed interface PathSegment {
    /**
     * A straight line.
     *
     * @param to by axis name; an axis that is not named stays where it is
     */
    @ProviderType
    record Line(Map<String, Double> to) implements PathSegment {
        public Line {
            to = Collections.unmodifiableMap(new LinkedHashMap<>(to));
        }
    }

    /**
     * An arc in the plane of two axes; a full circle if it ends where it begins.
     *
     * @param clockwise as seen with {@code xAxis} pointing right and {@code yAxis} up
     */
    @ProviderType
    record Arc(String xAxis, String yAxis, double toX, double toY, double centreX, double centreY, boolean clockwise)
            implements PathSegment {}
}
