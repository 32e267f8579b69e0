package org.cellwright.driver.mt2.internal;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Wire;

/**
 * Exchanges with the controller. It acknowledges nothing and tells each error once, so every order is followed by a
 * {@code U}, and every error is handed to whatever it concerns.
 */
final class Dialog {

    /** For this long a status stands, if nothing but queries has been sent since. It spans the gap between two moves. */
    private static final long FRESH = Duration.ofMillis(50).toNanos();

    private final Wire wire;
    private final Reports reports;
    private Consumer<StatusWord> listener = status -> {};
    private StatusWord last = StatusWord.NONE;
    private String lastError = "none";
    private long readings;
    private long staleAt = System.nanoTime();

    Dialog(Wire wire, Reports reports) {
        this.wire = wire;
        this.reports = reports;
    }

    /** The listener hears each status, less the refusals that belong to an order just sent. */
    void onStatus(Consumer<StatusWord> listener) {
        this.listener = listener;
    }

    StatusWord last() {
        return last;
    }

    /** Counts the readings of the status. */
    long readings() {
        return readings;
    }

    String lastError() {
        return lastError;
    }

    /** Not {@code U}, whose unread answer would swallow an error. */
    void probe() {
        outdateStatus();
        ask(Command.POSITIONS.with(), Optional::of);
    }

    StatusWord status() {
        boolean output = last.output();
        listener.accept(readStatus());
        if (last.output() != output) {
            reports.changed();
        }
        return last;
    }

    /** Also takes older errors out of the way of the next order. */
    void requireRest() {
        boolean known = staleAt - System.nanoTime() > 0
                && !last.running()
                && last.errors().isEmpty();
        if (!known && status().running()) {
            throw new CellwrightException(
                    Reason.BUSY, "an axis runs, and the controller takes this only while both rest");
        }
    }

    <T> T ask(String query, Function<String, Optional<T>> parser) {
        return wire.ask(encode(query), in -> {
            String line = Replies.line(in);
            return parser.apply(line).orElseThrow(() -> in.garbled(Words.quote(line) + " for " + query));
        });
    }

    long setting(String query, Range allowed) {
        return ask(query, line -> Replies.setting(line, allowed));
    }

    void tell(String command) {
        outdateStatus();
        wire.send(encode(command));
    }

    /** Sends a setting and reads it back. One that was lost without an error is sent once more. */
    void set(String command, boolean acts, BooleanSupplier taken) {
        for (int attempt = 0; attempt < 2; attempt++) {
            if (acts) {
                order(command);
            } else {
                tell(command);
            }
            List<ErrorBit> refusals = refusals();
            if (taken.getAsBoolean()) {
                return;
            }
            if (!refusals.isEmpty()) {
                throw ErrorBit.failure(refusals).at(command);
            }
        }
        throw new CellwrightException(Reason.DEVICE_ERROR, "the controller does not take " + command);
    }

    /**
     * Sends an order once, after {@link #requireRest}.
     *
     * @param sent runs before anything else is sent, a stop included
     */
    void act(String command, Runnable sent, Runnable refused) {
        boolean clean = last.errors(ErrorBit::isRefusal).isEmpty();
        order(command);
        sent.run();
        List<ErrorBit> refusals = refusals();
        if (!refusals.isEmpty() && !last.running()) {
            // An older refusal might not have been cleared, and then this order may have been carried out.
            if (clean) {
                wire.notActed();
                refused.run();
            }
            throw ErrorBit.failure(refusals).at(command);
        }
    }

    private void order(String command) {
        outdateStatus();
        wire.act(encode(command));
    }

    private void outdateStatus() {
        staleAt = System.nanoTime();
    }

    private List<ErrorBit> refusals() {
        StatusWord status = readStatus();
        listener.accept(new StatusWord(status.bits(), Set.copyOf(status.errors(error -> !error.isRefusal()))));
        return status.errors(ErrorBit::isRefusal);
    }

    private StatusWord readStatus() {
        StatusWord status = ask(Command.STATUS.with(), StatusWord::parse);
        if (!status.errors().isEmpty() && !status.errors().equals(last.errors())) {
            lastError = ErrorBit.words(status.errors());
            reports.warning(lastError);
        }
        last = status;
        readings++;
        staleAt = System.nanoTime() + FRESH;
        return status;
    }

    private static byte[] encode(String command) {
        return (command + "\r").getBytes(StandardCharsets.US_ASCII);
    }
}
