package org.cellwright.kit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.api.text.TraceText;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.internal.SimTransport;
import org.jspecify.annotations.Nullable;

/** One test's device, its simulator, and the faults between them. */
final class Stand implements AutoCloseable {
    static final String DEVICE = "device";
    static final Duration REPLY_TIMEOUT = Duration.ofMillis(300);

    /** Long enough for two polls of a moving axis. */
    static final Duration A_WHILE = Duration.ofMillis(450);

    private static final Duration QUIET = Duration.ofMillis(100);
    private static final int LINES_SHOWN = 30;

    /** What the device has done so far. */
    record Deeds(long moves, long marks, long outputChanges, long memoryWrites) {}

    /** The device did not get to where the test begins. */
    static final class NotReady extends AssertionError {
        private static final long serialVersionUID = 1L;

        NotReady(String what, Throwable cause) {
            super(what, cause);
        }
    }

    final Fixture fixture;
    final Patience patience;
    final Simulation simulation;
    final Truth truth;
    final Mischief mischief;
    final Tap tap;
    final Rig rig;
    final Trials trials = new Trials(this);

    /** A thread joins its maker's group, so this one gathers all that the host and the driver start. */
    private final ThreadGroup threads = new ThreadGroup("stand");

    private @Nullable Device device;
    private boolean violationsExcused;

    Stand(Fixture fixture) {
        this.fixture = fixture;
        patience = new Patience(fixture.patience());
        SimulatorFamily family = fixture.simulator();
        List<Mischief> benches = new CopyOnWriteArrayList<>();
        SimTransport simulators = new SimTransport(new SimulatorFamily() {
            @Override
            public String family() {
                return family.family();
            }

            @Override
            public Simulator create(Options options, Bench bench) {
                Mischief between = new Mischief(bench);
                benches.add(between);
                return family.create(options, between);
            }
        });
        simulation = simulators.start(family.family(), DEVICE, fixture.port());
        // Later ones are made only to check the address.
        mischief = benches.get(0);
        truth = fixture.truth(simulation);
        Tap transport = new Tap(simulators);
        tap = transport;
        rig = CompletableFuture.supplyAsync(
                        () -> new Rig(fixture.driver(), simulators, transport),
                        task -> new Thread(threads, task, "cellwright-stand").start())
                .join();
    }

    Device device() {
        return requireNonNull(device);
    }

    /** Writes the device's file: the fixture's lines, then these. */
    Device configure(String... more) {
        List<String> lines = new ArrayList<>(fixture.settings());
        lines.addAll(List.of("port = " + fixture.port(), "replyTimeout = " + REPLY_TIMEOUT.toMillis() + "ms"));
        lines.addAll(List.of(more));
        device = rig.configure(DEVICE, lines.toArray(String[]::new));
        return device;
    }

    /** Connects as a server that has just been started. */
    void connect(String... more) {
        prepare(() -> {
            if (device != null) {
                rig.remove(DEVICE);
            }
            configure(more);
            until(DeviceState.ONLINE);
        });
    }

    /** Runs steps whose failure says nothing about the rule under test. */
    void prepare(Runnable steps) {
        try {
            steps.run();
        } catch (AssertionError | CellwrightException e) {
            throw new NotReady(String.valueOf(e.getMessage()), e);
        }
    }

    void until(DeviceState state) {
        patience.until("the device is " + state, () -> {
            DeviceStatus status = device().status();
            assertThat(status.state()).as(status.message()).isNotEqualTo(DeviceState.MISCONFIGURED);
            return status.state() == state;
        });
    }

    /** Waits until the driver has nothing more to send. */
    void settle() {
        patience.throughout(QUIET, () -> {});
        patience.until("the line is quiet", () -> tap.sinceLastWrite().compareTo(QUIET) > 0);
    }

    void dropLink() {
        simulation.link().unplug();
        until(DeviceState.OFFLINE);
    }

    void restoreLink() {
        simulation.link().plugIn();
        until(DeviceState.ONLINE);
    }

    /** The first of these faults that the simulator has. Without any, the test is skipped. */
    String fault(String... names) {
        return Stream.of(names)
                .filter(simulation.faults()::containsKey)
                .findFirst()
                .orElseGet(() -> abort("the simulator has no fault " + String.join(" or ", names)));
    }

    /** Leaves bytes in the line, and waits until the host has them. */
    void leaveInLine(byte[] bytes) {
        long taken = tap.bytesTaken();
        simulation.link().inject(bytes);
        patience.until("the host has read the line", () -> tap.bytesTaken() >= taken + bytes.length);
    }

    Deeds deeds() {
        return new Deeds(truth.moves(), truth.marks(), truth.outputChanges(), truth.memoryWrites());
    }

    void assertDoesNothing(Duration span, Deeds before) {
        patience.throughout(
                span, () -> assertThat(deeds()).as("what the device has done").isEqualTo(before));
    }

    /** The work is refused for one of these reasons, and not a byte is sent for it. */
    CellwrightException assertRefused(Supplier<CompletableFuture<?>> work, Reason... reasons) {
        Deeds before = deeds();
        AtomicReference<CellwrightException> refusal = new AtomicReference<>();
        // A poll may fall into one attempt, but not into all.
        patience.until("the work is refused with nothing sent", () -> {
            long writes = tap.writes();
            refusal.set(patience.fails(work.get(), reasons));
            assertThat(deeds()).as("what the device has done").isEqualTo(before);
            return tap.writes() == writes;
        });
        return requireNonNull(refusal.get());
    }

    /** From now on, a guard refuses all work while the condition holds. */
    void interlock(BooleanSupplier open) {
        rig.whiteboard().addGuard(operation -> {
            if (open.getAsBoolean()) {
                throw new CellwrightException(Reason.INTERLOCK, "the door is open");
            }
        });
    }

    /** For a test in which the driver cannot know the controller's state, and so may send what that forbids. */
    void excuseViolations() {
        violationsExcused = true;
    }

    List<String> violations() {
        return violationsExcused ? List.of() : simulation.violations();
    }

    /** The names of its line's threads and of the driver's own, without those that the host and the JDK keep. */
    List<String> threadsOfTheDevice() {
        Thread[] alive = new Thread[1000];
        return Arrays.stream(alive, 0, threads.enumerate(alive))
                .map(Thread::getName)
                .filter(name -> !name.matches("cellwright-(?!line|read).*|ForkJoinPool.*|CompletableFuture.*"))
                .toList();
    }

    String lastTraffic() {
        List<TraceEntry> trace = device == null ? List.of() : device.trace();
        return trace.stream()
                .skip(Math.max(0, trace.size() - LINES_SHOWN))
                .map(entry -> TraceText.line(entry, false))
                .collect(Collectors.joining("\n"));
    }

    /** The cable goes first, so that nothing waits for a move or a mark that a test has left running. */
    @Override
    public void close() {
        simulation.link().unplug();
        tap.release();
        rig.close();
    }
}
