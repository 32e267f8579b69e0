package org.cellwright.simulator.mt2.internal;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Flags;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.Simulator;

/** An MT2, with what a test may see of it and do to it from any thread. */
public final class Mt2Simulator implements Simulator {
    private final Bench bench;
    private final SimClock clock;
    private final Unit unit;
    private final SerialInterface serial;

    Mt2Simulator(Hardware hardware, Bench bench) {
        this.bench = bench;
        clock = bench.clock();
        unit = new Unit(hardware, clock);
        serial = new SerialInterface(hardware, unit, bench);
    }

    @Override
    public void receive(byte[] bytes) {
        clock.run(() -> serial.receive(bytes));
    }

    public List<String> violations() {
        return bench.violations();
    }

    /** The latest commands, without their CR, refused ones too. */
    public List<String> commands() {
        return clock.call(serial.heard::list);
    }

    /** Where the slide really is, in half-steps from the home switch. */
    public long physicalPosition(int axis) {
        return clock.call(() -> axis(axis).position());
    }

    /** It also counts while the position is unknown. */
    public long counter(int axis) {
        return clock.call(() -> axis(axis).counter());
    }

    public boolean isKnown(int axis) {
        return clock.call(() -> axis(axis).isKnown());
    }

    public boolean isMoving(int axis) {
        return clock.call(() -> axis(axis).isRunning());
    }

    public int speed(int axis) {
        return clock.call(() -> axis(axis).speed);
    }

    public int holdingCurrent(int axis) {
        return clock.call(() -> axis(axis).holdingCurrent);
    }

    public boolean output() {
        return clock.call(() -> unit.output);
    }

    public long outputChanges() {
        return clock.call(() -> unit.outputChanges);
    }

    /** How many commands have started a motion. */
    public long starts() {
        return clock.call(() -> unit.starts);
    }

    /** How often M has written the non-volatile memory. */
    public long memoryWrites() {
        return clock.call(() -> unit.memoryWrites);
    }

    /** Sets a bit of the error code. Motion goes on. */
    public void raise(ErrorBit bit) {
        clock.run(() -> unit.raise(bit));
    }

    /** Off and on: the positions are unknown, the speeds are the stored ones, and all else is as from the factory. */
    public void powerCycle() {
        clock.run(() -> {
            serial.clear();
            unit.powerCycle();
        });
    }

    /** Both axes stand at once, with no error bit. */
    public void halt() {
        clock.run(() -> unit.axes.forEach(Axis::stop));
    }

    /** The next P, X, Y or D ends after half its way, with no error bit. */
    public void stopNextMoveHalfway() {
        clock.run(() -> unit.halfway.set(true));
    }

    /** After accepting the next motion, the controller looks idle for this long, in real time. */
    public void startNextMoveLate(Duration by) {
        clock.run(() -> unit.lateness.set(by));
    }

    /** Halfway through the next homing, the home switch is active for 200 ms of real time. */
    public void touchSwitchInNextHoming() {
        clock.run(() -> unit.mishap.set(Axis.Mishap.TOUCH));
    }

    /** The next homing gives up halfway, with error bit 3. */
    public void failNextHoming() {
        clock.run(() -> unit.mishap.set(Axis.Mishap.FAIL));
    }

    /** Sends a status that says "at rest" and that nobody asked for. */
    public void sendLeftoverDone() {
        clock.run(() -> bench.send(serial.line("%02X".formatted(unit.restingStatus()))));
    }

    @Override
    public Map<String, String> state() {
        return clock.call(() -> {
            Map<String, String> state = new LinkedHashMap<>();
            state.put("output", Flags.format(unit.output));
            state.put("errors", "0x%02X".formatted(unit.errors));
            state.put("memoryWrites", Long.toString(unit.memoryWrites));
            state.put("commands", Long.toString(serial.heard.count()));
            for (int number = 1; number <= unit.axes.size(); number++) {
                Axis axis = axis(number);
                String prefix = "axis." + number + ".";
                state.put(prefix + "position", Long.toString(axis.position()));
                state.put(prefix + "counter", Long.toString(axis.counter()));
                state.put(prefix + "known", Flags.format(axis.isKnown()));
                state.put(prefix + "moving", Flags.format(axis.isRunning()));
                state.put(prefix + "speed", Integer.toString(axis.speed));
                state.put(prefix + "storedSpeed", Integer.toString(axis.storedSpeed));
                state.put(prefix + "holdingCurrent", Integer.toString(axis.holdingCurrent));
            }
            return state;
        });
    }

    @Override
    public List<Fault> faults() {
        return List.of(
                Fault.plain("power-cycle", "The controller is switched off and on", this::powerCycle),
                Fault.plain("stop-halfway", "The next move ends halfway, with no error bit", this::stopNextMoveHalfway),
                Fault.plain("halt", "Both axes stand at once, with no error bit", this::halt),
                Fault.plain("leftover-done", "A status that says at rest is sent unasked", this::sendLeftoverDone),
                Fault.plain("touch-switch", "The next homing touches a switch halfway", this::touchSwitchInNextHoming),
                Fault.plain("fail-home", "The next homing gives up halfway", this::failNextHoming),
                new Fault("late-start", "The next motion looks idle at first; by=200ms", given -> {
                    Duration by = given.time("by", Duration.ofMillis(200));
                    return () -> startNextMoveLate(by);
                }),
                new Fault("error", "Bits of the error code are set; bits=0x01 to 0xFF", given -> {
                    int bits = given.require("bits", Options.between(1, 0xFF));
                    return () -> unit.errors |= bits;
                }));
    }

    private Axis axis(int number) {
        if (number < 1 || number > unit.axes.size()) {
            throw new CellwrightException(Reason.NOT_FOUND, "There is no axis " + number + "; there are 1 and 2");
        }
        return unit.axes.get(number - 1);
    }
}
