package org.cellwright.driver.laseraxis.internal;

import java.util.Map;
import org.cellwright.driver.Settings;

/** One box's configuration. */
record LaserAxisSettings(int axes, HomeEnd homeEnd) {
    static final Map<String, String> DESCRIPTIONS = Map.of(
            "axes", "How many axes the box has, 1 to 3",
            "homeEnd", "The report that ends homing: either, switch (2), arrival (0) or both");

    static LaserAxisSettings read(Settings settings) {
        return new LaserAxisSettings(
                settings.whole("axes", 1, Command.AXES).map(Long::intValue).orElse(Command.AXES),
                settings.choice("homeEnd", HomeEnd.class).orElse(HomeEnd.EITHER));
    }
}
