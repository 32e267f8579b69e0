package org.cellwright.simulator.e10.internal;

import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.simulator.Options;

/**
 * What the address says about the controller and its cell.
 *
 * @param replyChecksum whether a checksummed request gets a checksummed reply
 * @param drain bytes that leave the receive buffer in a simulated second
 * @param clamp the output that holds the plate; 0 without a plate feed
 * @param present the input that senses the plate; 0 without a plate feed
 */
record Setup(Prefix prefix, boolean replyChecksum, int drain, boolean slave, int clamp, int present) {
    /** The manual shows binary replies that begin with STX, and others with STX NUL '5'. */
    enum Prefix {
        SHORT,
        LONG
    }

    static Setup from(Options options) {
        Setup setup = new Setup(
                options.read("prefix", Options.oneOf(Prefix.class)).orElse(Prefix.SHORT),
                options.flag("replyChecksum", false),
                options.whole("drain", 1, 1_000_000, 960),
                options.flag("slave", false),
                options.whole("clamp", 1, Terminals.COUNT, 0),
                options.whole("present", 1, Terminals.COUNT, 0));
        if ((setup.clamp() == 0) != (setup.present() == 0)) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT, "clamp and present go together; write both, like clamp=1&present=3");
        }
        return setup;
    }
}
