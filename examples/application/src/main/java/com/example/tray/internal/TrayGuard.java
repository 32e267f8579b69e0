package com.example.tray.internal;

import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.guard.Guard;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.motion.AxisStatus;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lets the engraver mark only while the tray rests under it. */
@Component
public final class TrayGuard implements Guard {
    private static final Range UNDER_HEAD = new Range(-0.1, 0.1);

    private final Equipment equipment;

    /** A reference to the axis would take this guard away with it, and marks would then pass. */
    @Activate
    public TrayGuard(@Reference Equipment equipment) {
        this.equipment = equipment;
    }

    @Override
    public void check(Operation operation) {
        if (operation.kind() == Operation.Kind.MARK && operation.subject().equals("engraver") && !isUnderHead()) {
            throw new CellwrightException(Reason.INTERLOCK, "the tray is not under the head; move it to 0");
        }
    }

    /** With no such axis the look-up throws, which also refuses the mark. */
    private boolean isUnderHead() {
        AxisStatus tray = equipment.axis("tray").status();
        return tray.homed() && !tray.moving() && tray.position().stream().anyMatch(UNDER_HEAD::contains);
    }
}
