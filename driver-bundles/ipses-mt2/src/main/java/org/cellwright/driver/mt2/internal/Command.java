package org.cellwright.driver.mt2.internal;

import java.util.Arrays;
import java.util.Locale;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;

/** The commands, without their closing CR. A {@code *} stands for the axis's letter. */
enum Command {
    STATUS("U"),
    POSITIONS("W"),
    VERSION("?"),
    MOVE_BOTH("P%d,%d"),
    MOVE("*%d"),
    SHIFT_BOTH("D%d,%d"),
    SHIFT_X("D%d"),
    HOME_BOTH("H"),
    HOME("H*"),
    STOP_BOTH("K"),
    STOP("K*"),
    RUN("G*,%d"),
    SET_POSITION("F*,%d"),
    SET_SPEED("S*,%d"),
    GET_SPEED("S*?"),
    SET_HOLDING("C*,%d"),
    GET_HOLDING("C*?"),
    SET_OUTPUT("L%d"),
    SAVE("M");

    static final Range POSITION_RANGE = new Range(-1_289_999, 1_279_999);
    static final Range SPEED_RANGE = new Range(35, 1000);

    private final String form;

    Command(String form) {
        this.form = form;
    }

    /** A relative move. Between the two ends of the range lies more than one of them can cover. */
    static String shift(long x, long y) {
        if (!POSITION_RANGE.contains((double) x) || !POSITION_RANGE.contains((double) y)) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE, "this is too far for one move while a position is unknown; home the axes");
        }
        return y == 0 ? SHIFT_X.with(x) : SHIFT_BOTH.with(x, y);
    }

    String with(long... operands) {
        return String.format(Locale.ROOT, form, Arrays.stream(operands).boxed().toArray());
    }

    String on(int axis, long... operands) {
        return with(operands).replace('*', axis == 1 ? 'X' : 'Y');
    }
}
