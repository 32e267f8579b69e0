package org.cellwright.driver.mt2.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** The bits of the error code that follows the status in a reply to {@code U}. */
enum ErrorBit {
    NOT_ACKNOWLEDGED(0, "the controller did not understand a command; check the cable for noise"),
    ILLEGAL(1, "the controller refused a command, as it does while an axis runs or a position is unknown"),
    OUT_OF_RANGE(2, "the controller refused a value as out of its range"),
    HOME_FAILED(3, "the search for the home switch failed or took too long; check the switch and the motor"),
    BAD_STORED_NUMBER(4, "a stored speed is invalid; set both speeds and save them again"),
    BAD_STORED_CHECKSUM(5, "the checksum of the stored speeds is wrong; set both speeds and save them again"),
    X_AT_HOME(6, "X ran into its home switch, and a jumper forbids travel beyond it"),
    Y_AT_HOME(7, "Y ran into its home switch, and a jumper forbids travel beyond it");

    private final int bit;
    private final String words;

    ErrorBit(int bit, String words) {
        this.bit = bit;
        this.words = words;
    }

    static Set<ErrorBit> of(int code) {
        return Arrays.stream(values())
                .filter(error -> (code >> error.bit & 1) == 1)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(ErrorBit.class)));
    }

    /** Whether it says that a command was not carried out. */
    boolean isRefusal() {
        return this == NOT_ACKNOWLEDGED || this == ILLEGAL || this == OUT_OF_RANGE;
    }

    boolean isAboutMemory() {
        return this == BAD_STORED_NUMBER || this == BAD_STORED_CHECKSUM;
    }

    boolean blocks(int axis) {
        return this == (axis == 1 ? X_AT_HOME : Y_AT_HOME);
    }

    static String words(Collection<ErrorBit> errors) {
        return errors.stream().map(error -> error.words).collect(Collectors.joining("; "));
    }

    static CellwrightException failure(Collection<ErrorBit> errors) {
        Reason reason = errors.contains(X_AT_HOME) || errors.contains(Y_AT_HOME)
                ? Reason.LIMIT_SWITCH
                : errors.contains(OUT_OF_RANGE) ? Reason.OUT_OF_RANGE : Reason.DEVICE_ERROR;
        return new CellwrightException(reason, words(errors));
    }
}
