package org.cellwright.support.internal.line;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import org.cellwright.api.transport.SerialFormat;
import org.cellwright.driver.Incoming;

/** The bytes of one reply, taken from the link within a deadline and kept for the trace. */
final class ReplyBytes implements Incoming {
    private static final int LONGEST_LINE = 1024;

    private final LineOwner owner;
    private final OpenLink link;
    private final SerialFormat serial;
    private final Duration timeout;
    private final ByteArrayOutputStream taken = new ByteArrayOutputStream();
    private long deadline;
    private boolean madeUp;

    ReplyBytes(LineOwner owner, OpenLink link, SerialFormat serial, Duration timeout) {
        this.owner = owner;
        this.link = link;
        this.serial = serial;
        this.timeout = timeout;
        this.deadline = System.nanoTime() + timeout.toNanos();
    }

    @Override
    public int next() {
        // The clock is checked even when bytes keep coming, or endless noise would hold the line for ever.
        boolean overdue = taken.size() > LONGEST_LINE && System.nanoTime() - deadline > 0;
        if (overdue || !(arrivesInTime() || (makeUpLostTime() && arrivesInTime()))) {
            throw taken.size() == 0 ? BadReply.silence() : garbled("it is incomplete");
        }
        int value = link.take();
        taken.write(value);
        return value;
    }

    @Override
    public int peek(Duration wait) {
        owner.awaitInput(link::hasNews, wait);
        return hasArrived() ? link.peek() : -1;
    }

    @Override
    public byte[] next(int count) {
        allow(serial.timeFor(count).multipliedBy(2));
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) next();
        }
        return bytes;
    }

    @Override
    public String untilAny(String ends) {
        StringBuilder line = new StringBuilder();
        link.announceOnly(ends);
        try {
            for (int value = next(); ends.indexOf(value) < 0; value = next()) {
                if (line.length() == LONGEST_LINE) {
                    throw garbled("a line has no end");
                }
                line.append((char) value);
                allow(serial.timeFor(1));
            }
        } finally {
            link.announceAll();
        }
        return line.toString();
    }

    @Override
    public void fetchAgain() {
        if (System.nanoTime() - deadline > 0 && !makeUpLostTime()) {
            throw BadReply.silence();
        }
        try {
            link.link().expectReply();
        } catch (IOException e) {
            throw link.lost(e);
        }
    }

    @Override
    public void allow(Duration more) {
        deadline += more.toNanos();
    }

    @Override
    public RuntimeException garbled(String what) {
        return BadReply.garbled(what);
    }

    byte[] taken() {
        return taken.toByteArray();
    }

    /** Once only, so that every reply has an end. */
    private boolean makeUpLostTime() {
        if (madeUp) {
            return false;
        }
        madeUp = true;
        deadline = LineOwner.madeUp(deadline, timeout);
        return true;
    }

    private boolean arrivesInTime() {
        owner.await(link::hasNews, deadline);
        return hasArrived();
    }

    private boolean hasArrived() {
        // In this order: bytes that came before a failure are still delivered.
        String failure = link.failure();
        if (link.hasBytes()) {
            return true;
        }
        if (failure != null) {
            throw Bus.linkLost(failure);
        }
        return false;
    }
}
