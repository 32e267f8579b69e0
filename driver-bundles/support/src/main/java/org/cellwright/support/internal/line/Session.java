package org.cellwright.support.internal.line;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceStatistics;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Controller;
import org.cellwright.driver.Wire;
import org.cellwright.support.internal.whiteboard.Futures;
import org.cellwright.support.internal.whiteboard.Whiteboard;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One device on its line: it takes the device's work, and runs it in turn while the device is connected. */
public final class Session {
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);
    private static final Duration LONG_CALL = Duration.ofMillis(250);

    private final String name;
    private final Whiteboard whiteboard;
    private final StatusLight light;
    private final WireTrace trace;
    private final DeviceWire wire;
    private final Attempts attempts;
    private final Connection connection;
    private final Set<Work> calls = new HashSet<>();
    private volatile List<Part> parts = List.of();
    private volatile @Nullable Controller controller;
    private volatile @Nullable Bus bus;

    public Session(LineSettings settings, Whiteboard whiteboard) {
        this.name = settings.request().device();
        this.whiteboard = whiteboard;
        this.light = new StatusLight(name, whiteboard);
        this.trace = new WireTrace(whiteboard);
        this.wire = new DeviceWire(this, settings, trace);
        this.attempts = new Attempts(this, wire);
        this.connection = new Connection(this, settings.request(), wire, light);
    }

    /** Begins to connect. From any thread. */
    public void start(Controller controller, List<Part> parts, Bus line) {
        this.controller = controller;
        this.parts = List.copyOf(parts);
        this.bus = line;
        light.announce();
        line.owner().later(() -> {
            line.join(this);
            connection.connect();
        });
    }

    public String name() {
        return name;
    }

    public Whiteboard whiteboard() {
        return whiteboard;
    }

    public DeviceStatus status() {
        return light.status();
    }

    public DeviceStatistics statistics() {
        return wire.tally().statistics();
    }

    public Wire wire() {
        return wire;
    }

    public WireTrace trace() {
        return trace;
    }

    public Alarm alarm(Runnable task) {
        return new Alarm(() -> bus().owner(), () -> attempts.shield(task));
    }

    // Taking work, from any thread.

    /**
     * Takes in new work on the line's thread, in order with stops. The admission must not use the wire.
     *
     * @throws CellwrightException if the device is offline or leaving
     */
    public void admit(Runnable admission, Consumer<CellwrightException> onRefusal) {
        connection.checkTakesWork();
        urgently(
                () -> {
                    connection.checkTakesWork();
                    admission.run();
                },
                onRefusal);
    }

    /** Runs a task ahead of all that waits, whatever the device's state. */
    public void urgently(Runnable task, Consumer<CellwrightException> onFailure) {
        if (!bus().owner().urgently(() -> attempt(Work.chore(null), task, onFailure))) {
            onFailure.accept(notConnected());
        }
    }

    /** Runs a caller's task in its turn, once. A stop of the whole device cancels it if it is one that acts. */
    public <T> CompletableFuture<T> call(@Nullable Operation acts, Supplier<T> task) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Work work = Work.forCaller(null, acts == null ? () -> {} : () -> whiteboard.permit(acts));
        Consumer<CellwrightException> fail = failure -> {
            calls.remove(work);
            result.completeExceptionally(about(name, failure));
        };
        Runnable run = () -> {
            work.checkPermitted();
            long begun = System.nanoTime();
            T value = requireNonNull(task.get(), "the driver gave no value");
            calls.remove(work);
            if (System.nanoTime() - begun > LONG_CALL.toNanos()) {
                afterCatchingUp(() -> result.complete(value));
            } else {
                result.complete(value);
            }
        };
        admit(
                () -> {
                    work.checkPermitted();
                    if (acts != null) {
                        calls.add(work);
                    }
                    submit(work, run, fail);
                },
                failure -> result.completeExceptionally(about(name, failure)));
        return result;
    }

    /** Stops every part, and cancels the calls that wait. */
    public CompletableFuture<Void> stop() {
        CompletableFuture<Void> result = new CompletableFuture<>();
        urgently(
                () -> {
                    cancelCalls("stopped before it was sent");
                    Futures.whenAll(parts.stream().map(Part::stop).toList(), result);
                },
                result::completeExceptionally);
        return result;
    }

    /** Takes no new work, lets a mark end, stops what moves and frees the link. Always completes normally. */
    public CompletableFuture<Void> leave() {
        return connection.leave(() -> cancelCalls(notConnected().getMessage()));
    }

    /** Frees the link of a device that was only looked at. What moves there moves for someone else, and goes on. */
    public CompletableFuture<Void> detach() {
        return connection.detach();
    }

    // Doing work, on the line's thread.

    /** Runs a task that uses the wire, in its turn. */
    public void submit(Work work, Runnable task, Consumer<CellwrightException> onFailure) {
        bus().owner().later(() -> perform(work, task, onFailure));
    }

    /** Runs a task that uses the wire, before all others that wait. */
    public void submitFirst(Work work, Runnable task, Consumer<CellwrightException> onFailure) {
        bus().owner().next(() -> perform(work, task, onFailure));
    }

    /** Runs a task that uses the wire now, or parks it while another part holds the line. */
    public void perform(Work work, Runnable task, Consumer<CellwrightException> onFailure) {
        if (!isConnected()) {
            attempts.shield(() -> onFailure.accept(work.judge(notConnected())));
        } else if (work.isCancelled() || !bus().isHeldAgainst(work.part())) {
            attempt(work, task, onFailure);
        } else if (work.isForCaller() && bus().isHeldIndefinitely()) {
            onFailure.accept(new CellwrightException(
                    Reason.BUSY, "a mark is paused, and the controller hears nothing else until it is resumed"));
        } else {
            bus().park(() -> perform(work, task, onFailure));
        }
    }

    /** Runs a task now, even on a held line. If it shows the connection to be gone, the parts hear that first. */
    public void attempt(Work work, Runnable task, Consumer<CellwrightException> onFailure) {
        attempts.attempt(work, task, onFailure);
    }

    /** Sends to a device that counts as offline, if its link is open. Nothing says whether it was heard. */
    public void sendBlindly(Runnable task) {
        try {
            connection.asIfConnected(() -> wire.on(Work.chore(null), task));
        } catch (RuntimeException unheard) {
            LOG.debug("Nothing could be sent to {}: {}", name, unheard.toString());
        }
    }

    /** See {@link Connection#wake}. It waits for a held line. */
    public void wake(BooleanSupplier assumption, BooleanSupplier firstOrder) {
        Runnable inTurn = () -> wake(assumption, firstOrder);
        bus().owner().later(() -> {
            if (bus().isHeld()) {
                bus().park(inTurn);
            } else {
                attempts.shield(() -> connection.wake(assumption, firstOrder));
            }
        });
    }

    /** Reads what is left in the line, so that it is not taken for part of the work that follows. */
    public void clearLine() {
        wire.getInStep();
    }

    /** When, by {@link System#nanoTime()}, the last bytes that act have reached the device, going by the baud rate. */
    public long lastActArrives() {
        return wire.lastActArrives();
    }

    /** How many nanoseconds a question and its answer usually take. */
    public long roundTrip() {
        return wire.tally().usualRoundTrip();
    }

    /** Counts how often the line had to be brought back in step. A reply from just before that may have been a stray. */
    public int resynchronisations() {
        return wire.resynchronisations();
    }

    /** Reads the watched inputs of every device on this line. One that cannot be read becomes unknown. */
    public void catchUp() {
        for (Session each : bus().watched()) {
            each.attempt(Work.chore(null), () -> each.parts().forEach(Part::catchUp), unreadable -> {});
        }
    }

    /** Ends work that has kept the line only once that is done, so that the next step finds its interlocks fresh. */
    public void afterCatchingUp(Runnable completion) {
        if (bus().watched().isEmpty()) {
            completion.run();
            return;
        }
        submitFirst(
                Work.chore(null),
                () -> {
                    catchUp();
                    completion.run();
                },
                offline -> completion.run());
    }

    public void hold(Part part, boolean indefinitely) {
        bus().speaks(this);
        bus().hold(part, indefinitely);
    }

    public void release(Part part) {
        bus().release(part);
    }

    public boolean isHeld() {
        return bus().isHeld();
    }

    /** May be asked from any thread. */
    public boolean isConnected() {
        return connection.isConnected();
    }

    /** Whether it is offline only because it does not answer. May be asked from any thread. */
    public boolean isSilent() {
        return connection.isSilent();
    }

    public Optional<CellwrightException> fault() {
        return connection.fault();
    }

    public void checkNoFault() {
        fault().ifPresent(fault -> {
            throw fault;
        });
    }

    public void setFault(@Nullable CellwrightException error) {
        connection.setFault(error);
    }

    public void warn(String sentence) {
        LOG.warn("{}: {}", name, Words.visible(sentence));
    }

    /** Logs a driver's defect, unless it is the one logged last. From any thread. */
    public void warnOfDefect(CellwrightException failure) {
        attempts.log(failure);
    }

    /** Has every part read the device again. */
    public void changed() {
        parts.forEach(part -> Connection.unlessAwaitingHome(part, part::changed));
    }

    /** Fails all pending work, and learns the device anew. */
    public void startAfresh(String why) {
        connection.startAfresh(new CellwrightException(Reason.STOPPED, why));
    }

    /** Sends bytes past the driver, which then starts afresh, since nothing that it knew can be trusted. */
    public byte[] sendRaw(byte[] bytes, Duration listen) {
        if (parts.stream().anyMatch(Part::isBusy)) {
            throw new CellwrightException(Reason.BUSY, name + " is moving or marking; wait for that, or stop it");
        }
        byte[] heard = wire.sendRaw(bytes, listen);
        startAfresh("raw bytes were sent to " + name);
        return heard;
    }

    public CellwrightException notConnected() {
        return connection.notConnected();
    }

    /** The failure with the name of what it concerns in front, unless its sentence begins with that. */
    public static CellwrightException about(String subject, CellwrightException failure) {
        String sentence = failure.getMessage();
        return sentence.startsWith(subject + " ") || sentence.startsWith(subject + ":") ? failure : failure.at(subject);
    }

    /** Whether its driver has hung, and it is time to make the device anew. May be asked from any thread. */
    public boolean mayRestart() {
        return attempts.mayRestart();
    }

    boolean isOnLineThread() {
        Bus line = bus;
        return line != null && line.owner().isOwnThread();
    }

    Attempts attempts() {
        return attempts;
    }

    Connection connection() {
        return connection;
    }

    Bus bus() {
        return requireNonNull(bus, "The wire cannot be used before the device connects");
    }

    Controller controller() {
        return requireNonNull(controller);
    }

    void checkUsable() {
        connection.checkUsable();
    }

    void listen() {
        attempt(Work.chore(null), wire::listen, failure -> {});
        if (isConnected()) {
            attempts.shield(() -> parts.forEach(Part::heard));
        }
    }

    void lose(CellwrightException cause) {
        connection.lose(cause);
    }

    List<Part> parts() {
        return parts;
    }

    private void cancelCalls(String why) {
        calls.forEach(work -> work.cancel(new CellwrightException(Reason.STOPPED, why)));
        bus().reviewParked();
    }
}
