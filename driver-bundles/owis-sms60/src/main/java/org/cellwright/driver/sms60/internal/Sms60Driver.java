package org.cellwright.driver.sms60.internal;

import java.util.List;
import java.util.Map;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Wire;
import org.osgi.service.component.annotations.Component;

/** The {@code sms60} family. */
@Component
public final class Sms60Driver implements DeviceDriver {
    @Override
    public String family() {
        return "sms60";
    }

    @Override
    public String description() {
        return "OWIS SMS 60 stepper controller, 1 to 6 axes";
    }

    /** Its switches also offer 300 and 600, at which a command outlasts its own 300 ms timeout. */
    @Override
    public List<Integer> baudRates() {
        return List.of(9600, 1200, 2400, 4800, 7200, 19200);
    }

    @Override
    public Map<String, String> keyDescriptions() {
        return Sms60Settings.DESCRIPTIONS;
    }

    @Override
    public Controller create(Settings settings, Wire wire, Reports reports) {
        return new Sms60Controller(Sms60Settings.read(settings), wire, reports);
    }
}
