package org.cellwright.driver.sms60.internal;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.Look;
import org.cellwright.driver.Target;
import org.jspecify.annotations.Nullable;

/** The conversation with an SMS 60. */
final class Sms60Controller implements AxisController {
    private static final int CHANNELS = 6;

    /** Seeks the reference switch, leaves it, and zeroes the counter. */
    private static final int REFERENCE_AND_ZERO = 2;

    private final Dialog dialog;
    private List<Stepper> axes;
    private volatile int active;
    private volatile Map<String, String> identity = Map.of();

    /** The axis whose reference run we started and whose result we have not seen. */
    private @Nullable Stepper referencing;

    /** Whether that run has been seen under way, or told to stop, so that rest now means its end. */
    private boolean referenceBegun;

    private boolean stoppedUncounted;
    private int idleTurn;

    Sms60Controller(Dialog dialog) {
        this.dialog = dialog;
        this.axes = unknownAxes();
    }

    @Override
    public void connect() {
        axes = unknownAxes();
        stoppedUncounted = false;
        active = 0;
        referencing = null;
        identity = Map.of();
        readMotion(true);
    }

    @Override
    public void probe() {
        dialog.probe();
        // The probe's unread answer has cleared the LIMIT bit.
        axes.forEach(Stepper::doubt);
    }

    @Override
    public Map<String, String> identity() {
        return identity;
    }

    @Override
    public String causesOfSilence() {
        return "check its power, the cable (pins 7 and 8 bridged, or rtsCts = on) and the baud rate,"
                + " and that no menu is open on its front panel";
    }

    @Override
    public int channels() {
        return CHANNELS;
    }

    @Override
    public int activeChannels() {
        return active;
    }

    @Override
    public Range positions() {
        return Stepper.POSITIONS;
    }

    @Override
    public Optional<Range> speeds() {
        return Optional.of(new Range(Stepper.SPEED_UNIT, Stepper.SPEED_UNIT * Stepper.TOP_SPEED));
    }

    @Override
    public Set<AxisCapability> capabilities() {
        return EnumSet.complementOf(EnumSet.of(AxisCapability.PATH));
    }

    @Override
    public Map<Integer, AxisReading> read(Set<Integer> channels, Look look) {
        boolean counted = active > 0;
        if (look == Look.IDLE && counted && dialog.activity() == Activity.IDLE && referencing == null) {
            glance();
            return readings(activeAxes());
        }
        readMotion(look == Look.FULL);
        if (dialog.activity() == Activity.REF) {
            // Nothing can be read now. A run that is not ours could be any axis's.
            referenceBegun = true;
            List<Stepper> wanted = select(channels);
            (referencing == null ? wanted : List.of(referencing)).forEach(Stepper::referencing);
            return readings(wanted);
        }
        if (referencing != null && !readReferenceResult(referencing, look)) {
            return readings(select(channels));
        }
        List<Stepper> wanted = counted ? select(channels) : activeAxes();
        wanted.forEach(axis -> axis.read(counted && axis.reading().position().isPresent() ? look : Look.FULL));
        return readings(wanted);
    }

    @Override
    public boolean canJoin(List<Target> targets) {
        return targets.stream().allMatch(target -> axis(target.channel()).hasSpeedFor(target));
    }

    @Override
    public void move(List<Target> targets) {
        if (activeAxes().stream().anyMatch(Stepper::isTurning)) {
            throw new CellwrightException(
                    Reason.BUSY, "an axis is in velocity mode, and could not be stopped during a move; stop it first");
        }
        if (targets.stream().anyMatch(Target::relative)) {
            throw new CellwrightException(Reason.BUSY, "the position cannot be read during a reference run");
        }
        targets.forEach(target -> axis(target.channel()).prepare(target));
        // A bare GO also starts every other axis, toward whatever target it last had.
        dialog.act(
                targets.size() == active && active > 1 && dialog.hears(Command.START_ALL)
                        ? List.of(Command.START_ALL.alone())
                        : targets.stream()
                                .map(target -> Command.START.on(target.channel()))
                                .toList());
        dialog.assume(Activity.GO);
        targets.forEach(target -> axis(target.channel()).started(target.steps()));
    }

    @Override
    public double home(int channel) {
        long speed = dialog.number(Command.GET_APPROACH_SPEED.on(channel), 1, Stepper.TOP_SPEED);
        // Read to clear it: an older run's result must not be taken for this one's.
        dialog.ask(Command.REFERENCE_RESULT.alone(), ReferenceResult::parse);
        dialog.act(List.of(Command.REFERENCE_RUN.on(channel, REFERENCE_AND_ZERO)));
        dialog.assume(Activity.REF);
        referenceBegun = false;
        referencing = axis(channel);
        referencing.referencing();
        return (double) speed * Stepper.SPEED_UNIT;
    }

    @Override
    public void stop(Set<Integer> channels) {
        // Found in a reference run, the controller tells neither its axes nor which one runs.
        List<Stepper> stopping = active == 0 && (stoppedUncounted || channels.isEmpty()) ? axes : select(channels);
        stoppedUncounted = active == 0;
        if (stopping.size() == active && referencing == null && dialog.hears(Command.STOP_ALL)) {
            dialog.tell(Command.STOP_ALL.alone());
        } else {
            // A reference run ignores a bare STP. Each command takes its time, so those that move come first.
            stopping.stream()
                    .sorted(Comparator.comparing(axis -> !axis.isMoving()))
                    .forEach(axis -> dialog.tell(Command.STOP.on(axis.number())));
        }
        referenceBegun |= stopping.stream().anyMatch(axis -> axis.equals(referencing));
        stopping.forEach(Stepper::stopped);
        dialog.leaveRoom();
    }

    @Override
    public void setPosition(int channel, long position) {
        dialog.act(List.of(Command.SET_COUNTER.on(channel, position)));
        if (dialog.number(Command.GET_COUNTER.on(channel), Integer.MIN_VALUE, Integer.MAX_VALUE) != position) {
            throw new CellwrightException(Reason.DEVICE_ERROR, "the controller did not take the new position");
        }
    }

    /** Learns which axes move, asking {@code ?MOV} only where the status word leaves that open. */
    private void readMotion(boolean thoroughly) {
        StatusWord status = dialog.status();
        axes.forEach(axis -> axis.note(status));
        if (status.referencing() || (referencing != null && !thoroughly)) {
            return;
        }
        List<Stepper> moving = axes.stream().filter(Stepper::isMoving).toList();
        boolean open = status.joystick()
                || (status.motion() ? moving.size() != 1 : moving.stream().anyMatch(axis -> !axis.isPositioning()));
        if (thoroughly || active == 0 || open) {
            String motion = dialog.ask(Command.MOTION.alone(), Replies::motion);
            axes.forEach(
                    axis -> axis.setMotion(axis.number() <= motion.length() ? motion.charAt(axis.number() - 1) : '0'));
            active = motion.length();
            if (dialog.activity() == Activity.IDLE && !motion.matches("0+")) {
                dialog.assume(motion.contains("1") ? Activity.EFREE : Activity.GO);
            } else if (dialog.activity() == Activity.GO && motion.matches("0+")) {
                // They arrived between the two questions, so the status word did not yet tell how.
                readMotion(false);
            }
        } else if (!status.motion()) {
            moving.forEach(axis -> axis.setMotion('0'));
        }
        if (identity.isEmpty() && dialog.hears(Command.VERSION)) {
            identity = Map.of("firmware", dialog.ask(Command.VERSION.alone(), Replies::version));
        }
    }

    /** Returns false while the run may not have begun: the status word can lag behind the command. */
    private boolean readReferenceResult(Stepper axis, Look look) {
        ReferenceResult result = dialog.ask(Command.REFERENCE_RESULT.alone(), ReferenceResult::parse);
        boolean ours = result.axis() == axis.number();
        if (!ours && !referenceBegun && (look == Look.END || look == Look.PROGRESS)) {
            axis.setMotion('0');
            return false;
        }
        referencing = null;
        axis.referenced(ours ? Optional.of(result.outcome()) : Optional.empty(), referenceBegun);
        return true;
    }

    /** One query: the status word every other time, and in between one axis's reference or its position. */
    private void glance() {
        int turn = idleTurn++ & 0xFFFF;
        Stepper inTurn = axis(turn / 4 % active + 1);
        if (turn % 4 == 1) {
            List<Stepper> homed = activeAxes().stream().filter(Stepper::isHomed).toList();
            Stepper asked = homed.isEmpty() ? inTurn : homed.get(turn / 4 % homed.size());
            asked.readHomed();
            if (!homed.isEmpty() && !asked.isHomed()) {
                activeAxes().forEach(axis -> axis.read(Look.FULL));
            }
        } else if (turn % 4 == 3) {
            inTurn.read(Look.IDLE);
        } else {
            readMotion(false);
        }
    }

    private List<Stepper> unknownAxes() {
        return IntStream.rangeClosed(1, CHANNELS)
                .mapToObj(n -> new Stepper(n, dialog))
                .toList();
    }

    private Stepper axis(int channel) {
        return axes.get(channel - 1);
    }

    private List<Stepper> activeAxes() {
        return axes.subList(0, active);
    }

    private List<Stepper> select(Set<Integer> channels) {
        return channels.stream().sorted().map(this::axis).toList();
    }

    private static Map<Integer, AxisReading> readings(List<Stepper> some) {
        return some.stream().collect(Collectors.toMap(Stepper::number, Stepper::reading));
    }
}
