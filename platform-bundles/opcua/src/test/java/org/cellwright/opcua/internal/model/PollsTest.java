package org.cellwright.opcua.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PollsTest {
    private final List<String> asked = new ArrayList<>();
    private long millis;
    private final Polls polls = new Polls(() -> millis * 1_000_000, () -> {});

    private Sample want(String name, CompletableFuture<?> answer) {
        return polls.want(new Moment(), "table", name, Duration.ofSeconds(2), () -> {
            asked.add(name);
            return answer;
        });
    }

    private void run(int seconds, Runnable looking) {
        for (int tick = 0; tick < seconds * 100; tick++, millis += 10) {
            looking.run();
            polls.ask();
        }
    }

    @Test
    void anyNumberOfLooksAskFiveTimesASecondAndEachInTurn() {
        run(10, () -> IntStream.range(0, 50).forEach(i -> want("p" + i, CompletableFuture.completedFuture(i))));
        assertThat(asked).hasSize(50).doesNotHaveDuplicates();
    }

    @Test
    void aBusyControllerIsAskedOnce() {
        run(10, () -> want("p", new CompletableFuture<>()));
        assertThat(asked).hasSize(1);
    }

    @Test
    void whatNobodyLooksAtIsNeitherAskedNorKept() {
        CompletableFuture<Long> five = CompletableFuture.completedFuture(5L);
        run(1, () -> want("p", five));
        assertThat(want("p", five)).isEqualTo(Sample.of(5L));
        run(6, () -> {});
        asked.clear();
        run(60, () -> {});
        assertThat(asked).isEmpty();
        assertThat(want("p", five)).isEqualTo(Sample.none(Quality.AWAITED));
    }
}
