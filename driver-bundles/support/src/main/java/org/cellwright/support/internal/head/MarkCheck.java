package org.cellwright.support.internal.head;

import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.HeadCapability;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.driver.HeadController;

/** What is asked of a mark before anything is sent. From any thread. */
final class MarkCheck {
    private MarkCheck() {}

    static void check(HeadController controller, MarkRequest request) {
        boolean stored = request.content() instanceof MarkContent.File;
        require(controller, stored ? HeadCapability.STORED_FILE : HeadCapability.LAYOUT);
        if (request.dryRun()) {
            require(controller, HeadCapability.DRY_RUN);
        }
        controller.check(request);
    }

    private static void require(HeadController controller, HeadCapability needed) {
        if (!controller.headCapabilities().contains(needed)) {
            throw new CellwrightException(Reason.UNSUPPORTED, controller.whyNot(needed));
        }
    }
}
