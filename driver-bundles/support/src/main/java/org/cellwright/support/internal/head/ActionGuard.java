package org.cellwright.support.internal.head;

import org.cellwright.api.guard.Guard;
import org.cellwright.api.guard.Operation;
import org.cellwright.driver.HeadController;

/**
 * Refuses the actions that move a head during a mark or a fault. Left to wait for the mark's end, as other work does,
 * an impact could strike the next part.
 */
final class ActionGuard implements Guard {
    private final Head head;
    private final HeadController controller;

    ActionGuard(Head head, HeadController controller) {
        this.head = head;
        this.controller = controller;
    }

    void stand() {
        leave();
        head.session().whiteboard().addGuard(this);
    }

    void leave() {
        head.session().whiteboard().removeGuard(this);
    }

    @Override
    public void check(Operation operation) {
        if (operation.kind() == Operation.Kind.ACTION
                && operation.device().equals(head.session().name())
                && controller.headActions().contains(operation.subject())) {
            if (head.isBusy()) {
                throw head.busy();
            }
            head.session().checkNoFault();
        }
    }
}
