package org.cellwright.transport.gpib.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cellwright.api.transport.Link;
import org.jspecify.annotations.Nullable;

/**
 * Knows whose the adapter's next bytes are. Nothing in them says so, and a read that times out ends in silence. So only
 * one thing is asked at a time, and if its end does not show, the adapter is asked for its version: it answers in order,
 * so nothing is owed once that has come.
 */
final class Conversation {
    private static final Duration MARGIN = Duration.ofMillis(100);
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final int LONGEST_LINE = 65_536;

    private enum State {
        IDLE,
        /** An instrument talks until EOI. */
        READING,
        /** The adapter owes one line of its own. */
        ASKING,
        /** Whatever comes before the version is late. */
        CATCHING_UP
    }

    private final Link link;
    private final String port;
    private final String version;
    private final Deque<Station> readers = new ArrayDeque<>();
    private final StringBuilder line = new StringBuilder();
    private final AtomicReference<@Nullable String> failure = new AtomicReference<>();
    private State state = State.IDLE;
    private Consumer<String> listener = nobody -> {};
    private @Nullable Station asker;
    private boolean givenUp;
    private @Nullable GpibAddress selected;
    private Duration allowed = Duration.ZERO;
    private long since;

    Conversation(Link link, String port, String version) {
        this.link = link;
        this.port = port;
        this.version = version;
    }

    /** Waits for a read in progress, which anything sent now might cut short. */
    synchronized void send(Station station, List<String> commands, Duration timeout) throws IOException {
        givenUp |= station.equals(asker);
        awaitIdle(station, timeout);
        write(select(station) + commands.stream().map(Prologix::message).collect(Collectors.joining()), timeout);
    }

    /** Starts a read now, or as soon as the adapter is free. */
    synchronized void fetch(Station station) throws IOException {
        if (!readers.contains(station)) {
            readers.add(station);
        }
        if (state == State.IDLE) {
            next();
        }
    }

    /** The adapter's own answer, if it has one. */
    synchronized Optional<String> ask(Station station, String query, boolean addressed) throws IOException {
        Duration longest = PATIENCE.multipliedBy(2);
        awaitIdle(station, longest);
        List<String> answers = new ArrayList<>();
        write((addressed ? select(station) : "") + query, PATIENCE);
        listener = answers::add;
        enter(State.ASKING, station.address().timeout().plus(MARGIN));
        awaitIdle(station, longest);
        return answers.stream().findFirst();
    }

    /** Takes what the adapter has sent. Called with nothing, too, so that time is seen to pass. */
    synchronized void hear(byte[] bytes, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            hear((char) (bytes[i] & 0xFF));
        }
        if (state == State.READING && count > 0) {
            since = System.nanoTime();
        } else if (state != State.IDLE && System.nanoTime() - since > allowed.toNanos()) {
            if (state == State.CATCHING_UP) {
                throw new IOException(
                        "The GPIB adapter on " + port + " has stopped answering; check its power and cable");
            }
            catchUp();
        }
        if (state == State.IDLE) {
            next();
        }
        notifyAll();
    }

    /** Closes the link, without waiting for a write in progress, and gives the first reason for doing so. */
    String end(String why) {
        failure.compareAndSet(null, why);
        link.close();
        return requireNonNull(failure.get());
    }

    synchronized void wake() {
        notifyAll();
    }

    private void hear(char next) throws IOException {
        boolean endOfLine = next == '\r' || next == '\n';
        if (state == State.IDLE && !endOfLine) {
            catchUp();
        }
        if (!endOfLine && next != Prologix.END_OF_REPLY) {
            if (line.length() == LONGEST_LINE) {
                throw new IOException("The GPIB adapter on " + port + " sends a line that has no end");
            }
            line.append(next);
            return;
        }
        String text = line.toString();
        line.setLength(0);
        if (state == State.CATCHING_UP && text.endsWith(version)) {
            // Anything before it on the line is a reply that broke off.
            finish();
            return;
        }
        if (!text.isEmpty() && !(givenUp && state == State.CATCHING_UP)) {
            listener.accept(text);
        }
        if (state == State.READING ? !endOfLine : state == State.ASKING && !text.isEmpty()) {
            finish();
        }
    }

    private void catchUp() throws IOException {
        write(Prologix.VERSION, PATIENCE);
        enter(State.CATCHING_UP, PATIENCE);
    }

    private void finish() {
        state = State.IDLE;
        listener = nobody -> {};
        asker = null;
        givenUp = false;
    }

    private void next() throws IOException {
        readers.removeIf(station -> !station.isOpen());
        Station station = readers.poll();
        if (station != null) {
            write(select(station) + Prologix.READ, PATIENCE);
            asker = station;
            listener = station::deliver;
            enter(State.READING, station.address().timeout().plus(MARGIN));
        }
    }

    private void enter(State next, Duration time) {
        state = next;
        allowed = time;
        since = System.nanoTime();
    }

    private String select(Station station) {
        String lines = Prologix.change(selected, station.address());
        selected = station.address();
        return lines;
    }

    private void write(String lines, Duration timeout) throws IOException {
        try {
            // Running out of time here costs every station its link, so one station's haste must not cause it.
            link.write(Prologix.bytes(lines), timeout.compareTo(MARGIN) < 0 ? MARGIN : timeout);
        } catch (IOException e) {
            throw new IOException(end(String.valueOf(e.getMessage())), e);
        }
    }

    private void awaitIdle(Station station, Duration timeout) throws IOException {
        long start = System.nanoTime();
        station.checkOpen();
        while (state != State.IDLE) {
            long left = TimeUnit.NANOSECONDS.convert(timeout) - (System.nanoTime() - start);
            if (left <= 0) {
                throw new IOException("The GPIB adapter on " + port + " does not finish a read; check it and the bus");
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("Interrupted while waiting for the GPIB adapter on " + port);
            }
            station.checkOpen();
        }
    }
}
