package org.cellwright.driver.e10.internal;

import java.util.ArrayList;
import java.util.List;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.driver.e10.internal.options.OptionParameters;
import org.cellwright.driver.e10.internal.options.SystemParameters;

/** The controller's settings and readings, as parameters. */
record E10Parameters(Parts parts) {

    List<DeviceParameter> ofController() {
        List<DeviceParameter> all = new ArrayList<>();
        all.addAll(new SystemParameters(parts.dialog(), parts.dialect(), parts.text(), parts.fittings()).all());
        all.addAll(new OptionParameters(parts.dialog(), parts.dialect(), parts.options(), parts.restarts()).all());
        return List.copyOf(all);
    }
}
