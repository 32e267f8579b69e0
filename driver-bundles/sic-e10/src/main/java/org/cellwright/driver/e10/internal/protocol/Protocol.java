package org.cellwright.driver.e10.internal.protocol;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** The three protocols that share the controller's port. */
public enum Protocol {
    BINARY,
    TEXT,
    V4;

    /** As it is written in the configuration. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Says that this protocol has no way to express something, and which have. */
    public CellwrightException lacks(String what, Protocol... able) {
        return new CellwrightException(
                Reason.UNSUPPORTED,
                "the " + word() + " protocol has no way to express " + what + "; set protocol = "
                        + Stream.of(able).map(Protocol::word).collect(Collectors.joining(" or ")));
    }
}
