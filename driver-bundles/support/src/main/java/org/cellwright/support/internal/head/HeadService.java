package org.cellwright.support.internal.head;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleConsumer;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.marking.HeadCapability;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.HeadController;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.whiteboard.Futures;
import org.cellwright.support.internal.whiteboard.Listeners;
import org.cellwright.support.internal.whiteboard.Whiteboard;

/** One head as callers see it. */
record HeadService(Head head, HeadController controller, Caller caller) implements MarkingHead {
    @Override
    public String name() {
        return head.session().name();
    }

    @Override
    public Set<HeadCapability> capabilities() {
        return Set.copyOf(controller.headCapabilities());
    }

    @Override
    public Optional<MarkPhase> phase() {
        return head.phase();
    }

    @Override
    public void check(MarkRequest request) {
        try {
            MarkCheck.check(controller, request);
        } catch (CellwrightException refusal) {
            throw Session.about(name(), refusal);
        }
    }

    @Override
    public Mark mark(MarkRequest request) {
        return head.mark(request, caller);
    }

    @Override
    public CompletableFuture<Void> resume() {
        return whiteboard().promise(() -> head.resume(caller));
    }

    @Override
    public CompletableFuture<Void> stop() {
        whiteboard().stopRequested(name(), caller);
        CompletableFuture<Void> result = new CompletableFuture<>();
        head.session().urgently(() -> Futures.whenAll(List.of(head.stop()), result), result::completeExceptionally);

        return whiteboard().handOver(result);
    }

    @Override
    public CompletableFuture<Void> home() {
        return run(Operation.Kind.HOME, () -> {
            head.session().checkNoFault();
            controller.homeHead();
        });
    }

    @Override
    public CompletableFuture<Void> reset() {
        return run(Operation.Kind.RESET, () -> {
            controller.reset();
            head.unload();
        });
    }

    @Override
    public CompletableFuture<List<StoredFile>> files() {
        return whiteboard().promise(() -> head.between(null, caller, controller::files));
    }

    @Override
    public CompletableFuture<Void> upload(String name, StoredFile.Kind kind, byte[] content, DoubleConsumer progress) {
        byte[] copy = content.clone();
        return run(Operation.Kind.CONFIGURE, () -> controller.upload(name, kind, copy, offLine(progress)));
    }

    @Override
    public CompletableFuture<byte[]> download(String name, StoredFile.Kind kind, DoubleConsumer progress) {
        return whiteboard()
                .promise(() -> head.between(null, caller, () -> controller.download(name, kind, offLine(progress))));
    }

    @Override
    public CompletableFuture<Void> delete(String name, StoredFile.Kind kind) {
        return run(Operation.Kind.CONFIGURE, () -> controller.delete(name, kind));
    }

    @Override
    public MarkingHead as(Caller other) {
        return new HeadService(head, controller, other);
    }

    @Override
    public String toString() {
        return "head " + name();
    }

    private CompletableFuture<Void> run(Operation.Kind kind, Runnable task) {
        return whiteboard()
                .promise(() -> Futures.withoutValue(head.between(kind, caller, Futures.returningTrue(task))));
    }

    /** Passes progress on without letting its consumer hold up the line. */
    private DoubleConsumer offLine(DoubleConsumer progress) {
        Listeners<DoubleConsumer> follower = whiteboard().newListeners();
        follower.add(progress);
        return fraction -> follower.tell(consumer -> consumer.accept(fraction));
    }

    private Whiteboard whiteboard() {
        return head.session().whiteboard();
    }
}
