package org.cellwright.driver.mt2.internal;

import java.util.Map;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Wire;
import org.osgi.service.component.annotations.Component;

/** The {@code mt2} family. */
@Component
public final class Mt2Driver implements DeviceDriver {

    @Override
    public String family() {
        return "mt2";
    }

    @Override
    public String description() {
        return "IPSES MT2 stepper controller, 2 axes and 1 output";
    }

    @Override
    public Map<String, String> keyDescriptions() {
        return Mt2Settings.DESCRIPTIONS;
    }

    @Override
    public Controller create(Settings settings, Wire wire, Reports reports) {
        return new Mt2Controller(Mt2Settings.read(settings), wire, reports);
    }
}
