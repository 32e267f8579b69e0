package org.cellwright.simulator.e10.internal;

import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.simulator.Options;

/**
 * What the address says about the controller and its cell.
 *
 * @param drain bytes that leave the receive buffer in a simulated second
 * @param clamp the output that holds the plate; 0 without a plate feed
 * @param present the input that senses the plate; 0 without a plate feed
 */
record Setup(
        Dialect dialect,
        int drain,
        boolean slave,
        boolean scribing,
        Wired wiring,
        boolean fieldbus,
        int clamp,
        int present) {
    /** What the inputs and outputs do until the advanced option is changed. */
    enum Wired {
        FREE,
        FACTORY
    }

    static Setup from(Options options) {
        Setup setup = new Setup(
                Dialect.from(options),
                options.whole("drain", 1, 1_000_000, 960),
                options.flag("slave", false),
                options.flag("scribing", false),
                options.read("wiring", Options.oneOf(Wired.class)).orElse(Wired.FREE),
                options.flag("fieldbus", false),
                options.whole("clamp", 1, Terminals.COUNT, 0),
                options.whole("present", 1, Terminals.COUNT, 0));
        if ((setup.clamp() == 0) != (setup.present() == 0)) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT, "clamp and present go together; write both, like clamp=1&present=3");
        }
        return setup;
    }
}
