package org.cellwright.driver.laseraxis.internal;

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
        return LaserAxisSettings.DESCRIPTIONS;
    }

    @Override
    public Controller create(Settings settings, Wire wire, Reports reports) {
        return new LaserAxisController(LaserAxisSettings.read(settings), wire);
    }
}
