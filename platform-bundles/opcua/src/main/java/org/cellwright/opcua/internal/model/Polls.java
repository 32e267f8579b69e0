package org.cellwright.opcua.internal.model;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Asks controllers for what they do not report, only while some client looks at it. However many clients look, a lane
 * has one question under way, and five a second at most.
 */
public final class Polls {
    private static final long GAP = Duration.ofMillis(200).toNanos();
    private static final long WANTED = Duration.ofSeconds(5).toNanos();
    private static final long OLD = Duration.ofSeconds(30).toNanos();

    /** Once a reading has been waited for this long, nobody waits for it again. */
    private static final long PATIENCE_MILLIS = 1000;

    private static final class Poll {
        final CompletableFuture<Boolean> first =
                new CompletableFuture<Boolean>().completeOnTimeout(true, PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        final Duration every;
        Supplier<CompletableFuture<?>> question;
        Sample latest = Sample.none(Quality.AWAITED);
        long wanted;
        long due;

        Poll(Duration every, Supplier<CompletableFuture<?>> question, long now) {
            this.every = every;
            this.question = question;
            due = now;
        }
    }

    private static final class Lane {
        final Map<String, Poll> polls = new LinkedHashMap<>();
        boolean asking;
        long free;

        Lane(long now) {
            free = now;
        }
    }

    private final LongSupplier nanoTime;
    private final Runnable changed;
    private final Map<String, Lane> lanes = new HashMap<>();

    public Polls(LongSupplier nanoTime, Runnable changed) {
        this.nanoTime = nanoTime;
        this.changed = changed;
    }

    /** The latest answer to a question, which goes on being asked for a few seconds. */
    public synchronized Sample want(
            Moment moment, String lane, String name, Duration every, Supplier<CompletableFuture<?>> question) {
        long now = nanoTime.getAsLong();
        Poll poll = lanes.computeIfAbsent(lane, fresh -> new Lane(now))
                .polls
                .computeIfAbsent(name, fresh -> new Poll(every, question, now));
        poll.question = question;
        poll.wanted = now;
        moment.expect(poll.first);
        return now - poll.due > OLD ? poll.latest.old() : poll.latest;
    }

    /** Puts the questions that are due. */
    public void ask() {
        due().forEach(Runnable::run);
    }

    private synchronized List<Runnable> due() {
        long now = nanoTime.getAsLong();
        lanes.values().forEach(lane -> lane.polls.values().removeIf(poll -> now - poll.wanted > WANTED));
        lanes.values().removeIf(lane -> lane.polls.isEmpty() && !lane.asking);
        List<Runnable> questions = new ArrayList<>();
        for (Lane lane : lanes.values()) {
            lane.polls.values().stream()
                    .filter(poll -> !lane.asking && now - lane.free >= 0 && now - poll.due >= 0)
                    .min(Comparator.comparingLong(poll -> poll.due - now))
                    .ifPresent(poll -> {
                        lane.asking = true;
                        lane.free = now + GAP;
                        Supplier<CompletableFuture<?>> question = poll.question;
                        questions.add(() -> put(lane, poll, question));
                    });
        }
        return questions;
    }

    private void put(Lane lane, Poll poll, Supplier<CompletableFuture<?>> question) {
        var unused = CompletableFuture.completedFuture(question)
                .thenCompose(each -> each.get().thenApply(Sample::of))
                .exceptionally(failure -> Sample.none(Quality.UNKNOWN))
                .thenAccept(answer -> {
                    synchronized (this) {
                        lane.asking = false;
                        poll.latest = answer;
                        poll.due = nanoTime.getAsLong() + poll.every.toNanos();
                    }
                    poll.first.complete(true);
                    changed.run();
                });
    }
}
