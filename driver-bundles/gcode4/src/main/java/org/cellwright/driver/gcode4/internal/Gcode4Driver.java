package org.cellwright.driver.gcode4.internal;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Wire;
import org.osgi.service.component.annotations.Component;

/** The {@code gcode4} family. */
@Component
public final class Gcode4Driver implements DeviceDriver {

    @Override
    public String family() {
        return "gcode4";
    }

    @Override
    public String description() {
        return "G-code board with 4 axes, 16 inputs and 16 outputs";
    }

    /** The manual names none, so the usual ones are allowed. */
    @Override
    public List<Integer> baudRates() {
        return List.of(9600, 1200, 2400, 4800, 19200, 38400, 57600, 115_200);
    }

    /** Any byte can begin one of its frames, so it must be spared the other families' queries. */
    @Override
    public OptionalInt probeRank() {
        return OptionalInt.of(0);
    }

    @Override
    public Map<String, String> keyDescriptions() {
        return Gcode4Settings.DESCRIPTIONS;
    }

    @Override
    public Controller create(Settings settings, Wire wire, Reports reports) {
        return new Gcode4Controller(Gcode4Settings.read(settings), wire, reports);
    }
}
