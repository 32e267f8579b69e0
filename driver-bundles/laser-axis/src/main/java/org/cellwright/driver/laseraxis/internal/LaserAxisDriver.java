package org.cellwright.driver.laseraxis.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Wire;
import org.osgi.service.component.annotations.Component;

/** The {@code laseraxis} family. */
@Component
public final class LaserAxisDriver implements DeviceDriver {

    @Override
    public String family() {
        return "laseraxis";
    }

    @Override
    public String description() {
        return "Motor box for a laser marker, 1 to 3 axes";
    }

    /** Both of its commands move. */
    @Override
    public OptionalInt probeRank() {
        return OptionalInt.empty();
    }

    @Override
    public Map<String, String> keyDescriptions() {
        return Map.of(
                "axes", "How many axes the box has, 1 to 3",
                "homeEnd", "The report that ends homing: either, switch (2), arrival (0) or both");
    }

    @Override
    public Controller create(Settings settings, Wire wire, Reports reports) {
        return new LaserAxisController(
                wire,
                settings.whole("axes", 1, Command.AXES).map(Long::intValue).orElse(Command.AXES),
                settings.choice("homeEnd", List.of("either", "switch", "arrival", "both"))
                        .map(word -> HomeEnd.valueOf(word.toUpperCase(Locale.ROOT)))
                        .orElse(HomeEnd.EITHER));
    }
}
