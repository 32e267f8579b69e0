package org.cellwright.support.internal.line;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Transport;
import org.jspecify.annotations.Nullable;

/** One physical line, and what the devices on it share: its thread, its link and whose turn it is. */
public final class Bus {
    private final String name;
    private final Transport transport;
    private final LineOwner owner;
    private final List<Session> sessions = new ArrayList<>();
    private final Deque<Runnable> parked = new ArrayDeque<>();
    private final AtomicBoolean newsPending = new AtomicBoolean();
    private @Nullable OpenLink link;
    private @Nullable Session speaker;
    private @Nullable Part holder;
    private @Nullable Session firstBack;
    private volatile boolean querySpoiled;
    private boolean heldIndefinitely;
    private boolean outOfStep;

    private Bus(String name, Transport transport, LineOwner owner) {
        this.name = name;
        this.transport = transport;
        this.owner = owner;
    }

    /** Starts the line's thread. From any thread. */
    public static Bus start(String name, Transport transport) {
        Bus bus = new Bus(name, transport, new LineOwner(name));
        bus.owner.start();
        return bus;
    }

    /** Another station of this line: a link of its own, on the same thread. From any thread. */
    public Bus station(Transport through) {
        return new Bus(name, through, owner);
    }

    /** How often {@link #lookAfter} must be called for a hang to be found after this time. */
    public static Duration lookPeriod(Duration hang) {
        return hang.dividedBy(Pulse.LOOKS);
    }

    /** Replaces the line's thread if it is stuck. From one other thread, and for one station of a line. */
    public void lookAfter() {
        owner.lookAfter();
    }

    /** Ends the line's thread, after its last device has left. From any thread. */
    public void end() {
        owner.end();
    }

    /** The first probe may draw no reply, because others' bytes lie in the device's buffer. From any thread. */
    public void expectSpoiledQuery() {
        querySpoiled = true;
    }

    boolean takeSpoiledQuery() {
        boolean spoiled = querySpoiled;
        querySpoiled = false;
        return spoiled;
    }

    LineOwner owner() {
        return owner;
    }

    /** The connected devices whose inputs are watched. */
    List<Session> watched() {
        return sessions.stream()
                .filter(session ->
                        session.isConnected() && session.parts().stream().anyMatch(Part::isWatched))
                .toList();
    }

    void join(Session session) {
        sessions.add(session);
        if (link != null) {
            session.trace().record(TraceEntry.Direction.OPENED);
        }
    }

    void leave(Session session) {
        sessions.remove(session);
        cameBack(session);
        if (session.equals(speaker)) {
            speaker = null;
        }
        if (sessions.isEmpty()) {
            closeLink();
        }
    }

    /** Opens the link if it is not open. */
    void open(LinkRequest request) {
        if (link == null) {
            try {
                Link opened = transport.open(request);
                if (!owner.isOwnThread()) {
                    opened.close();
                }
                owner.checkOwnThread();
                link = OpenLink.start(opened, name, this::news);
                sessions.forEach(session -> session.trace().record(TraceEntry.Direction.OPENED));
            } catch (IOException e) {
                throw new CellwrightException(Reason.LINK_LOST, String.valueOf(e.getMessage()));
            }
        }
    }

    OpenLink link() {
        if (link == null) {
            throw new CellwrightException(Reason.LINK_LOST, "the link is closed");
        }
        return link;
    }

    /** A link can be dead without saying so. It is given up only when no device on it answers. */
    void closeIfUnused() {
        if (!isInUse()) {
            closeLink();
        }
    }

    boolean isInUse() {
        return sessions.stream().anyMatch(Session::isConnected);
    }

    /** A device that is lost while it holds the line may still be moving, so it must be the first to speak again. */
    void lost(Session session, List<Part> parts) {
        if (holder != null && parts.contains(holder)) {
            firstBack = session;
        }
        parts.forEach(this::release);
        reviewParked();
    }

    boolean awaitsOtherThan(Session session) {
        return firstBack != null && !firstBack.equals(session);
    }

    void cameBack(Session session) {
        if (session.equals(firstBack)) {
            firstBack = null;
        }
    }

    private void closeLink() {
        OpenLink closing = link;
        link = null;
        if (closing != null) {
            closing.close();
        }
    }

    /** Unasked bytes carry no address. They go to the device that holds the line, or else to the one that spoke last. */
    void speaks(Session session) {
        if (holder == null || speaker == null) {
            speaker = session;
        }
    }

    boolean isOutOfStep() {
        return outOfStep;
    }

    void setOutOfStep(boolean outOfStep) {
        this.outOfStep = outOfStep;
    }

    /** Keeps the line for one part; other work is parked. If indefinitely, callers are refused rather than parked. */
    void hold(Part part, boolean indefinitely) {
        holder = part;
        heldIndefinitely = indefinitely;
        reviewParked();
    }

    void release(Part part) {
        if (part.equals(holder)) {
            holder = null;
            reviewParked();
        }
    }

    boolean isHeld() {
        return holder != null;
    }

    boolean isHeldAgainst(@Nullable Part part) {
        return holder != null && !holder.equals(part);
    }

    boolean isHeldIndefinitely() {
        return heldIndefinitely;
    }

    void park(Runnable task) {
        parked.addLast(task);
    }

    /** Gives the parked tasks another turn, in their order. */
    void reviewParked() {
        while (!parked.isEmpty()) {
            owner.next(parked.removeLast());
        }
    }

    /** On the reading thread. */
    private void news() {
        if (newsPending.compareAndSet(false, true)) {
            owner.later(this::attend);
        }
        owner.wake();
    }

    private void attend() {
        newsPending.set(false);
        OpenLink open = link;
        if (open != null && open.hasBytes() && !sessions.isEmpty()) {
            (speaker != null ? speaker : sessions.get(0)).listen();
            if (open.hasBytes()) {
                // What came before the link failed still counts: it may be the end of a mark.
                news();
                return;
            }
        }
        checkLink();
    }

    /** If the link has failed, closes it and tells every device on it. */
    void checkLink() {
        String failure = link == null ? null : link.failure();
        if (failure != null) {
            closeLink();
            sessions.forEach(session -> session.trace().record(TraceEntry.Direction.LOST));
            List.copyOf(sessions).forEach(session -> session.lose(linkLost(failure)));
        }
    }

    static CellwrightException linkLost(String cause) {
        return new CellwrightException(Reason.LINK_LOST, "the link is lost: " + cause);
    }
}
