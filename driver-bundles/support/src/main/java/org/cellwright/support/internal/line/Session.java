package org.cellwright.support.internal.line;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.guard.Operation;
import org.cellwright.driver.Controller;
import org.cellwright.driver.Wire;
import org.cellwright.support.internal.whiteboard.Futures;
import org.cellwright.support.internal.whiteboard.Whiteboard;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One device's connection: it connects and reconnects for ever, runs the device's work in turn, and leaves in order. */
public final class Session {
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);
    private static final Duration IDLE_PERIOD = Duration.ofSeconds(1);
    private static final Duration RETRY_DELAY = Duration.ofMillis(400);
    private static final Duration LONGEST_LEAVE = Duration.ofSeconds(45);
    private static final int ATTEMPTS_PER_LINK = 4;

    private final String name;
    private final LineSettings settings;
    private final Whiteboard whiteboard;
    private final StatusLight light;
    private final WireTrace trace;
    private final DeviceWire wire;
    private final Alarm reconnect = alarm(this::connect);
    private final Alarm idle = alarm(this::checkIdle);
    private final CompletableFuture<Void> gone = new CompletableFuture<>();
    private final Set<Work> calls = new HashSet<>();
    private volatile List<Part> parts = List.of();
    private volatile @Nullable Controller controller;
    private volatile @Nullable Bus bus;
    private volatile boolean connected;
    private volatile boolean leaving;
    private boolean connecting;
    private int failedAttempts;
    private @Nullable CellwrightException fault;

    public Session(LineSettings settings, Whiteboard whiteboard) {
        this.name = settings.request().device();
        this.settings = settings;
        this.whiteboard = whiteboard;
        this.light = new StatusLight(name, whiteboard);
        this.trace = new WireTrace(whiteboard);
        this.wire = new DeviceWire(this, settings, trace);
    }

    /** Begins to connect. From any thread. */
    public void start(Controller controller, List<Part> parts, Bus line) {
        this.controller = controller;
        this.parts = List.copyOf(parts);
        this.bus = line;
        light.announce();
        line.owner().later(() -> {
            line.join(this);
            connect();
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

    public Wire wire() {
        return wire;
    }

    public WireTrace trace() {
        return trace;
    }

    public Alarm alarm(Runnable task) {
        return new Alarm(() -> bus().owner(), task);
    }

    // Taking work, from any thread.

    /**
     * Takes in new work on the line's thread, in order with stops. The admission must not use the wire.
     *
     * @throws CellwrightException if the device is offline or leaving
     */
    public void admit(Runnable admission, Consumer<CellwrightException> onRefusal) {
        checkTakesWork();
        urgently(
                () -> {
                    checkTakesWork();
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
            T value = task.get();
            calls.remove(work);
            result.complete(value);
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
                    forEveryPart(Part::stop, result);
                },
                result::completeExceptionally);
        return result;
    }

    /** Takes no new work, lets a mark end, stops what moves and frees the link. Always completes normally. */
    public CompletableFuture<Void> leave() {
        leaving = true;
        urgently(this::beginLeaving, failure -> bus().owner().later(this::finishLeaving));
        return gone;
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
        if (!connected) {
            onFailure.accept(work.judge(notConnected()));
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
        CellwrightException failure = null;
        try {
            work.checkNotCancelled();
            wire.on(work, task);
        } catch (CellwrightException e) {
            failure = e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            failure = new CellwrightException(Reason.INTERNAL, "the driver failed with " + e, false, e);
            bus().setOutOfStep(true);
            if (connected) {
                LOG.error("The driver of {} failed", name, e);
            }
        }
        CellwrightException silence = wire.takeSilence();
        if (silence != null) {
            lose(silence);
        } else if (failure != null && failure.reason() == Reason.LINK_LOST) {
            bus().checkLink();
            lose(failure.withMayHaveActed(false));
        }
        if (failure != null) {
            onFailure.accept(work.judge(failure));
        }
    }

    /** Sends to a device that counts as offline, if its link is open. Nothing says whether it was heard. */
    public void sendBlindly(Runnable task) {
        boolean before = connecting;
        connecting = true;
        try {
            wire.on(Work.chore(null), task);
        } catch (RuntimeException unheard) {
            LOG.debug("Nothing could be sent to {}: {}", name, unheard.toString());
        } finally {
            connecting = before;
        }
    }

    /** Reads what is left in the line, so that it is not taken for part of the work that follows. */
    public void clearLine() {
        wire.getInStep();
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
        return connected;
    }

    public Optional<CellwrightException> fault() {
        return Optional.ofNullable(fault);
    }

    public void checkNoFault() {
        if (fault != null) {
            throw fault;
        }
    }

    public void setFault(@Nullable CellwrightException error) {
        fault = error;
        if (connected) {
            light.show(error == null ? DeviceState.ONLINE : DeviceState.FAULT, error);
        }
    }

    /** Has every part read the device again. */
    public void changed() {
        parts.forEach(Part::changed);
    }

    /** Sends bytes past the driver, which then starts afresh, since nothing that it knew can be trusted. */
    public byte[] sendRaw(byte[] bytes, Duration listen) {
        if (parts.stream().anyMatch(Part::isBusy)) {
            throw new CellwrightException(Reason.BUSY, name + " is moving or marking; wait for that, or stop it");
        }
        byte[] heard = wire.sendRaw(bytes, listen);
        CellwrightException unknown = new CellwrightException(Reason.STOPPED, "raw bytes were sent to " + name);
        parts.forEach(part -> part.lost(unknown));
        attempt(Work.chore(null), this::learnDevice, this::lose);
        return heard;
    }

    public CellwrightException notConnected() {
        DeviceStatus status = light.status();
        if (leaving) {
            return new CellwrightException(Reason.LINK_LOST, name + " is being reconfigured, updated or shut down");
        }
        return new CellwrightException(
                status.state() == DeviceState.MISCONFIGURED ? Reason.MISCONFIGURED : Reason.LINK_LOST,
                name + " is " + status.state() + (status.message().isEmpty() ? "" : ": " + status.message()));
    }

    /** The failure with the name of what it concerns in front, unless its sentence begins with that. */
    public static CellwrightException about(String subject, CellwrightException failure) {
        String sentence = failure.getMessage();
        return sentence.startsWith(subject + " ") || sentence.startsWith(subject + ":") ? failure : failure.at(subject);
    }

    Bus bus() {
        return requireNonNull(bus, "The wire cannot be used before the device connects");
    }

    Controller controller() {
        return requireNonNull(controller);
    }

    void checkUsable() {
        if (!connected && !connecting) {
            throw notConnected();
        }
    }

    void listen() {
        attempt(Work.chore(null), wire::listen, failure -> {});
        if (connected) {
            parts.forEach(Part::heard);
        }
    }

    void lose(CellwrightException cause) {
        if (connected) {
            connected = false;
            light.show(DeviceState.OFFLINE, cause);
            forget(cause);
            reconnect.after(RETRY_DELAY);
        }
    }

    private void checkTakesWork() {
        if (leaving) {
            // Not LINK_LOST, which would drop the connection under a mark that is being let finish.
            throw new CellwrightException(Reason.STOPPED, notConnected().getMessage());
        }
        if (!connected) {
            throw notConnected();
        }
    }

    private void forget(CellwrightException cause) {
        idle.cancel();
        parts.forEach(part -> part.lost(cause));
        parts.forEach(bus()::release);
        bus().reviewParked();
    }

    private void connect() {
        if (leaving) {
            return;
        }
        if (bus().isHeld()) {
            reconnect.after(RETRY_DELAY);
            return;
        }
        connecting = true;
        attempt(Work.chore(null), this::greet, this::failedToConnect);
        connecting = false;
    }

    private void greet() {
        bus().open(settings.request());
        bus().setOutOfStep(true);
        learnDevice();
        failedAttempts = 0;
        connected = true;
        setFault(fault);
        idle.after(IDLE_PERIOD);
    }

    private void learnDevice() {
        wire.getInStep();
        despiteFault(controller()::connect);
        parts.forEach(part -> despiteFault(part::connected));
    }

    /** A controller that answers everything with its error counts as reached, or it could never be reset. */
    private void despiteFault(Runnable step) {
        try {
            step.run();
        } catch (CellwrightException failure) {
            if (fault == null || !fault.getMessage().equals(failure.getMessage())) {
                throw failure;
            }
        }
    }

    /** A silent device keeps its link for a while: it may be busy with a mark whose end we still want to hear. */
    private void failedToConnect(CellwrightException cause) {
        if (++failedAttempts % ATTEMPTS_PER_LINK == 0) {
            bus().closeIfUnused();
        }
        boolean misconfigured = cause.reason() == Reason.MISCONFIGURED;
        light.show(misconfigured ? DeviceState.MISCONFIGURED : DeviceState.OFFLINE, cause);
        forget(cause);
        reconnect.after(misconfigured ? RETRY_DELAY.multipliedBy(5) : RETRY_DELAY);
    }

    private void checkIdle() {
        long due = wire.lastExchange() + IDLE_PERIOD.toNanos();
        if (due - System.nanoTime() > 0) {
            idle.at(due);
            return;
        }
        if (!bus().isHeld()) {
            perform(Work.chore(null), this::askIdle, failure -> {});
        }
        if (connected) {
            idle.after(IDLE_PERIOD);
        }
    }

    private void askIdle() {
        boolean asked = false;
        for (Part part : parts) {
            asked |= part.idle();
        }
        if (!asked) {
            // Its reply is not believed, so the line is proved the same way as after a timeout.
            bus().setOutOfStep(true);
            wire.getInStep();
        }
    }

    private void cancelCalls(String why) {
        calls.forEach(work -> work.cancel(new CellwrightException(Reason.STOPPED, why)));
        bus().reviewParked();
    }

    private void forEveryPart(Function<Part, CompletableFuture<Void>> step, CompletableFuture<Void> result) {
        Futures.whenAll(parts.stream().map(step).toList(), result);
    }

    private void beginLeaving() {
        cancelCalls(notConnected().getMessage());
        Alarm limit = alarm(this::finishLeaving);
        limit.after(LONGEST_LEAVE);
        CompletableFuture<Void> quiet = new CompletableFuture<>();
        Futures.then(quiet, failure -> {
            limit.cancel();
            bus().owner().later(this::finishLeaving);
        });
        forEveryPart(Part::leave, quiet);
    }

    private void finishLeaving() {
        try {
            reconnect.cancel();
            connected = false;
            CellwrightException cause =
                    new CellwrightException(Reason.STOPPED, notConnected().getMessage());
            light.show(DeviceState.OFFLINE, cause);
            forget(cause);
            bus().leave(this);
        } finally {
            gone.complete(null);
        }
    }
}
