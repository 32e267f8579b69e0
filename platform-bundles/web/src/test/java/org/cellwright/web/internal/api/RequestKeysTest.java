package org.cellwright.web.internal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.journal.JobStore;
import org.cellwright.web.internal.http.Problem;
import org.junit.jupiter.api.Test;

class RequestKeysTest {
    private final AtomicLong now = new AtomicLong();
    private final RequestKeys keys = new RequestKeys(now::get);
    private int starts;

    @Test
    void aRepeatWaitsForTheFirstTryAndGetsItsResult() {
        CompletableFuture<Integer> first = new CompletableFuture<>();
        var unused = keys.once(key("a"), Integer.class, () -> first);
        CompletableFuture<Integer> repeat = start("a");
        assertThat(repeat).isNotDone();

        first.complete(7);

        assertThat(repeat).isCompletedWithValue(7);
        assertThat(starts).isZero();
    }

    @Test
    void onlyARefusalThatCertainlyDidNothingFreesItsKey() {
        Map.of(
                        "refused",
                        new CellwrightException(Reason.BUSY, "no"),
                        "malformed",
                        Problem.invalid("no"),
                        "acted",
                        new CellwrightException(Reason.TIMEOUT, "perhaps", true),
                        "defect",
                        new IllegalStateException())
                .forEach((name, failure) -> assertThat(keys.once(key(name), Integer.class, () -> {
                            throw failure;
                        }))
                        .isCompletedExceptionally());

        assertThat(start("acted")).isCompletedExceptionally();
        assertThat(start("defect")).isCompletedExceptionally();
        assertThat(start("refused")).isCompletedWithValue(1);
        assertThat(start("malformed")).isCompletedWithValue(2);
    }

    @Test
    void aKeyIsKeptForADay() {
        assertThat(start("a")).isCompletedWithValue(1);
        now.addAndGet(Duration.ofHours(24).toNanos());
        assertThat(start("b")).isCompletedWithValue(2);
        assertThat(start("a")).isCompletedWithValue(1);

        now.incrementAndGet();
        assertThat(start("c")).isCompletedWithValue(3);
        assertThat(start("a")).isCompletedWithValue(4);
    }

    @Test
    void aFloodIsRefusedAndPushesOutNoKeyOfTheLastHour() {
        IntStream.range(0, RequestKeys.MOST).forEach(i -> start("key" + i).join());

        assertThatThrownBy(() -> start("new").join()).hasMessageContaining("Too many");
        assertThat(start("key0")).isCompletedWithValue(1);
        now.addAndGet(RequestKeys.KEPT.toNanos() + 1);
        assertThat(start("new")).isCompletedWithValue(RequestKeys.MOST + 1);
    }

    private CompletableFuture<Integer> start(String name) {
        return keys.once(key(name), Integer.class, () -> CompletableFuture.completedFuture(++starts));
    }

    private static Optional<JobStore.RequestKey> key(String name) {
        return Optional.of(new JobStore.RequestKey(name, "same"));
    }
}
