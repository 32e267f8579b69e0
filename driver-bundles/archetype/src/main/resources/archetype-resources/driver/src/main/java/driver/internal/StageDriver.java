package ${package}.driver.internal;

import java.util.Map;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Wire;
import org.osgi.service.component.annotations.Component;

/** The component. While it runs, each {@code etc/cellwright.${family}-NAME.cfg} is a device. */
@Component
public final class StageDriver implements DeviceDriver {

    @Override
    public String family() {
        return "${family}";
    }

    @Override
    public String description() {
        return "Stage stepper controller, 2 axes";
    }

    @Override
    public Map<String, String> keyDescriptions() {
        return StageSettings.DESCRIPTIONS;
    }

    @Override
    public Controller create(Settings settings, Wire wire, Reports reports) {
        return new StageController(StageSettings.read(settings), wire);
    }
}
