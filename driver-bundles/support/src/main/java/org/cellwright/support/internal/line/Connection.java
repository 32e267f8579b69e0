package org.cellwright.support.internal.line;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.support.internal.whiteboard.Futures;
import org.jspecify.annotations.Nullable;

/** Whether one device is connected. It connects and reconnects for ever, checks an idle device, and leaves in order. */
final class Connection {

    private static final Duration IDLE_PERIOD = Duration.ofSeconds(1);
    private static final Duration RETRY_DELAY = Duration.ofMillis(400);
    private static final Duration LONGEST_LEAVE = Duration.ofSeconds(45);
    private static final int ATTEMPTS_PER_LINK = 4;

    private final Session session;
    private final LinkRequest request;
    private final DeviceWire wire;
    private final StatusLight light;
    private final Alarm reconnect;
    private final Alarm idle;
    private final CompletableFuture<Void> gone = new CompletableFuture<>();
    private volatile boolean connected;
    private volatile boolean leaving;
    private boolean abandoned;
    private boolean connecting;
    private int failedAttempts;
    private @Nullable CellwrightException fault;

    Connection(Session session, LinkRequest request, DeviceWire wire, StatusLight light) {
        this.session = session;
        this.request = request;
        this.wire = wire;
        this.light = light;
        this.reconnect = session.alarm(this::connect);
        this.idle = session.alarm(this::checkIdle);
    }

    /** From any thread. */
    boolean isConnected() {
        return connected;
    }

    /** From any thread. */
    boolean isSilent() {
        return !connected && !leaving && light.status().reason().equals(Optional.of(Reason.TIMEOUT));
    }

    /** From any thread. */
    boolean isLeaving() {
        return leaving;
    }

    Optional<CellwrightException> fault() {
        return Optional.ofNullable(fault);
    }

    void setFault(@Nullable CellwrightException error) {
        fault = error;
        if (connected) {
            light.show(error == null ? DeviceState.ONLINE : DeviceState.FAULT, error);
        }
    }

    /** From any thread. */
    CellwrightException notConnected() {
        DeviceStatus status = light.status();
        String name = session.name();
        if (leaving) {
            return new CellwrightException(Reason.LINK_LOST, name + " is being reconfigured, updated or shut down");
        }
        return new CellwrightException(
                status.state() == DeviceState.MISCONFIGURED ? Reason.MISCONFIGURED : Reason.LINK_LOST,
                name + " is " + status.state() + (status.message().isEmpty() ? "" : ": " + status.message()));
    }

    /** From any thread. */
    void checkTakesWork() {
        if (leaving) {
            // Not LINK_LOST, which would drop the connection under a mark that is being let finish.
            throw new CellwrightException(Reason.STOPPED, notConnected().getMessage());
        }
        if (!connected) {
            throw notConnected();
        }
    }

    void checkUsable() {
        if (!connected && !connecting) {
            throw notConnected();
        }
    }

    /** Lets a task use the wire although the device counts as offline. */
    void asIfConnected(Runnable task) {
        boolean before = connecting;
        connecting = true;
        try {
            task.run();
        } finally {
            connecting = before;
        }
    }

    void connect() {
        if (leaving || abandoned) {
            return;
        }
        if (bus().isHeld() || bus().awaitsOtherThan(session)) {
            reconnect.after(RETRY_DELAY);
            return;
        }
        asIfConnected(() -> session.attempt(Work.chore(null), this::greet, this::failedToConnect));
    }

    /**
     * Takes a silent device for connected, if the assumption that it hears just one order can be made, and gives it
     * that order. It is offline again unless the order is taken. Any other device is given the order as it is.
     */
    void wake(BooleanSupplier assumption, BooleanSupplier firstOrder) {
        DeviceStatus before = light.status();
        boolean assumed = isSilent() && !bus().awaitsOtherThan(session) && assumption.getAsBoolean();
        if (assumed) {
            asIfConnected(() -> session.attempt(Work.chore(null), this::greetUnasked, this::failedToConnect));
        }
        if (!firstOrder.getAsBoolean() && assumed) {
            lose(new CellwrightException(Reason.TIMEOUT, before.message()));
        }
        setFault(fault);
    }

    void startAfresh(CellwrightException why) {
        session.parts().forEach(part -> part.lost(why));
        session.attempt(Work.chore(null), this::learnDevice, this::lose);
    }

    void lose(CellwrightException cause) {
        if (connected) {
            connected = false;
            light.show(DeviceState.OFFLINE, cause);
            forget(cause);
            reconnect.after(RETRY_DELAY);
        }
    }

    /** Fails all work and connects no more, since a thread is stuck in the controller. */
    void abandon(CellwrightException cause) {
        abandoned = true;
        connecting = false;
        connected = false;
        reconnect.cancel();
        light.show(DeviceState.OFFLINE, cause);
        forget(cause);
    }

    /** Follows {@link #abandon}. */
    void freeLine() {
        try {
            bus().leave(session);
        } finally {
            if (leaving) {
                gone.complete(null);
            }
        }
    }

    /** From any thread. */
    CompletableFuture<Void> leave(Runnable cancelCalls) {
        leaving = true;
        session.urgently(
                () -> {
                    cancelCalls.run();
                    beginLeaving();
                },
                failure -> finishInTurn());
        return gone;
    }

    /** Leaves without a further byte, whatever moves. From any thread. */
    CompletableFuture<Void> detach() {
        leaving = true;
        finishInTurn();
        return gone;
    }

    /**
     * A controller that tells nothing until it is homed counts as reached, or it could never be homed. Only the part
     * that cannot be read forgets what it knew.
     */
    static void unlessAwaitingHome(Part part, Runnable step) {
        try {
            step.run();
        } catch (CellwrightException failure) {
            if (failure.reason() != Reason.NOT_HOMED) {
                throw failure;
            }
            part.lost(failure);
        }
    }

    private void greet() {
        bus().open(request);
        bus().cameBack(session);
        bus().setOutOfStep(true);
        learnDevice();
        arrive();
        setFault(fault);
    }

    private void greetUnasked() {
        bus().open(request);
        learnParts();
        arrive();
    }

    private void arrive() {
        failedAttempts = 0;
        wire.tally().connected();
        connected = true;
        reconnect.cancel();
        idle.after(IDLE_PERIOD);
    }

    private void learnDevice() {
        wire.getInStep();
        despiteFault(session.controller()::connect);
        learnParts();
    }

    private void learnParts() {
        session.parts().forEach(part -> unlessAwaitingHome(part, () -> despiteFault(part::connected)));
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
        if (abandoned) {
            return;
        }
        if (++failedAttempts % ATTEMPTS_PER_LINK == 0) {
            bus().closeIfUnused();
        }
        boolean misconfigured = cause.reason() == Reason.MISCONFIGURED;
        light.show(misconfigured ? DeviceState.MISCONFIGURED : DeviceState.OFFLINE, cause);
        forget(cause);
        // Each attempt costs the other devices on the line a timeout.
        reconnect.after(misconfigured || bus().isInUse() ? RETRY_DELAY.multipliedBy(5) : RETRY_DELAY);
    }

    private void forget(CellwrightException cause) {
        idle.cancel();
        session.parts().forEach(part -> session.attempts().shield(() -> part.lost(cause)));
        bus().lost(session, session.parts());
    }

    private void checkIdle() {
        long due = wire.lastExchange() + IDLE_PERIOD.toNanos();
        if (due - System.nanoTime() > 0) {
            idle.at(due);
            return;
        }
        if (!bus().isHeld()) {
            session.perform(Work.chore(null), this::askIdle, failure -> {
                // Nobody else would learn that nothing can be read.
                if (failure.reason() == Reason.INTERNAL) {
                    lose(failure);
                }
            });
        }
        if (connected) {
            idle.after(IDLE_PERIOD);
        }
    }

    private void askIdle() {
        boolean asked = false;
        for (Part part : session.parts()) {
            asked |= part.idle();
        }
        if (!asked && session.controller().answersQueries()) {
            // Its reply is not believed, so the line is proved the same way as after a timeout.
            bus().setOutOfStep(true);
            wire.getInStep();
        }
    }

    private void beginLeaving() {
        Alarm limit = session.alarm(this::finishLeaving);
        limit.after(LONGEST_LEAVE);
        CompletableFuture<Void> quiet = new CompletableFuture<>();
        Futures.then(quiet, failure -> {
            limit.cancel();
            finishInTurn();
        });
        Futures.whenAll(session.parts().stream().map(Part::leave).toList(), quiet);
    }

    private void finishInTurn() {
        bus().owner().later(() -> session.attempts().shield(this::finishLeaving));
    }

    private void finishLeaving() {
        try {
            reconnect.cancel();
            connected = false;
            CellwrightException cause =
                    new CellwrightException(Reason.STOPPED, notConnected().getMessage());
            light.show(DeviceState.OFFLINE, cause);
            forget(cause);
        } finally {
            bus().owner().checkOwnThread();
            freeLine();
        }
    }

    private Bus bus() {
        return session.bus();
    }
}
