package org.cellwright.simulator.gcode4.internal;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Flags;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.Simulator;

/**
 * G-code boards on one line, with what a test may see of them and do to them from any thread. A board is named by the
 * address that the option {@code boards} gave it.
 */
public final class Gcode4Simulator implements Simulator {
    private static final int LINES = 16;
    private static final int LEGS_SHOWN = 20;

    private enum Moment {
        NOW,
        NEXT_MOVE
    }

    private final Bench bench;
    private final SimClock clock;
    private final Line line;

    Gcode4Simulator(Hardware hardware, Bench bench) {
        this.bench = bench;
        clock = bench.clock();
        line = new Line(hardware, bench);
    }

    @Override
    public void receive(byte[] bytes) {
        clock.run(() -> line.receive(bytes));
    }

    public List<String> violations() {
        return bench.violations();
    }

    /** The latest frames on the line, like {@code 01 FF 02}, ignored ones too. */
    public List<String> frames() {
        return clock.call(line.frames::list);
    }

    /** How many frames had 00 in place of their true sum. */
    public long uncheckedFrames() {
        return clock.call(() -> line.uncheckedFrames);
    }

    /** Where the axes really are. */
    public Coordinates physicalPosition(int board) {
        return clock.call(() -> board(board).table.position());
    }

    /** Where the board believes them to be. */
    public Coordinates counters(int board) {
        return clock.call(() -> physicalPosition(board).minus(board(board).table.origin()));
    }

    /** The latest moves that have ended, oldest first. */
    public List<Leg> path(int board) {
        return clock.call(() -> board(board).table.path.list());
    }

    public boolean isMoving(int board) {
        return clock.call(() -> board(board).table.isMoving());
    }

    /** Whether it waits for its home command after a stop. */
    public boolean isStopped(int board) {
        return clock.call(() -> board(board).isStopped());
    }

    /** Output 1 is bit 0. */
    public int outputs(int board) {
        return clock.call(() -> board(board).outputs);
    }

    /** How often any of its outputs has gone on or off. */
    public long outputChanges(int board) {
        return clock.call(() -> board(board).outputChanges);
    }

    /** How many moves and home commands it has accepted. */
    public long starts(int board) {
        return clock.call(() -> board(board).starts);
    }

    public Duration delay(int board) {
        return clock.call(() -> Duration.ofMillis(board(board).delayMillis));
    }

    public long parameterUpdates(int board) {
        return clock.call(() -> board(board).updates);
    }

    /** Sets an input of the first board. */
    @Override
    public void setInput(int input, boolean on) {
        setInput(line.boards.get(0).name, input, on);
    }

    public void setInput(int board, int input, boolean on) {
        if (input < 1 || input > LINES) {
            throw new CellwrightException(Reason.NOT_FOUND, "There is no input " + input + "; there are 1 to " + LINES);
        }
        int bit = 1 << (input - 1);
        clock.run(() -> board(board).inputs = on ? board(board).inputs | bit : board(board).inputs & ~bit);
    }

    /** Gives the board another address from its next parameter update on. */
    public void setAddressSwitch(int board, int address) {
        clock.run(() -> board(board).addressSwitch = address);
    }

    /** Every board is switched off and on. */
    public void powerCycle() {
        clock.run(() -> line.boards.forEach(Board::powerCycle));
    }

    /** Off and on, in silence: the counters are zero where the axes stand, and the outputs are off. */
    public void powerCycle(int board) {
        clock.run(() -> board(board).powerCycle());
    }

    /** Every axis stands at once, and no 05 follows. */
    public void halt() {
        clock.run(() -> line.boards.forEach(Board::halt));
    }

    /** The next move ends after half its way, and no 05 follows. */
    public void stopNextMoveHalfway() {
        clock.run(() -> line.mishaps.halfway.set(true));
    }

    /** The next move starts this long after its 06, in real time. */
    public void startNextMoveLate(Duration by) {
        clock.run(() -> line.mishaps.lateness.set(by));
    }

    /** The next move arrives without its 05. */
    public void loseNextDone() {
        clock.run(() -> line.mishaps.lostDone.set(true));
    }

    /** Sends a 05 that belongs to no move. */
    public void sendLeftoverDone() {
        bench.send(new byte[] {Board.ARRIVED});
    }

    /** Sends such a 05 just before the next move's 06, too late for the host to have drained it. */
    public void sendLeftoverDoneAtNextMove() {
        clock.run(() -> line.mishaps.earlyDone.set(true));
    }

    @Override
    public Map<String, String> state() {
        return clock.call(() -> {
            Map<String, String> state = new LinkedHashMap<>();
            state.put("outstanding", Flags.format(line.isOutstanding()));
            state.put("frames", Long.toString(line.frames.count()));
            state.put("uncheckedFrames", Long.toString(line.uncheckedFrames));
            line.boards.forEach(board ->
                    describe(board, (key, value) -> state.put("board." + board.name + "." + key, value.toString())));
            return state;
        });
    }

    @Override
    public List<Fault> faults() {
        return List.of(
                Fault.plain("stop-halfway", "The next move ends halfway, with no 05", this::stopNextMoveHalfway),
                Fault.plain("halt", "Every axis stands at once, with no 05", this::halt),
                Fault.plain("lose-done", "The next move arrives, with no 05", this::loseNextDone),
                new Fault("leftover-done", "A 05 belongs to no move; at=now or next-move", given -> {
                    Moment at = given.read("at", Options.oneOf(Moment.class)).orElse(Moment.NOW);
                    return at == Moment.NOW ? this::sendLeftoverDone : this::sendLeftoverDoneAtNextMove;
                }),
                new Fault("late-start", "The next move starts late; by=200ms", given -> {
                    Duration by = given.time("by", Duration.ofMillis(200));
                    return () -> startNextMoveLate(by);
                }),
                new Fault("power-cycle", "All boards, or one, are switched off and on; board=", given -> {
                    List<Board> boards = named(given).map(List::of).orElse(line.boards);
                    return () -> boards.forEach(Board::powerCycle);
                }),
                new Fault("input", "An input of any board changes; board=, input=, on=on", given -> {
                    Board board = named(given).orElse(line.boards.get(0));
                    int input = given.require("input", Options.between(1, LINES));
                    boolean on = given.flag("on", true);
                    return () -> setInput(board.name, input, on);
                }),
                new Fault("address-switch", "The next parameter update changes the address; board=, to=", given -> {
                    Board board = named(given).orElse(line.boards.get(0));
                    int to = given.require("to", Options.between(0, 0xFF));
                    return () -> setAddressSwitch(board.name, to);
                }));
    }

    private void describe(Board board, BiConsumer<String, Object> state) {
        state.accept("address", board.address);
        state.accept("moving", Flags.format(board.table.isMoving()));
        state.accept("stopped", Flags.format(board.isStopped()));
        state.accept("inputs", "0x%04X".formatted(board.inputs));
        state.accept("outputs", "0x%04X".formatted(board.outputs));
        state.accept("delay", board.delayMillis);
        state.accept("updates", board.updates);
        for (int axis = 1; axis <= Coordinates.AXES; axis++) {
            state.accept("axis." + axis + ".position", board.table.position().axis(axis));
            state.accept("axis." + axis + ".counter", counters(board.name).axis(axis));
        }
        List<Leg> path = board.table.path.list();
        state.accept("moves", board.table.path.count());
        state.accept(
                "path",
                path.stream()
                        .skip(Math.max(0, path.size() - LEGS_SHOWN))
                        .map(Leg::toString)
                        .collect(Collectors.joining("; ")));
    }

    private Optional<Board> named(Options given) {
        return given.read("board", Options.between(0, 0xFF).andThen(this::board));
    }

    private Board board(int name) {
        return line.boards.stream()
                .filter(board -> board.name == name)
                .findFirst()
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_FOUND,
                        "There is no board " + name + "; the line has "
                                + line.boards.stream()
                                        .map(board -> Integer.toString(board.name))
                                        .collect(Collectors.joining(", "))));
    }
}
