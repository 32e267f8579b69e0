package org.cellwright.support.internal.line;

import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** A reply was missing or made no sense, so the next one cannot be trusted to belong to its question. */
final class BadReply extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean silence;

    private BadReply(String what, boolean silence) {
        super(what, null, false, false);
        this.silence = silence;
    }

    static BadReply silence() {
        return new BadReply("no reply", true);
    }

    static BadReply garbled(String what) {
        return new BadReply(what, false);
    }

    CellwrightException explain(String causesOfSilence) {
        return silence
                ? new CellwrightException(Reason.TIMEOUT, "the controller does not answer; " + causesOfSilence)
                : new CellwrightException(
                        Reason.DEVICE_ERROR,
                        "the controller's reply makes no sense (" + getMessage()
                                + "); check the baud rate, the cable and that this port leads to this controller");
    }
}
