package org.cellwright.simulator.e10.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Flags;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.Simulator;

/** An e10, with what a test may see of it and do to it from any thread. */
public final class E10Simulator implements Simulator {
    private static final int START_INPUT = 2;
    private static final int MARKS_SHOWN = 20;

    private final Setup setup;
    private final Bench bench;
    private final SimClock clock;
    private final HostPort port;
    private final Machine machine;

    E10Simulator(Setup setup, Bench bench) {
        this.setup = setup;
        this.bench = bench;
        clock = bench.clock();
        port = new HostPort(setup, bench);
        machine = port.machine;
    }

    @Override
    public void receive(byte[] bytes) {
        clock.run(() -> port.receive(bytes));
    }

    public List<String> violations() {
        return bench.violations();
    }

    /** The latest marks, oldest first, with the one in progress. A cycle that marks nothing leaves none. */
    public List<Marking> marks() {
        return clock.call(() -> Stream.concat(machine.marks.list().stream(), inProgress().stream())
                .toList());
    }

    /** How many starts the host has sent, refused ones too. The button's do not count. */
    public int starts() {
        return clock.call(() -> machine.starts);
    }

    /** The 24 bits of the machine's status; 0 without an error. */
    public int errorBits() {
        return clock.call(() -> machine.errors);
    }

    public boolean isInCycle() {
        return clock.call(() -> machine.cycle().isPresent());
    }

    public boolean isPaused() {
        return clock.call(() -> machine.cycle().filter(Cycle::isPaused).isPresent());
    }

    /** Whether a cycle stands at the point given to {@link #holdAt}. */
    public boolean isHeld() {
        return clock.call(() -> machine.cycle().filter(Cycle::isHeld).isPresent());
    }

    public boolean isBooting() {
        return clock.call(machine::isBooting);
    }

    public Optional<MarkingFile> loadedFile() {
        return clock.call(machine.memory::loaded);
    }

    public Map<String, MarkingFile> storedFiles() {
        return clock.call(machine.memory::files);
    }

    public void store(MarkingFile file) {
        clock.run(() -> machine.memory.store(file));
    }

    public void storeLogo(String name, boolean vector) {
        clock.run(() -> machine.memory.storeLogo(name, vector));
    }

    /** The plate under the head, counted from 1; 0 if there is none. */
    public int plate() {
        return clock.call(machine.terminals::plate);
    }

    public boolean output(int output) {
        return clock.call(() -> machine.terminals.output(terminal("output", output)));
    }

    /** Input 2 is wired as the START button, unless it senses the plate. */
    @Override
    public void setInput(int input, boolean on) {
        clock.run(() -> {
            boolean rises = !machine.terminals.input(terminal("input", input)) && on;
            machine.terminals.setInput(input, on);
            if (rises && input == START_INPUT && input != setup.present()) {
                machine.pressStart();
            }
        });
    }

    /** Ends a pause, or clears an error, or else marks the loaded file; in slave mode it sends 0D in place of that. */
    public void pressStart() {
        clock.run(machine::pressStart);
    }

    public void setSlave(boolean slave) {
        clock.run(() -> machine.slave = slave);
    }

    /** Raises error bits now. That ends a cycle; outside one, nothing is sent until the next start. */
    public void fail(int bits) {
        clock.run(() -> machine.raise(bits));
    }

    /** Raises error bits when a cycle next gets there. */
    public void failAt(CyclePoint point, int bits) {
        clock.run(() -> machine.mishaps.errors.put(point, bits));
    }

    public void restart() {
        clock.run(() -> machine.restart(false));
    }

    public void restartAt(CyclePoint point) {
        clock.run(() -> machine.mishaps.restarts.add(point));
    }

    /** The next cycle marks and goes home, but sends neither EOT nor ENQ. */
    public void loseEnd() {
        clock.run(() -> {
            machine.mishaps.loseLastDot = true;
            machine.mishaps.loseBackHome = true;
        });
    }

    /** The next cycle sends EOT and goes home, but sends no ENQ. */
    public void loseBackHome() {
        clock.run(() -> machine.mishaps.loseBackHome = true);
    }

    /** The next cycle to get there stands still until {@link #release}; at its start, it does so after the OK. */
    public void holdAt(CyclePoint point) {
        clock.run(() -> machine.mishaps.holds.add(point));
    }

    public void release() {
        clock.run(() -> {
            machine.mishaps.holds.clear();
            machine.cycle().ifPresent(Cycle::release);
        });
    }

    @Override
    public Map<String, String> state() {
        return clock.call(() -> {
            Map<String, String> state = new LinkedHashMap<>();
            state.put("booting", Flags.format(isBooting()));
            state.put("cycle", Flags.format(isInCycle()));
            state.put("paused", Flags.format(isPaused()));
            state.put("held", Flags.format(isHeld()));
            state.put("errors", String.format("0x%06X", machine.errors));
            state.put("file", loadedFile().map(MarkingFile::name).orElse(""));
            state.put("plate", Integer.toString(plate()));
            for (int number = 1; number <= Terminals.COUNT; number++) {
                state.put("input." + number, Flags.format(machine.terminals.input(number)));
                state.put("output." + number, Flags.format(machine.terminals.output(number)));
            }
            state.put("starts", Integer.toString(machine.starts));
            describeMarks(state);
            return state;
        });
    }

    @Override
    public List<Fault> faults() {
        Function<String, CyclePoint> point = Options.oneOf(CyclePoint.class);
        return List.of(
                new Fault("error", "Error bits are raised, now or in a cycle; bits=0x000100, at=", given -> {
                    int bits = given.whole("bits", 1, ErrorBits.ALL, ErrorBits.STOP_BUTTON);
                    Optional<CyclePoint> at = given.read("at", point);
                    return () -> at.ifPresentOrElse(where -> failAt(where, bits), () -> fail(bits));
                }),
                new Fault("restart", "The controller restarts, now or in a cycle; at=", given -> {
                    Optional<CyclePoint> at = given.read("at", point);
                    return () -> at.ifPresentOrElse(this::restartAt, this::restart);
                }),
                new Fault("hold", "The next cycle stands still until release; at=mid-mark", given -> {
                    CyclePoint at = given.read("at", point).orElse(CyclePoint.MID_MARK);
                    return () -> holdAt(at);
                }),
                Fault.plain("release", "A held cycle goes on", this::release),
                Fault.plain("lose-end", "The next cycle sends neither EOT nor ENQ", this::loseEnd),
                Fault.plain("lose-back-home", "The next cycle sends no ENQ", this::loseBackHome),
                Fault.plain("start-button", "Someone presses START", this::pressStart));
    }

    private Optional<Marking> inProgress() {
        return machine.cycle().flatMap(cycle -> cycle.unrecorded(false));
    }

    private void describeMarks(Map<String, String> state) {
        List<Marking> marks = marks();
        long count = machine.marks.count() + (inProgress().isPresent() ? 1 : 0);
        state.put("marks", Long.toString(count));
        for (int back = Math.min(MARKS_SHOWN, marks.size()); back > 0; back--) {
            Marking mark = marks.get(marks.size() - back);
            String prefix = "mark." + (count - back + 1) + ".";
            state.put(prefix + "text", String.join(" | ", mark.texts()));
            state.put(prefix + "whole", Flags.format(mark.whole()));
            state.put(prefix + "dryRun", Flags.format(mark.dryRun()));
            state.put(prefix + "plate", Integer.toString(mark.plate()));
        }
    }

    private static int terminal(String kind, int number) {
        if (number < 1 || number > Terminals.COUNT) {
            throw new CellwrightException(
                    Reason.NOT_FOUND, "There is no " + kind + " " + number + "; there are 1 to 8");
        }
        return number;
    }
}
