package org.cellwright.support.internal.host;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cellwright.api.device.Driver;

/** A driver as callers see it. */
record DriverService(VettedDriver driver, Consumer<DeviceConfiguration> checker) implements Driver {
    @Override
    public String family() {
        return driver.family();
    }

    @Override
    public String description() {
        return driver.description();
    }

    @Override
    public List<String> keys() {
        return List.copyOf(driver.keys().keySet());
    }

    @Override
    public void check(String device, Map<String, String> settings) {
        checker.accept(new DeviceConfiguration(family(), device, settings));
    }
}
