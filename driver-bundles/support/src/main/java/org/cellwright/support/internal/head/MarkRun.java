package org.cellwright.support.internal.head;

import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.line.Work;
import org.cellwright.support.internal.whiteboard.Whiteboard;

/** One mark and its handle. Its phase changes on the line's thread. */
final class MarkRun implements Mark {
    private final String head;
    private final MarkRequest request;
    private final Work work;
    private final Whiteboard whiteboard;
    private final CompletableFuture<Void> started = new CompletableFuture<>();
    private final CompletableFuture<Void> lastDot = new CompletableFuture<>();
    private final CompletableFuture<Void> finished = new CompletableFuture<>();
    private volatile MarkPhase phase = MarkPhase.PREPARING;

    MarkRun(String head, MarkRequest request, Work work, Whiteboard whiteboard) {
        this.head = head;
        this.request = request;
        this.work = work;
        this.whiteboard = whiteboard;
    }

    MarkRequest request() {
        return request;
    }

    Work work() {
        return work;
    }

    /** Its end, for use on the line's thread. */
    CompletableFuture<Void> end() {
        return finished;
    }

    boolean isPastLastDot() {
        return lastDot.isDone();
    }

    void reach(MarkPhase next) {
        show(next);
        switch (next) {
            case STARTED -> started.complete(null);
            case LAST_DOT -> lastDot.complete(null);
            case BACK_HOME -> finished.complete(null);
            default -> {}
        }
    }

    void fail(CellwrightException cause) {
        if (finished.isDone()) {
            return;
        }
        CellwrightException failure = work.judge(Session.about(head, cause));
        work.cancel(failure);
        show(MarkPhase.FAILED);
        started.completeExceptionally(failure);
        lastDot.completeExceptionally(failure);
        finished.completeExceptionally(failure);
    }

    private void show(MarkPhase next) {
        phase = next;
        whiteboard.marks().tell(listener -> listener.markChanged(head, request, next));
    }

    @Override
    public MarkPhase phase() {
        return phase;
    }

    @Override
    public CompletableFuture<Void> started() {
        return whiteboard.handOver(started);
    }

    @Override
    public CompletableFuture<Void> lastDot() {
        return whiteboard.handOver(lastDot);
    }

    @Override
    public CompletableFuture<Void> finished() {
        return whiteboard.handOver(finished);
    }
}
