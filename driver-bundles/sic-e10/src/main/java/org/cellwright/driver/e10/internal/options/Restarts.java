package org.cellwright.driver.e10.internal.options;

import java.time.Duration;
import java.util.List;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Wire;
import org.cellwright.driver.e10.internal.binary.Code;
import org.cellwright.driver.e10.internal.binary.Frames;
import org.cellwright.driver.e10.internal.dialog.Dialog;
import org.cellwright.driver.e10.internal.dialog.LongExchanges;
import org.cellwright.driver.e10.internal.protocol.Bytes;

/** Makes options take effect, and whatever else interrupts the controller. */
public final class Restarts {
    /** By the controller's number for each. The manual's 57200 is taken to be a misprint. */
    static final List<String> PORT_SPEEDS =
            List.of("original", "300", "600", "1200", "2400", "4800", "9600", "19200", "38400", "57600");

    private static final Duration RELOADING = Duration.ofSeconds(10);
    private static final Duration PORT_SETTLING = Duration.ofMillis(600);

    private final Wire wire;
    private final Reports reports;
    private final Dialog dialog;
    private final LongExchanges slow;
    private final Frames frames;
    private final OptionStore store;
    private final Fittings fittings;
    private final Duration patience;

    public Restarts(
            Wire wire,
            Reports reports,
            Dialog dialog,
            LongExchanges slow,
            Frames frames,
            OptionStore store,
            Fittings fittings,
            Duration patience) {
        this.wire = wire;
        this.reports = reports;
        this.dialog = dialog;
        this.slow = slow;
        this.frames = frames;
        this.store = store;
        this.fittings = fittings;
        this.patience = patience;
    }

    void reload() {
        dialog.perform(frames.order("reload", Code.RELOAD.alone()), RELOADING);
        store.pending().removeIf(ControlOption::definesMachine);
        fittings.learn();
    }

    void reloadIfDue() {
        if (store.pending().stream().anyMatch(ControlOption::definesMachine)) {
            reload();
        }
    }

    /** Returns false if the link went down with the controller, and the device must reconnect. */
    boolean restart() {
        boolean ready = slow.restart(frames.order("restart", Code.RESTART.alone()), patience);
        store.pending().clear();
        if (ready) {
            fittings.learn();
        }
        reports.interrupted();
        return ready;
    }

    /** @param port H for HOST, S for SERIAL, C for the one in use */
    void setPortSpeed(char port, String speed) {
        dialog.perform(frames.order(
                "port speed", Code.PORT_SPEED.with(new Bytes().octet(port).octet(PORT_SPEEDS.indexOf(speed)))));
        wire.pause(PORT_SETTLING);
        reports.interrupted();
    }
}
