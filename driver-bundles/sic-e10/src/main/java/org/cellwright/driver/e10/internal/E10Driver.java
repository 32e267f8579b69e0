package org.cellwright.driver.e10.internal;

import java.util.List;
import java.util.Map;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Wire;
import org.osgi.service.component.annotations.Component;

/** The {@code e10} family. */
@Component
public final class E10Driver implements DeviceDriver {
    @Override
    public String family() {
        return "e10";
    }

    @Override
    public String description() {
        return "SIC Marking e10 dot-peen and scribing controller";
    }

    @Override
    public List<Integer> baudRates() {
        return List.of(9600, 300, 600, 1200, 2400, 4800, 19200, 38400, 57600);
    }

    @Override
    public Map<String, String> keyDescriptions() {
        return E10Settings.DESCRIPTIONS;
    }

    @Override
    public Controller create(Settings settings, Wire wire, Reports reports) {
        return new E10Controller(Parts.of(E10Settings.read(settings), wire, reports));
    }
}
