package org.cellwright.simulator.e10.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cellwright.api.Subscription;
import org.cellwright.simulator.Bench;
import org.jspecify.annotations.Nullable;

/** One run of the loaded file, line by line: approach, the lines, EOT, the way home, ENQ. */
final class Cycle {
    private static final Duration APPROACH = Duration.ofMillis(200);
    private static final Duration CHARACTER = Duration.ofMillis(30);
    private static final Duration FIGURE = Duration.ofMillis(500);
    private static final Duration MOVE = Duration.ofMillis(200);

    /** The request is the host's start, and empty for the button's. */
    private final byte[] request;

    private final Machine machine;
    private final Bench bench;
    private final MarkingFile file;
    private final Typesetter typesetter;
    private final boolean dryRun;
    private final List<FileLine> begun = new ArrayList<>();
    private Subscription timer = () -> {};
    private Runnable onInput = () -> {};
    private @Nullable Runnable afterHold;
    private boolean paused;
    private boolean recorded;
    private int plate;

    Cycle(Machine machine, Bench bench, MarkingFile file, boolean dryRun, byte[] request) {
        this.machine = machine;
        this.bench = bench;
        this.file = file;
        this.dryRun = dryRun;
        this.request = request;
        typesetter = new Typesetter(machine.memory, machine.configuration, file);
    }

    void begin() {
        machine.head.moveTo(machine.head.position());
        holdAt(CyclePoint.START, () -> after(APPROACH, this::nextLine));
    }

    boolean isByButton() {
        return request.length == 0;
    }

    boolean isPaused() {
        return paused;
    }

    boolean isPastLastDot() {
        return recorded;
    }

    boolean isHeld() {
        return afterHold != null;
    }

    void resume() {
        if (paused) {
            paused = false;
            nextLine();
        }
    }

    void release() {
        Runnable next = afterHold;
        afterHold = null;
        if (next != null) {
            next.run();
        }
    }

    void inputChanged() {
        onInput.run();
    }

    /** What is on the part and not yet in the machine's record. */
    Optional<Marking> unrecorded(boolean whole) {
        return recorded || !hasTouched()
                ? Optional.empty()
                : Optional.of(new Marking(file.name(), begun, dryRun, whole, isByButton(), plate));
    }

    void fail(int bits) {
        machine.errors |= bits;
        end();
        bench.reply(request, ErrorBits.report(machine.errors));
    }

    /** Ends the cycle where it is, without a word. */
    void end() {
        timer.close();
        record(false);
        machine.cycleEnded();
    }

    private boolean hasTouched() {
        return begun.stream().anyMatch(line -> line.content().marks());
    }

    private void nextLine() {
        if (begun.size() == file.lines().size()) {
            lastDot();
            return;
        }
        FileLine line;
        try {
            line = typesetter.set(file.lines().get(begun.size()));
        } catch (LineError error) {
            fail(error.bits);
            return;
        }
        if (!hasTouched()) {
            plate = machine.terminals.plate();
        }
        begun.add(line);
        machine.head.moveTo(new Point(line.x(), line.y(), line.z()));
        carryOut(line.content());
    }

    private void carryOut(Content content) {
        if (content.marks()) {
            Duration whole = content instanceof Content.Text text
                    ? CHARACTER.multipliedBy(text.text().length())
                    : FIGURE;
            Duration half = whole.dividedBy(2);
            after(half, () -> pass(CyclePoint.MID_MARK, () -> after(half, this::nextLine)));
        } else if (content instanceof Content.Pause) {
            paused = true;
            bench.reply(request, new byte[] {'P'});
        } else if (content instanceof Content.Io io) {
            switchAndWait(io);
        } else if (content instanceof Content.Rs232 exchange
                && !exchange.response().isEmpty()) {
            // Nothing is connected that could answer.
            after(exchange.timeout(), exchange.stopsOnTimeout() ? () -> fail(ErrorBits.RS232) : this::nextLine);
        } else {
            after(MOVE, this::nextLine);
        }
    }

    private void switchAndWait(Content.Io io) {
        Terminals terminals = machine.terminals;
        BooleanSupplier met = () -> io.input() != 0 && terminals.input(io.input()) == io.awaited();
        Runnable finish = () -> {
            onInput = () -> {};
            boolean failed = io.input() != 0 && io.stopsOnTimeout() && !met.getAsBoolean();
            if (io.output() != 0 && io.restores()) {
                terminals.setOutput(io.output(), !io.value());
            }
            if (failed) {
                fail(ErrorBits.IO);
            } else {
                nextLine();
            }
        };
        if (io.output() != 0) {
            terminals.setOutput(io.output(), io.value());
        }
        after(io.delay(), finish);
        onInput = () -> {
            if (met.getAsBoolean()) {
                after(Duration.ZERO, finish);
            }
        };
        onInput.run();
    }

    private void lastDot() {
        record(true);
        if (!dryRun) {
            machine.memory.edit(loaded -> loaded.incremented(typesetter.shift.number()));
            machine.configuration.globals.advance(typesetter.globalsUsed);
            machine.configuration.stored.countCycle(begun.stream()
                    .mapToInt(line -> line.content() instanceof Content.Text text
                            ? text.text().length()
                            : 0)
                    .sum());
        }
        Mishaps mishaps = machine.mishaps;
        if (!mishaps.loseLastDot) {
            bench.reply(request, new byte[] {Ascii.EOT});
        }
        boolean reportsHome = !mishaps.loseBackHome;
        mishaps.loseLastDot = false;
        mishaps.loseBackHome = false;
        boolean stays = machine.configuration.wiring.holdsAtEnd();
        pass(
                CyclePoint.AFTER_LAST_DOT,
                () -> after(stays ? Duration.ZERO : Machine.WAY_HOME, () -> {
                    if (!stays) {
                        machine.head.moveTo(Point.HOME);
                    }
                    end();
                    if (reportsHome) {
                        bench.reply(request, new byte[] {Ascii.ENQ});
                    }
                }));
    }

    private void record(boolean whole) {
        unrecorded(whole).ifPresent(machine.marks::add);
        recorded = true;
    }

    /** Goes on, unless a fault waits at this point. */
    private void pass(CyclePoint point, Runnable next) {
        holdAt(point, () -> {
            Integer bits = machine.mishaps.errors.remove(point);
            if (bits != null) {
                fail(bits);
            } else if (machine.mishaps.restarts.remove(point)) {
                machine.restart(false);
            } else {
                next.run();
            }
        });
    }

    private void holdAt(CyclePoint point, Runnable next) {
        if (machine.mishaps.holds.remove(point)) {
            afterHold = next;
        } else {
            next.run();
        }
    }

    private void after(Duration delay, Runnable next) {
        timer.close();
        timer = bench.clock().after(delay, next);
    }
}
