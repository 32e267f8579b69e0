package org.cellwright.laserbridge.internal;

import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.LimitSwitch;

/** Tells the laser about one axis. Only {@link #supersede} may be called from any thread. */
final class Reporter {
    private final Gearing gearing;
    private final BiConsumer<Report, BooleanSupplier> link;
    private final AtomicLong latest = new AtomicLong();
    private Set<LimitSwitch> switches = Set.of();
    private long position;
    private boolean awaitsHome;
    private boolean toldSwitch;

    Reporter(Gearing gearing, BiConsumer<Report, BooleanSupplier> link) {
        this.gearing = gearing;
        this.link = link;
    }

    /** Withholds every arrival that has not been written yet, and gives the serial number of what comes next. */
    long supersede() {
        return latest.incrementAndGet();
    }

    void commanded(Command command) {
        awaitsHome = command.home();
        toldSwitch = false;
    }

    /** Takes note of where the axis is, and reports each switch that it has newly reached, unless it is homing. */
    void observe(AxisStatus status, boolean homing) {
        position = gearing.toCounts(status).orElse(position);
        for (LimitSwitch end : status.switches()) {
            if (!switches.contains(end) && !homing) {
                atSwitch(gearing.statusAt(end));
            }
        }
        switches = status.switches();
    }

    /** A switch has ended or prevented a move. The axis may have stood on it before, or may not say which it is. */
    void blocked(int target) {
        if (toldSwitch) {
            return;
        }
        if (switches.size() == 1) {
            atSwitch(gearing.statusAt(switches.iterator().next()));
        } else {
            atSwitch(target > position ? Report.Status.END_SWITCH : Report.Status.HOME_SWITCH);
        }
    }

    /** A reference run has ended at count 0. */
    void homed() {
        long serial = latest.get();
        link.accept(new Report(gearing.number(), 0, Report.Status.HOME_SWITCH), () -> latest.get() == serial);
    }

    /** The frame carries the target: the axis is at it within its own tolerance, which may be several counts. */
    void arrived(Command command, long serial) {
        awaitsHome = false;
        link.accept(
                new Report(gearing.number(), command.position(), Report.Status.ARRIVED), () -> latest.get() == serial);
    }

    void door(boolean closed) {
        tell(closed ? Report.Status.DOOR_CLOSED : Report.Status.DOOR_OPEN);
    }

    private void atSwitch(Report.Status status) {
        // To a laser that has asked for home, this status can mean that the homing is done.
        if (status != Report.Status.HOME_SWITCH || !awaitsHome) {
            toldSwitch = true;
            tell(status);
        }
    }

    private void tell(Report.Status status) {
        link.accept(new Report(gearing.number(), position, status), () -> true);
    }
}
