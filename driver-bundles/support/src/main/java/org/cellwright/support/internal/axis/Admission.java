package org.cellwright.support.internal.axis;

import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.driver.AxisController;

/** Decides whether a request may join those that one controller already has, and which of them it replaces. */
record Admission(AxisController controller, AxisReader reader, Watch watch, List<Run> runs) {

    /** Everything is checked before an older move is given up for this one. */
    void admit(Run run) {
        Request request = run.request();
        request.precheck(controller.capabilities());
        run.work().checkPermitted();
        List<Run> older = runs.stream()
                .filter(other -> other.phase() != Run.Phase.ENDED && other.touches(run.channels()))
                .toList();
        older.forEach(other -> checkReplaceable(other, request));
        checkEndless(request);
        runs.add(run);
        for (Run other : older) {
            CellwrightException replaced =
                    new CellwrightException(Reason.SUPERSEDED, "a newer target replaced this move");
            if (watch.canStop()) {
                watch.abort(other, replaced);
            } else {
                other.end(replaced);
            }
        }
    }

    /** An endless run has no end to wait for, and some controllers cannot stop it during a move. */
    private void checkEndless(Request request) {
        for (Run other : runs) {
            boolean endless = other.request() instanceof Request.Endless;
            if (other.phase() != Run.Phase.ENDED && endless != request instanceof Request.Endless) {
                throw new CellwrightException(
                        Reason.BUSY,
                        reader.names(other.channels())
                                + (endless ? " runs endlessly; stop it first" : " is moving; wait for that"));
            }
        }
    }

    private void checkReplaceable(Run older, Request request) {
        String names = reader.names(older.channels());
        if (older.request().isExclusive() || !request.replaces()) {
            throw new CellwrightException(
                    Reason.BUSY,
                    names
                            + (older.request().kind() == Operation.Kind.HOME ? " is homing" : " is moving")
                            + (watch.canStop() ? "; wait for that, or stop it" : "; wait for that"));
        }
        if (!controller.capabilities().contains(AxisCapability.RETARGET)) {
            throw new CellwrightException(
                    Reason.UNSUPPORTED, names + " is moving, and this controller takes no new target in mid-move");
        }
    }
}
