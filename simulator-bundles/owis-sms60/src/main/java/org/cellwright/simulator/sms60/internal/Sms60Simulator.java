package org.cellwright.simulator.sms60.internal;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Flags;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.Instrument;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.Simulator;

/** An SMS 60 on RS-232 or IEEE-488, with what a test may see of it and do to it from any thread. */
public final class Sms60Simulator implements Simulator {
    private final Bench bench;
    private final SimClock clock;
    private final Controller controller;
    private final Drives drives;
    private final InputBuffer input;

    Sms60Simulator(Hardware hardware, Bench bench) {
        this.bench = bench;
        clock = bench.clock();
        controller = new Controller(hardware, bench);
        drives = controller.drives;
        input = new InputBuffer(hardware, controller, bench);
    }

    @Override
    public void receive(byte[] bytes) {
        clock.run(() -> input.receive(bytes));
    }

    @Override
    public Instrument switchToIeee488(int address, Options options) {
        return new BusInterface(address, options, controller, input, bench);
    }

    public List<String> violations() {
        return bench.violations();
    }

    /** The latest commands, without their CR, refused ones too. */
    public List<String> commands() {
        return clock.call(input.commands::list);
    }

    /** Where the slide really is, in microsteps from the reference point. */
    public long physicalPosition(int axis) {
        return clock.call(() -> card(axis).stage.position());
    }

    public int counter(int axis) {
        return clock.call(() -> card(axis).counter());
    }

    public boolean isMoving(int axis) {
        return clock.call(() -> card(axis).activity() != Activity.IDLE);
    }

    /** How often an axis has been started. */
    public long starts() {
        return clock.call(() -> drives.starts);
    }

    public boolean isReferenced(int axis) {
        return clock.call(() -> card(axis).isReferenced());
    }

    /** False during start-up, in a menu and when hung. */
    public boolean isListening() {
        return clock.call(controller::isListening);
    }

    /** Presses the button and unlocks it again, so that RST helps. */
    public void emergencyStop() {
        clock.run(() -> {
            controller.holdEmergencyStop(true);
            controller.holdEmergencyStop(false);
        });
    }

    /** While the button is held, RST does not help. */
    public void holdEmergencyStop(boolean held) {
        clock.run(() -> controller.holdEmergencyStop(held));
    }

    /** Off and on: three simulated seconds of silence; settings and counters are kept, references are not. */
    public void powerCycle() {
        clock.run(() -> {
            input.clear();
            controller.reset(false);
        });
    }

    /** Switches on with S and E held, which is the only way out of a wrong number of axes. */
    public void masterReset() {
        clock.run(() -> {
            input.clear();
            controller.erase(false);
        });
    }

    /** The next GO ends after half its way, with no error bit. */
    public void stopNextMoveHalfway() {
        clock.run(() -> drives.stopHalfway = true);
    }

    /** Every axis stands at once, with no error bit. */
    public void halt() {
        clock.run(drives::halt);
    }

    /** After accepting the next GO or REF, the controller stays idle for this long, in real time. */
    public void startNextMoveLate(Duration by) {
        clock.run(() -> drives.lateness = by);
    }

    /** The interface is dead while a menu is open. Closing also stands for the C key after MRST. */
    public void setMenuOpen(boolean open) {
        clock.run(() -> controller.menuOpen = open);
    }

    /** Moves a switch, so that it trips at this physical position and beyond. */
    public void placeSwitch(int axis, Switch limit, long position) {
        clock.run(() -> card(axis).stage.placeSwitch(limit, position));
    }

    @Override
    public Map<String, String> state() {
        return clock.call(() -> {
            Map<String, String> state = new LinkedHashMap<>();
            state.put("listening", Flags.format(controller.isListening()));
            state.put("emergencyStop", Flags.format(controller.status.emergencyStop));
            state.put("keyboardLocked", Flags.format(controller.settings.keyboardLocked));
            state.put("commands", Long.toString(input.commands.count()));
            for (Axis axis : drives.cards()) {
                String prefix = "axis." + axis.number + ".";
                state.put(prefix + "position", Long.toString(axis.stage.position()));
                state.put(prefix + "counter", Integer.toString(axis.counter()));
                state.put(prefix + "moving", Flags.format(axis.activity() != Activity.IDLE));
                state.put(prefix + "homed", Flags.format(axis.isReferenced()));
                state.put(prefix + "motor", Flags.format(axis.stage.isPowered()));
            }
            return state;
        });
    }

    @Override
    public List<Fault> faults() {
        return List.of(
                Fault.plain("emergency-stop", "The button is pressed and unlocked again", this::emergencyStop),
                Fault.lasting("hold-emergency-stop", "The button stays pressed", this::holdEmergencyStop),
                Fault.plain("power-cycle", "The controller is switched off and on", this::powerCycle),
                Fault.plain("master-reset", "The memory is erased at the front panel", this::masterReset),
                Fault.plain("stop-halfway", "The next GO ends halfway, with no error bit", this::stopNextMoveHalfway),
                Fault.plain("halt", "Every axis stands at once, with no error bit", this::halt),
                Fault.lasting("menu", "A front-panel menu is open", this::setMenuOpen),
                new Fault("late-start", "The next GO or REF looks idle at first; by=200ms", given -> {
                    Duration by = given.time("by", Duration.ofMillis(200));
                    return () -> startNextMoveLate(by);
                }),
                new Fault("limit-switch", "A switch is moved; axis=1, switch=maxdec, at=", given -> {
                    int axis = given.whole("axis", 1, drives.cards().size(), 1);
                    Switch limit =
                            given.read("switch", Options.oneOf(Switch.class)).orElse(Switch.MAXDEC);
                    int at = given.require("at", Options.between(Command.COUNTER_MIN, Command.COUNTER_MAX));
                    return () -> placeSwitch(axis, limit, at);
                }));
    }

    private Axis card(int axis) {
        if (axis < 1 || axis > drives.cards().size()) {
            throw new CellwrightException(
                    Reason.NOT_FOUND,
                    "There is no axis " + axis + "; there are 1 to "
                            + drives.cards().size());
        }
        return drives.cards().get(axis - 1);
    }
}
