package org.cellwright.simulator.e10.internal;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellwright.api.Subscription;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.History;
import org.jspecify.annotations.Nullable;

/** The controller and its head, whichever protocol speaks to them. */
final class Machine {
    /** What came of a start. */
    enum Start {
        /** The cycle runs, and the protocol owes its OK. */
        RUNNING,
        NO_FILE,
        /** The machine has answered for itself, with an error or its start-up text. */
        FAILED
    }

    static final Duration WAY_HOME = Duration.ofMillis(300);

    private static final Duration START_UP = Duration.ofSeconds(2);

    final Memory memory = new Memory();
    final Mishaps mishaps = new Mishaps();
    final History<Marking> marks = new History<>();
    final Coverage received = new Coverage();

    /** The file for each number on the selection inputs, as assigned on the controller's screen. */
    final Map<Integer, String> selectable = new HashMap<>(Map.of(1, "PLATE"));

    final Configuration configuration;
    final Terminals terminals;
    final Head head;
    int errors;
    int starts;

    private final int plateSensor;
    private final Bench bench;
    private final Runnable onRestart;
    private @Nullable Cycle cycle;
    private Subscription startUp = () -> {};
    private boolean booting;
    private boolean hostAskedForRestart;

    Machine(Setup setup, Bench bench, Runnable onRestart) {
        this.bench = bench;
        this.onRestart = onRestart;
        plateSensor = setup.present();
        configuration = new Configuration(setup, bench.clock());
        terminals = new Terminals(setup, bench.clock(), configuration, this::inputChanged);
        head = new Head(this);
    }

    Optional<Cycle> cycle() {
        return Optional.ofNullable(cycle);
    }

    boolean isBooting() {
        return booting;
    }

    boolean isRestartingOnRequest() {
        return booting && hostAskedForRestart;
    }

    Optional<Marking> markInProgress() {
        return cycle().flatMap(running -> running.unrecorded(false));
    }

    List<Marking> latestMarks() {
        return Stream.concat(marks.list().stream(), markInProgress().stream()).toList();
    }

    boolean output(int number) {
        return switch (configuration.wiring.output(number)) {
            case FREE -> terminals.output(number);
            case ERROR -> errors != 0;
            case LAST_DOT -> cycle != null && cycle.isPastLastDot();
            case CYCLE -> cycle != null;
            case PAUSE -> cycle != null && cycle.isPaused();
            case READY -> cycle == null && errors == 0 && !booting;
            case PART_OUT_OF_BOUNDS -> (errors & ErrorBits.PART_OUT_OF_BOUNDS) != 0;
            case NO_PART -> (errors & ErrorBits.NO_PART) != 0;
            case STYLUS_GOOD -> (errors & ErrorBits.STYLUS_WORN) == 0;
        };
    }

    Start start(byte[] request, boolean dryRun) {
        starts++;
        if (mishaps.restarts.remove(CyclePoint.START)) {
            restart(false);
            return Start.FAILED;
        }
        errors |= Objects.requireNonNullElse(mishaps.errors.remove(CyclePoint.START), 0);
        if (errors != 0) {
            bench.reply(request, ErrorBits.report(errors));
            return Start.FAILED;
        }
        return run(request, dryRun) ? Start.RUNNING : Start.NO_FILE;
    }

    void pressStart() {
        if (cycle != null) {
            cycle.resume();
        } else if (errors != 0) {
            errors = 0;
        } else if (!booting && configuration.slave) {
            bench.send(new byte[] {Ascii.CR});
        } else if (!booting) {
            run(new byte[0], false);
        }
    }

    /** Outside a cycle nothing is sent, and the next start finds the error. */
    void raise(int bits) {
        if (cycle == null) {
            errors |= bits;
        } else {
            cycle.fail(bits);
        }
    }

    void restart(boolean onRequest) {
        cycle().ifPresent(Cycle::end);
        memory.unload();
        terminals.dropOutputs();
        head.moveTo(Point.HOME);
        configuration.boot();
        errors = 0;
        booting = true;
        hostAskedForRestart = onRequest;
        onRestart.run();
        bench.send(Ascii.line("booting..."));
        startUp.close();
        startUp = bench.clock().after(START_UP, () -> {
            booting = false;
            memory.load(configuration.bootFile);
            bench.send(Ascii.line("e6 ready"));
        });
    }

    void cycleEnded() {
        cycle = null;
    }

    private void inputChanged(int number) {
        cycle().ifPresent(Cycle::inputChanged);
        if (number == plateSensor || !terminals.input(number)) {
            return;
        }
        switch (configuration.wiring.input(number)) {
            case START -> pressStart();
            case PAUSE_VALIDATION -> cycle().ifPresent(Cycle::resume);
            case HOME -> {
                if (cycle == null) {
                    head.home(7);
                }
            }
            case FREE, FILE_SELECTION -> {}
        }
    }

    private boolean run(byte[] request, boolean dryRun) {
        if (cycle == null) {
            Optional.ofNullable(selectable.get(terminals.selection())).ifPresent(memory::load);
        }
        Optional<MarkingFile> file = memory.loaded();
        if (file.isEmpty() || cycle != null) {
            return false;
        }
        cycle = new Cycle(this, bench, file.get(), dryRun, request);
        cycle.begin();
        return true;
    }
}
