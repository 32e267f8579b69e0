package org.cellwright.simulator.e10.internal;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.Simulator;

/** An e10, with what a test may see of it and do to it from any thread. */
public final class E10Simulator implements Simulator {
    private final Bench bench;
    private final SimClock clock;
    private final Consumer<byte[]> receiver;
    private final Machine machine;

    E10Simulator(Setup setup, Bench bench) {
        this.bench = bench;
        clock = bench.clock();
        Fieldbus board = new Fieldbus(bench);
        HostPort port = new HostPort(setup, setup.fieldbus() ? board : bench);
        receiver = setup.fieldbus() ? bytes -> board.receive(bytes, port::receive) : port::receive;
        machine = port.machine;
    }

    @Override
    public void receive(byte[] bytes) {
        clock.run(() -> receiver.accept(bytes));
    }

    public List<String> violations() {
        return bench.violations();
    }

    /** The latest marks, oldest first, with the one in progress. A cycle that marks nothing leaves none. */
    public List<Marking> marks() {
        return clock.call(machine::latestMarks);
    }

    /** The latest dots struck by manual programming, oldest first. */
    public List<Impact> impacts() {
        return clock.call(machine.head.impacts::list);
    }

    /** The latest paths scribed by manual programming, each from where the stylus went down. */
    public List<List<Point>> paths() {
        return clock.call(machine.head::paths);
    }

    public Point position() {
        return clock.call(machine.head::position);
    }

    /** Those of {@link Protocol#commands} that have been received, refused ones too. */
    public Set<String> commands(Protocol protocol) {
        return clock.call(() -> machine.received.of(protocol));
    }

    public LocalDateTime calendar() {
        return clock.call(machine.configuration::calendar);
    }

    /** The stored data of a control option, without its code; empty if it is not set. */
    public Optional<byte[]> option(char code) {
        return clock.call(() -> ControlOption.of(code).flatMap(machine.configuration.stored::get));
    }

    /** How many starts the host has sent, refused ones too. The button's do not count. */
    public int starts() {
        return clock.call(() -> machine.starts);
    }

    /** Grows with each file and each control option that is stored or deleted. */
    public long memoryWrites() {
        return clock.call(() -> machine.memory.writes() + machine.configuration.stored.writes());
    }

    /** How often an output that is the host's has gone on or off. */
    public long outputChanges() {
        return clock.call(machine.terminals::outputChanges);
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

    /** The bytes of a stored file of the kind 2 (marking file), 4 (dot logo) or 5 (vector logo). */
    public Optional<byte[]> fileBytes(String name, int kind) {
        return clock.call(() -> machine.memory.bytes(new FileKey(name, kind)).map(byte[]::clone));
    }

    public Optional<DotLogo> dotLogo(String name) {
        return clock.call(() -> machine.memory.dotLogo(name));
    }

    /** Has a cycle load this file when the inputs for file selection make this number. */
    public void assignFile(int number, String name) {
        clock.run(() -> machine.selectable.put(number, name));
    }

    /** The plate under the head, counted from 1; 0 if there is none. */
    public int plate() {
        return clock.call(machine.terminals::plate);
    }

    public boolean output(int output) {
        return clock.call(() -> machine.output(terminal("output", output)));
    }

    /** An input that comes on does what the advanced option says, unless it senses the plate. */
    @Override
    public void setInput(int input, boolean on) {
        clock.run(() -> machine.terminals.setInput(terminal("input", input), on));
    }

    /** Ends a pause, or clears an error, or else marks the loaded file; in slave mode it sends 0D in place of that. */
    public void pressStart() {
        clock.run(machine::pressStart);
    }

    /** Changes the keyboard option, with effect at once. */
    public void setSlave(boolean slave) {
        clock.run(() -> {
            machine.configuration.stored.setSlave(slave);
            machine.configuration.slave = slave;
        });
    }

    /** Raises error bits now. That ends a cycle; outside one, nothing is sent until the next start. */
    public void fail(int bits) {
        clock.run(() -> machine.raise(bits));
    }

    /** Raises error bits when a cycle next gets there. */
    public void failAt(CyclePoint point, int bits) {
        clock.run(() -> machine.mishaps.errors.put(point, bits));
    }

    public void powerCycle() {
        clock.run(() -> machine.restart(false));
    }

    public void powerCycleAt(CyclePoint point) {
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
        return clock.call(() -> StateView.of(machine));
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
                new Fault("power-cycle", "The controller is switched off and on, now or in a cycle; at=", given -> {
                    Optional<CyclePoint> at = given.read("at", point);
                    return () -> at.ifPresentOrElse(this::powerCycleAt, this::powerCycle);
                }),
                new Fault("hold", "The next cycle stands still until release; at=mid-mark", given -> {
                    CyclePoint at = given.read("at", point).orElse(CyclePoint.MID_MARK);
                    return () -> holdAt(at);
                }),
                new Fault("assign-file", "The selection inputs choose a file; number=1 to 255, file=", given -> {
                    int number = given.require("number", Options.between(1, 255));
                    String file = given.require("file", Function.identity());
                    return () -> assignFile(number, file);
                }),
                Fault.plain("release", "A held cycle goes on", this::release),
                Fault.plain("lose-end", "The next cycle sends neither EOT nor ENQ", this::loseEnd),
                Fault.plain("lose-back-home", "The next cycle sends no ENQ", this::loseBackHome),
                Fault.plain("start-button", "Someone presses START", this::pressStart));
    }

    private static int terminal(String kind, int number) {
        if (number < 1 || number > Terminals.COUNT) {
            throw new CellwrightException(
                    Reason.NOT_FOUND, "There is no " + kind + " " + number + "; there are 1 to 8");
        }
        return number;
    }
}
