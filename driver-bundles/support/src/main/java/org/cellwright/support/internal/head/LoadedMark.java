package org.cellwright.support.internal.head;

import java.time.Duration;
import org.cellwright.api.CellwrightException;
import org.cellwright.driver.HeadController;
import org.cellwright.support.internal.line.Alarm;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.line.Work;

/**
 * The mark that stays in the controller after its cycle. Taking it away is tried until it works, since the button that
 * clears an error marks again at its next press.
 */
final class LoadedMark {
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final Session session;
    private final HeadController controller;
    private final Work chore;
    private final Alarm again;
    private boolean loaded;
    private boolean inUse;
    private boolean warned;

    LoadedMark(Session session, HeadController controller, Work chore) {
        this.session = session;
        this.controller = controller;
        this.chore = chore;
        this.again = session.alarm(this::takeAway);
    }

    /** A mark is being loaded, and must stay until it is released. */
    void use() {
        loaded = true;
        inUse = true;
    }

    void release() {
        inUse = false;
        takeAway();
    }

    void takeAway() {
        if (loaded) {
            session.submitFirst(chore, this::unload, this::stillLoaded);
        }
    }

    /** The next connection takes it up again. */
    void lost() {
        again.cancel();
    }

    private void unload() {
        if (loaded && !inUse) {
            controller.unload();
            loaded = false;
            warned = false;
        }
    }

    private void stillLoaded(CellwrightException failure) {
        if (!session.isConnected()) {
            return;
        }
        if (!warned) {
            session.warn("its last mark is still loaded, so its start button would repeat it: " + failure.getMessage());
        }
        warned = true;
        again.after(RETRY);
    }
}
