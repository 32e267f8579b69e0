package org.cellwright.opcua.internal.handshake;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.opcua.internal.model.Client;
import org.jspecify.annotations.Nullable;

/**
 * One cell's handshake. An edge is a false and then a true <em>from one session</em>: so a Start that is still held
 * after a restart is none, and neither are two clients that each write their own level again and again.
 */
public final class Handshake {
    /** The input that names the recipe. All others hold values. */
    public static final String RECIPE = "Recipe";

    /** The inputs as they stood at an edge. */
    public record Order(Client client, String recipe, List<String> values) {}

    /**
     * All variables at one moment.
     *
     * @param ended how many edges have been answered
     */
    public record View(
            Map<String, List<String>> inputs,
            boolean start,
            boolean ready,
            boolean busy,
            boolean done,
            boolean error,
            int ended,
            Ending last) {}

    private final Function<Order, CompletableFuture<Ending>> maker;
    private final Runnable changed;
    private final Map<String, List<String>> inputs = new TreeMap<>();
    private final Set<String> missed = new TreeSet<>();

    /** The sessions that have written false since Start last rose. */
    private final Set<String> armed = new HashSet<>();

    /** Who has raised Start; null while it is low. */
    private @Nullable Client holder;

    private boolean holderLeft;
    private boolean busy;
    private boolean raisedWhileBusy;
    private boolean unacknowledged;
    private int ended;
    private Ending last = Ending.NONE;

    /** The maker returns at once. */
    public Handshake(Function<Order, CompletableFuture<Ending>> maker, Runnable changed) {
        this.maker = maker;
        this.changed = changed;
    }

    public synchronized View view() {
        return new View(
                Map.copyOf(inputs),
                holder != null,
                !armed.isEmpty() && !busy && !unacknowledged,
                busy,
                unacknowledged && last.isDone(),
                unacknowledged && !last.isDone(),
                ended,
                last);
    }

    /** Sets an input for the next edge. */
    public synchronized void set(String input, List<String> texts) {
        inputs.put(input, List.copyOf(texts));
        missed.remove(input);
    }

    /** A write has failed, so the input still holds what was meant for an earlier part. */
    public synchronized void miss(String input) {
        missed.add(input);
    }

    /**
     * Takes a level of Start, or returns false because another client holds it.
     *
     * @param whole whether all else in the same request has been taken
     */
    public synchronized boolean start(Client client, boolean high, boolean whole) {
        if (holder != null && !holderLeft && !holder.resembles(client)) {
            return false;
        } else if (!high) {
            holder = null;
            unacknowledged = false;
            armed.add(client.session());
        } else if (holder == null) {
            rise(client, whole);
        } else if (holderLeft) {
            hold(client);
        }
        return true;
    }

    /** Sessions have ended. Start keeps its level, and the result stays for a client that comes back. */
    public synchronized void leave(Predicate<String> sessions) {
        armed.removeIf(sessions);
        holderLeft |= holder != null && sessions.test(holder.session());
    }

    private void hold(Client client) {
        holder = client;
        holderLeft = false;
    }

    private void rise(Client client, boolean whole) {
        boolean edge = armed.contains(client.session());
        armed.clear();
        hold(client);
        if (busy) {
            raisedWhileBusy = true;
        } else if (!edge) {
            // It may have been raised before a restart, for a part that was then marked.
            end(Ending.of(new CellwrightException(
                    Reason.INVALID_INPUT,
                    "Start was true before this session wrote false, so nothing has started now."
                            + " If it was raised earlier, look for its part in the journal",
                    true)));
        } else if (!whole || !missed.isEmpty()) {
            end(Ending.of(new CellwrightException(
                    Reason.INVALID_INPUT,
                    "Nothing has started, because "
                            + (missed.isEmpty()
                                    ? "another write in the same request failed"
                                    : "the last write of " + String.join(" and ", missed) + " failed"))));
        } else {
            make(client);
        }
    }

    private void make(Client client) {
        Map<String, List<String>> values = new TreeMap<>(inputs);
        String recipe = String.join("", Objects.requireNonNullElse(values.remove(RECIPE), List.<String>of()));
        Order order = new Order(
                client,
                recipe.strip(),
                values.values().stream().flatMap(List::stream).toList());
        busy = true;
        unacknowledged = false;
        last = Ending.NONE;
        var unused = CompletableFuture.completedFuture(order)
                .thenCompose(maker)
                .exceptionally(thrown -> Ending.of(CellwrightException.from(thrown)))
                .thenAccept(this::end);
    }

    /** After a second edge, Done would be taken for the part that was not made. */
    private synchronized void end(Ending ending) {
        last = raisedWhileBusy
                ? ending.but(
                        Reason.BUSY,
                        "Start rose again while busy, which made no part; Outcome is that of the first edge")
                : ending;
        raisedWhileBusy = false;
        busy = false;
        unacknowledged = true;
        ended++;
        changed.run();
    }
}
