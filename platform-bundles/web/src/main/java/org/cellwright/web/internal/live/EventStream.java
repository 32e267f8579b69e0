package org.cellwright.web.internal.live;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.cellwright.access.Account;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.IteratingCallback;

/** One client's events. Sending never waits: a client that falls too far behind is dropped. */
final class EventStream extends IteratingCallback {
    static final int MOST_BEHIND = 2 << 20;

    private final Account account;
    private final Response response;
    private final Callback end;
    private final Runnable cut;
    private final Deque<byte[]> waiting = new ArrayDeque<>();
    private int behind;
    private volatile boolean over;

    EventStream(Account account, Request request, Response response, Callback end) {
        this.account = account;
        this.response = response;
        this.end = end;
        cut = () ->
                request.getConnectionMetaData().getConnection().getEndPoint().close();
    }

    Account account() {
        return account;
    }

    boolean isOver() {
        return over;
    }

    void send(byte[] event) {
        if (queue(event)) {
            iterate();
        } else {
            drop();
        }
    }

    /** The write in progress, or this last one, then fails and ends the request. */
    void drop() {
        over = true;
        cut.run();
        iterate();
    }

    private synchronized boolean queue(byte[] event) {
        if (behind > MOST_BEHIND) {
            return false;
        }
        behind += event.length;
        waiting.add(event);
        return true;
    }

    private synchronized Optional<ByteBuffer> next() {
        Optional<byte[]> event = Optional.ofNullable(waiting.poll());
        behind -= event.map(bytes -> bytes.length).orElse(0);
        return event.map(ByteBuffer::wrap);
    }

    @Override
    protected Action process() throws IOException {
        if (over) {
            throw new EofException("The client has been dropped");
        }
        Optional<ByteBuffer> event = next();
        event.ifPresent(bytes -> response.write(false, bytes, this));
        return event.isPresent() ? Action.SCHEDULED : Action.IDLE;
    }

    @Override
    protected void onCompleteFailure(Throwable cause) {
        over = true;
        end.failed(cause);
    }
}
