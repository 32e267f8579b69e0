package org.cellwright.simulator.e10.internal;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.Optional;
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
    private static final LocalDateTime SWITCHED_ON = LocalDateTime.of(2007, 6, 5, 14, 25, 30);

    final Memory memory = new Memory();
    final Mishaps mishaps = new Mishaps();
    final History<Marking> marks = new History<>();
    final Terminals terminals;
    int errors;
    int starts;
    boolean slave;

    private final Bench bench;
    private final Runnable onRestart;
    private @Nullable Cycle cycle;
    private Subscription startUp = () -> {};
    private boolean booting;
    private boolean hostAskedForRestart;

    Machine(Setup setup, Bench bench, Runnable onRestart) {
        this.bench = bench;
        this.onRestart = onRestart;
        slave = setup.slave();
        terminals = new Terminals(setup, bench.clock(), () -> cycle().ifPresent(Cycle::inputChanged));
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

    LocalDateTime calendar() {
        return SWITCHED_ON.plus(bench.clock().now());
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
        } else if (!booting && slave) {
            bench.send(new byte[] {Ascii.CR});
        } else {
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
        errors = 0;
        booting = true;
        hostAskedForRestart = onRequest;
        onRestart.run();
        bench.send(Ascii.line("booting..."));
        startUp.close();
        startUp = bench.clock().after(START_UP, () -> {
            booting = false;
            bench.send(Ascii.line("e6 ready"));
        });
    }

    void cycleEnded() {
        cycle = null;
    }

    private boolean run(byte[] request, boolean dryRun) {
        Optional<MarkingFile> file = memory.loaded();
        if (file.isEmpty() || cycle != null) {
            return false;
        }
        cycle = new Cycle(this, bench, file.get(), dryRun, request);
        cycle.begin();
        return true;
    }
}
