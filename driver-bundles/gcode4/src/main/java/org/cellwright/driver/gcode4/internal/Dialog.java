package org.cellwright.driver.gcode4.internal;

import java.time.Duration;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Wire;

/**
 * Exchanges with the board. Nothing but a stop is sent during a move, and nothing but a home command after a stop. The
 * board cannot be asked about either, so this is remembered across a lost link.
 */
final class Dialog {

    private static final long STOP_ACK_WAIT = Duration.ofMillis(400).toNanos();

    private static final int MOST_STOPS = 3;

    private enum State {
        /** It has not answered, so it may be moving for an earlier server, or stopped. */
        UNHEARD,
        READY,
        MOVING,
        /** A stop has been sent and not yet answered. */
        STOPPING,
        STOPPED
    }

    private final Wire wire;
    private final Reports reports;
    private final Gcode4Settings settings;
    private State state = State.UNHEARD;

    /** Whether the board has answered the last move or its stop, and so is known to be there. */
    private boolean answered;

    private long surelyOver;
    private long stopSent;
    private int unansweredStops;

    Dialog(Wire wire, Reports reports, Gcode4Settings settings) {
        this.wire = wire;
        this.reports = reports;
        this.settings = settings;
    }

    boolean isMoving() {
        return state == State.MOVING || state == State.STOPPING;
    }

    boolean isStopped() {
        return state == State.STOPPING || state == State.STOPPED;
    }

    boolean isUnheard() {
        return state == State.UNHEARD;
    }

    boolean hearsQueries() {
        return !isMoving() && (state != State.STOPPED || settings.ioAfterStop());
    }

    String wayBack() {
        return settings.homes().isEmpty()
                ? "it hears only its home command, which is not configured; set home in the .cfg and run axis:home,"
                        + " or switch it off and on and run the action unlock"
                : "it hears nothing else until an axis is homed; run axis:home";
    }

    String costOfStop() {
        return isStopped() ? "the board's positions are now unknown, and " + wayBack() : "";
    }

    /** A move whose end or stop went unconfirmed is still under way, and will be stopped, unless it must be over by now. */
    void reconnect() {
        if (state == State.STOPPING && answered && System.nanoTime() - surelyOver < 0) {
            state = State.MOVING;
        }
        if (state == State.MOVING && System.nanoTime() - surelyOver > 0) {
            state = State.UNHEARD;
        } else if (isStopped()) {
            endStop();
        }
    }

    void assumeStopped() {
        state = State.STOPPED;
        answered = false;
    }

    void assumeNothing() {
        state = State.UNHEARD;
    }

    /** Reads the delay, whose frame has no byte that begins a frame for another family. */
    void probe() {
        if (hearsQueries()) {
            wire.ask(Command.READ_DELAY.frame(settings.address()), Incoming::next);
        }
    }

    /** Takes in a byte that came unasked. Returns false if it has no meaning now. */
    boolean hear(int mark, Runnable onArrival) {
        if (state == State.MOVING && mark == Replies.ARRIVED) {
            state = State.READY;
            onArrival.run();
            return true;
        }
        if (state == State.STOPPING && (mark == Replies.RECEIVED || mark == Replies.ARRIVED)) {
            answered = true;
            endStop();
            return true;
        }
        return false;
    }

    int read(Command query) {
        checkHeard();
        int word = wire.ask(query.frame(settings.address()), in -> Replies.word(in, settings.readAck()));
        if (state == State.UNHEARD) {
            state = State.READY;
        }
        return word;
    }

    /** @param sent runs once the frame has gone out, whether or not it is then answered */
    void order(byte[] frame, Runnable sent) {
        checkHeard();
        act(frame, sent);
    }

    void checkNotStopped() {
        if (isStopped()) {
            throw new CellwrightException(Reason.NOT_HOMED, "the board has been stopped, and " + wayBack());
        }
    }

    /** Starts a move or a home command, which ends with an {@code 05}. */
    void start(byte[] frame, Duration longest, Runnable sent) {
        boolean wasStopped = isStopped();
        act(frame, () -> {
            state = State.MOVING;
            answered = false;
            surelyOver =
                    System.nanoTime() + longest.multipliedBy(2).plusSeconds(1).toNanos();
            sent.run();
        });
        answered = true;
        if (wasStopped) {
            reports.changed();
        }
    }

    /** An unanswered stop is sent again. The last one is taken as heard, for the board may never answer one, but fails. */
    void stop() {
        if (state == State.STOPPING && System.nanoTime() - stopSent < STOP_ACK_WAIT) {
            return;
        }
        wire.send(Command.STOP.frame(settings.address()));
        stopSent = System.nanoTime();
        // Its 06, or the move's 05, must not be taken for part of the next reply on this line.
        wire.distrust();
        if (state == State.MOVING && settings.stopAck()) {
            state = State.STOPPING;
            unansweredStops = 0;
        } else if (state == State.STOPPING) {
            if (++unansweredStops == MOST_STOPS - 1) {
                endStop();
                throw new CellwrightException(
                        Reason.LINK_LOST,
                        "the board does not answer the stop command; if it never does, set stopAck = off");
            }
        } else if (state != State.UNHEARD) {
            endStop();
        }
    }

    private void endStop() {
        state = answered ? State.STOPPED : State.UNHEARD;
        reports.changed();
    }

    /** Stops a board that may be moving for someone else. */
    void halt() {
        wire.act(Command.STOP.frame(settings.address()));
        wire.distrust();
        answered = true;
        state = State.STOPPED;
    }

    private void act(byte[] frame, Runnable sent) {
        wire.act(frame, in -> {
            sent.run();
            return Replies.acknowledgement(in);
        });
    }

    private void checkHeard() {
        if (!hearsQueries()) {
            checkNotStopped();
            throw new CellwrightException(Reason.BUSY, "the board has not yet reported the end of its move");
        }
    }
}
