package org.cellwright.support.internal.line;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.api.transport.SerialFormat;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.Wire;
import org.jspecify.annotations.Nullable;

/** Carries out one device's exchanges: a stop goes first, nothing acts twice, and a reply belongs to its question. */
final class DeviceWire implements Wire {
    private static final int PACED_CHUNK = 32;
    private static final Duration WRITE_TIMEOUT = Duration.ofSeconds(2);
    private static final Duration LONGEST_NOISE = Duration.ofSeconds(3);

    private final Session session;
    private final SerialFormat serial;
    private final Duration replyTimeout;
    private final WireTrace trace;
    private final Tally tally = new Tally();
    private Work work = Work.chore(null);
    private boolean actedBefore;
    private boolean resynchronising;
    private int resynchronisations;
    private @Nullable CellwrightException silence;
    private int burst = Integer.MAX_VALUE;
    private int bytesPerSecond = Integer.MAX_VALUE;
    private long lastExchange = System.nanoTime();
    private long lastActArrives = lastExchange;

    DeviceWire(Session session, LineSettings settings, WireTrace trace) {
        this.session = session;
        this.serial = settings.request().serial();
        this.replyTimeout = settings.replyTimeout();
        this.trace = trace;
    }

    /** Runs a task whose exchanges belong to this work. A stop may do so in the middle of another. */
    void on(Work current, Runnable task) {
        Work outer = work;
        work = current;
        try {
            task.run();
        } finally {
            work = outer;
        }
    }

    /** Why the device must count as offline although its link works, if it must. Asking clears it. */
    @Nullable
    CellwrightException takeSilence() {
        CellwrightException found = silence;
        silence = null;
        return found;
    }

    int resynchronisations() {
        return resynchronisations;
    }

    Tally tally() {
        return tally;
    }

    long lastActArrives() {
        return lastActArrives;
    }

    long lastExchange() {
        return lastExchange;
    }

    @Override
    public void send(byte[] command) {
        giveWay();
        write(command);
    }

    @Override
    public <T> T ask(byte[] query, Function<Incoming, T> reply) {
        if (resynchronising) {
            giveWay();
            return exchange(query, reply);
        }
        for (boolean again = false; ; again = true) {
            getInStep();
            try {
                T answer = exchange(query, reply);
                work.answered();
                return answer;
            } catch (BadReply bad) {
                if (again) {
                    throw offline(bad);
                }
            }
        }
    }

    @Override
    public void act(byte[] command) {
        if (session.controller().answersQueries()) {
            giveWay();
        } else {
            // Only their order tells a report on an older command from one on this.
            getInStep();
        }
        commit(command);
        write(command);
    }

    @Override
    public <T> T act(byte[] command, Function<Incoming, T> reply) {
        getInStep();
        commit(command);
        try {
            return exchange(command, reply);
        } catch (BadReply bad) {
            throw bad.explain(session.controller().causesOfSilence());
        }
    }

    @Override
    public void notActed() {
        work.setActed(actedBefore);
    }

    @Override
    public OptionalInt serviceRequest() {
        giveWay();
        OpenLink link = checkLink();
        try {
            return link.link().serviceRequest();
        } catch (IOException e) {
            throw link.lost(e);
        }
    }

    @Override
    public void distrust() {
        session.bus().setOutOfStep(true);
    }

    /** Sends bytes that the controller knows nothing of, and collects what comes back. A stop cuts the listening short. */
    byte[] sendRaw(byte[] bytes, Duration listen) {
        LineOwner owner = session.bus().owner();
        OpenLink link = checkLink();
        byte[] heard = act(bytes, in -> {
            long end = System.nanoTime() + listen.toNanos();
            in.allow(listen);
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            while (owner.await(() -> link.hasBytes() || owner.hasUrgent(), end)
                    && link.hasBytes()
                    && System.nanoTime() - end < 0) {
                all.write(in.next());
            }
            return all.toByteArray();
        });
        distrust();
        return heard;
    }

    @Override
    public void pause(Duration time) {
        session.bus().owner().await(() -> false, System.nanoTime() + time.toNanos());
    }

    @Override
    public void pace(int burst, int bytesPerSecond) {
        this.burst = burst;
        this.bytesPerSecond = bytesPerSecond;
    }

    /** Passes what has arrived to the controller, but yields to a stop if it never ends. */
    void listen() {
        Bus bus = session.bus();
        long limit = System.nanoTime() + replyTimeout.toNanos();
        while (bus.link().hasBytes()) {
            try {
                if (!read(replyTimeout, session.controller()::unasked)) {
                    bus.setOutOfStep(true);
                }
            } catch (BadReply bad) {
                bus.setOutOfStep(true);
            }
            if (bus.owner().hasUrgent() || System.nanoTime() - limit > 0) {
                return;
            }
        }
    }

    /** Returns when the next bytes to arrive can only be the reply to the next question. */
    void getInStep() {
        Bus bus = session.bus();
        giveWay();
        boolean unread = bus.link().hasBytes();
        if (unread) {
            listen();
            giveWay();
            unread = bus.link().hasBytes();
        }
        if ((bus.isOutOfStep() || unread) && session.controller().answersQueries()) {
            resynchronising = true;
            resynchronisations++;
            try {
                resynchronise();
            } catch (BadReply bad) {
                throw offline(bad);
            } finally {
                resynchronising = false;
            }
            giveWay();
        }
    }

    /**
     * Waiting alone proves nothing, for a late reply may be later still. But a device answers in order: when a probe
     * has drawn bytes and the line has then been quiet for a while, everything that was owed has come.
     */
    private void resynchronise() {
        Bus bus = session.bus();
        bus.setOutOfStep(true);
        drain(replyTimeout.dividedBy(10));
        boolean spoiled = bus.takeSpoiledQuery();
        try {
            session.controller().probe();
        } catch (BadReply bad) {
            if (!spoiled) {
                throw bad;
            }
            session.controller().probe();
        }
        drain(replyTimeout.dividedBy(2));
        bus.setOutOfStep(false);
    }

    private void drain(Duration quiet) {
        LineOwner owner = session.bus().owner();
        OpenLink link = session.bus().link();
        long limit = System.nanoTime() + LONGEST_NOISE.toNanos();
        while (owner.awaitInput(() -> link.hasBytes() || owner.hasUrgent(), quiet)) {
            giveWay();
            if (System.nanoTime() - limit > 0 && link.hasBytes()) {
                throw BadReply.garbled("it never stops sending");
            }
            listen();
        }
    }

    /** The gap between two exchanges, in which a stop is sent and cancelled work ends. */
    private void giveWay() {
        session.bus().owner().runUrgent();
        session.checkUsable();
        work.checkNotCancelled();
    }

    private void commit(byte[] command) {
        work.checkPermitted();
        checkLink();
        actedBefore = work.hasActed();
        work.setActed(true);
        lastActArrives = System.nanoTime() + serial.timeFor(command.length).toNanos();
    }

    private <T> T exchange(byte[] request, Function<Incoming, T> reply) {
        long begun = System.nanoTime();
        write(request);
        OpenLink link = session.bus().link();
        try {
            link.link().expectReply();
            T answer = read(replyTimeout.plus(serial.timeFor(Math.min(request.length, burst))), reply);
            tally.roundTrip(System.nanoTime() - begun);
            return answer;
        } catch (IOException e) {
            throw link.lost(e);
        } catch (BadReply bad) {
            session.bus().setOutOfStep(true);
            throw bad;
        } finally {
            lastExchange = System.nanoTime();
        }
    }

    private <T> T read(Duration timeout, Function<Incoming, T> reader) {
        ReplyBytes in = new ReplyBytes(session.bus().owner(), session.bus().link(), serial, timeout);
        try {
            return reader.apply(in);
        } catch (BadReply bad) {
            tally.error();
            throw bad;
        } finally {
            byte[] taken = in.taken();
            if (taken.length > 0) {
                trace.record(TraceEntry.Direction.RECEIVED, taken);
            }
        }
    }

    private void write(byte[] bytes) {
        OpenLink link = checkLink();
        session.bus().speaks(session);
        trace.record(TraceEntry.Direction.SENT, bytes);
        try {
            int sent = 0;
            while (sent < bytes.length) {
                int count = Math.min(bytes.length - sent, sent == 0 ? burst : PACED_CHUNK);
                if (sent > 0) {
                    pause(Duration.ofSeconds(count).dividedBy(bytesPerSecond));
                }
                Duration timeout = WRITE_TIMEOUT.plus(serial.timeFor(count));
                session.bus().owner().excuse(System.nanoTime() + timeout.toNanos());
                link.link().write(Arrays.copyOfRange(bytes, sent, sent + count), timeout);
                sent += count;
            }
        } catch (IOException e) {
            throw link.lost(e);
        }
    }

    private OpenLink checkLink() {
        session.bus().owner().checkOwnThread();
        OpenLink link = session.bus().link();
        String failure = link.failure();
        if (failure != null) {
            throw Bus.linkLost(failure);
        }
        return link;
    }

    private CellwrightException offline(BadReply bad) {
        CellwrightException failure = bad.explain(session.controller().causesOfSilence());
        silence = failure;
        return failure;
    }
}
