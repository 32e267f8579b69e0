package org.cellwright.itests.deployment;

import java.util.Map;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Wire;

/** Runs inside the server, in a bundle of {@link Jars#faulty}. */
public final class FaultyDriver implements DeviceDriver {
    private final String family;

    public FaultyDriver(Map<String, Object> properties) {
        family = String.valueOf(properties.get("family"));
        if (family.equals("stillborn")) {
            throw new IllegalStateException("no licence file");
        }
    }

    @Override
    public String family() {
        if (family.equals("nameless")) {
            throw new NoClassDefFoundError("com/acme/Names");
        }
        return family;
    }

    @Override
    public String description() {
        return "A driver with a defect";
    }

    @Override
    public Controller create(Settings settings, Wire wire, Reports reports) {
        return new Unconnectable();
    }

    private static final class Unconnectable implements Controller {
        @Override
        public void connect() {
            throw new OwnError();
        }

        @Override
        public void probe() {
            // It has no query.
        }
    }

    private static final class OwnError extends Error {
        private static final long serialVersionUID = 1L;
    }
}
