package org.cellwright.driver.reader.internal;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Wire;
import org.osgi.service.component.annotations.Component;

/** The {@code reader} family. */
@Component
public final class ReaderDriver implements DeviceDriver {
    @Override
    public String family() {
        return "reader";
    }

    @Override
    public String description() {
        return "Bar code or DataMatrix reader that sends one code per line";
    }

    @Override
    public List<Integer> baudRates() {
        return List.of(9600, 1200, 2400, 4800, 19200, 38400, 57600, 115_200);
    }

    @Override
    public OptionalInt probeRank() {
        return OptionalInt.empty();
    }

    @Override
    public Map<String, String> keyDescriptions() {
        return ReaderSettings.DESCRIPTIONS;
    }

    @Override
    public Controller create(Settings settings, Wire wire, Reports reports) {
        return new LineReaderController(ReaderSettings.read(settings), wire, System::nanoTime);
    }
}
