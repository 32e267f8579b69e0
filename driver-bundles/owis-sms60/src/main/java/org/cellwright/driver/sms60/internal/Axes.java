package org.cellwright.driver.sms60.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellwright.driver.Look;
import org.jspecify.annotations.Nullable;

/** What is known of the controller's axes, kept up with as few queries as each look allows. */
final class Axes {
    static final int MOST = 6;

    private final Dialog dialog;
    private final List<Axis> all;
    private volatile int active;
    private volatile Map<String, String> identity = Map.of();

    /** The axis whose reference run we started and whose result we have not seen. */
    private @Nullable Axis referencing;

    /** Whether that run has been seen under way, or told to stop, so that rest now means its end. */
    private boolean referenceBegun;

    private int idleTurn;

    Axes(Dialog dialog) {
        this.dialog = dialog;
        this.all = IntStream.rangeClosed(1, MOST)
                .mapToObj(n -> new Axis(n, dialog))
                .toList();
    }

    /** Forgets what the controller said, and asks how many axes it has and which of them move. */
    void learn() {
        all.forEach(Axis::forget);
        active = 0;
        referencing = null;
        identity = Map.of();
        readMotion(true);
    }

    /** 0 until the controller has told, which it does not during a reference run. */
    int count() {
        return active;
    }

    Map<String, String> identity() {
        return identity;
    }

    Axis get(int channel) {
        return all.get(channel - 1);
    }

    List<Axis> all() {
        return all;
    }

    List<Axis> active() {
        return all.subList(0, active);
    }

    List<Axis> select(Set<Integer> channels) {
        return channels.stream().sorted().map(this::get).toList();
    }

    boolean awaitsReference() {
        return referencing != null;
    }

    void referenceStarted(Axis axis) {
        referencing = axis;
        referenceBegun = false;
        axis.referencing();
    }

    void stopped(Axis axis) {
        referenceBegun |= axis.equals(referencing);
        axis.stopped();
    }

    List<Axis> read(Set<Integer> channels, Look look) {
        boolean counted = active > 0;
        if (look == Look.IDLE && counted && dialog.activity() == Activity.IDLE && referencing == null) {
            glance();
            return active();
        }
        readMotion(look == Look.FULL);
        if (dialog.activity() == Activity.REF) {
            // Nothing can be read now. A run that is not ours could be any axis's.
            referenceBegun = true;
            (referencing == null ? select(channels) : List.of(referencing)).forEach(Axis::referencing);
            return select(channels);
        }
        if (referencing != null && !readReferenceResult(referencing, look)) {
            return select(channels);
        }
        List<Axis> wanted =
                counted ? select(channels).stream().filter(active()::contains).toList() : active();
        wanted.forEach(axis -> axis.read(axis.reading().position().isPresent() ? look : Look.FULL));
        return wanted;
    }

    /** Learns which axes move, asking {@code ?MOV} only where the status word leaves that open. */
    void readMotion(boolean thoroughly) {
        StatusWord status = readStatus();
        if (status.referencing() || (referencing != null && !thoroughly)) {
            return;
        }
        List<Axis> moving = all.stream().filter(Axis::isMoving).toList();
        boolean open =
                moving.stream().anyMatch(axis -> !axis.isPositioning()) || (status.motion() && moving.size() != 1);
        if (thoroughly || active == 0 || open) {
            readEachMotion();
        } else if (!status.motion()) {
            moving.forEach(axis -> axis.setMotion('0'));
        }
        if (status.joystick()) {
            // Any of them may move at any moment, so none counts as at rest until the joystick is off.
            active().forEach(axis -> axis.setMotion('1'));
        }
        for (Axis axis : active()) {
            if (axis.isStillFreeing()) {
                dialog.assume(Activity.EFREE);
            }
        }
        if (identity.isEmpty() && dialog.hears(Command.VERSION)) {
            identity = Map.of("firmware", dialog.ask(Command.VERSION.alone(), Replies::version));
        }
    }

    StatusWord readStatus() {
        StatusWord status = dialog.status();
        all.forEach(axis -> axis.note(status));
        return status;
    }

    private void readEachMotion() {
        String motion = dialog.ask(Command.MOTION.alone(), Replies::motion);
        all.forEach(axis -> axis.setMotion(axis.number() <= motion.length() ? motion.charAt(axis.number() - 1) : '0'));
        active = motion.length();
        if (dialog.activity() == Activity.GO && !motion.contains("1")) {
            // They arrived between the two questions, so the status word did not yet tell how.
            readStatus();
        }
        if (dialog.activity() == Activity.IDLE && !motion.matches("0+")) {
            dialog.assume(motion.contains("1") ? Activity.EFREE : Activity.VGO);
        }
    }

    /** Returns false while the run may not have begun: the status word can lag behind the command. */
    private boolean readReferenceResult(Axis axis, Look look) {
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
        Axis inTurn = get(turn / 4 % active + 1);
        if (turn % 4 == 1) {
            List<Axis> homed = active().stream().filter(Axis::isHomed).toList();
            Axis asked = homed.isEmpty() ? inTurn : homed.get(turn / 4 % homed.size());
            asked.readHomed();
            if (!homed.isEmpty() && !asked.isHomed()) {
                active().forEach(axis -> axis.read(Look.FULL));
            }
        } else if (turn % 4 == 3) {
            inTurn.read(Look.IDLE);
        } else {
            readMotion(false);
        }
    }
}
