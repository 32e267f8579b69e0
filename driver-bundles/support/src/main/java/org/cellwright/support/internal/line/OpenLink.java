package org.cellwright.support.internal.line;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.transport.Link;
import org.cellwright.support.internal.whiteboard.Threads;
import org.jspecify.annotations.Nullable;

/**
 * A link with a thread that does nothing but read it. The line's owner can so wait for a byte and for a stop at once,
 * which a blocking read would not allow.
 */
final class OpenLink {
    private static final Duration READ_WAIT = Duration.ofSeconds(5);
    private static final int MOST_UNREAD = 1 << 16;
    private static final int MOST_UNANNOUNCED = 256;

    private final Link link;
    private final Runnable onChange;
    private final Deque<byte[]> chunks = new ArrayDeque<>();
    private int offset;
    private int unread;
    private @Nullable String awaited;
    private volatile @Nullable String failure;

    private OpenLink(Link link, Runnable onChange) {
        this.link = link;
        this.onChange = onChange;
    }

    /** @param onChange called on the reading thread when bytes have come or the link has failed */
    static OpenLink start(Link link, String line, Runnable onChange) {
        OpenLink open = new OpenLink(link, onChange);
        Threads.daemon("cellwright-read " + line, open::read).start();
        return open;
    }

    Link link() {
        return link;
    }

    /** Why the link is of no more use, or null while it works. */
    @Nullable
    String failure() {
        return failure;
    }

    void fail(Throwable cause) {
        if (failure == null) {
            failure = cause.getMessage() != null ? cause.getMessage() : cause.toString();
        }
    }

    /** Gives the link up, and returns the failure for the work that found it broken. */
    CellwrightException lost(IOException cause) {
        fail(cause);
        return Bus.linkLost(String.valueOf(failure));
    }

    synchronized boolean hasBytes() {
        return unread > 0;
    }

    boolean hasNews() {
        return hasBytes() || failure != null;
    }

    synchronized int peek() {
        return chunks.getFirst()[offset] & 0xFF;
    }

    synchronized int take() {
        int value = peek();
        unread--;
        if (++offset == chunks.getFirst().length) {
            chunks.removeFirst();
            offset = 0;
        }
        return value;
    }

    /** Bytes come one by one, and waking the line's thread for each costs more than all else that a query does. */
    synchronized void announceOnly(String ends) {
        awaited = ends;
    }

    /** Makes up for what has come unannounced and is still there. */
    void announceAll() {
        synchronized (this) {
            awaited = null;
        }
        if (hasBytes()) {
            onChange.run();
        }
    }

    void close() {
        fail(new IOException("the link is closed"));
        link.close();
    }

    private void read() {
        byte[] buffer = new byte[1024];
        try {
            while (failure == null) {
                int count = link.read(buffer, READ_WAIT);
                if (count > 0 && keep(Arrays.copyOf(buffer, count))) {
                    onChange.run();
                }
            }
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
            onChange.run();
        }
    }

    /**
     * Dropping bytes could turn one reply into another, so a flood costs the link instead.
     *
     * @return whether they are to be announced
     */
    private synchronized boolean keep(byte[] bytes) throws IOException {
        if (unread + bytes.length > MOST_UNREAD) {
            throw new IOException("the device floods the line");
        }
        chunks.addLast(bytes);
        unread += bytes.length;
        String ends = awaited;
        if (ends == null || unread > MOST_UNANNOUNCED) {
            return true;
        }
        for (byte value : bytes) {
            if (ends.indexOf(value & 0xFF) >= 0) {
                return true;
            }
        }
        return false;
    }
}
