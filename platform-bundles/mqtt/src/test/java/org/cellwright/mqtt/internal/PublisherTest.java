package org.cellwright.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.cellwright.journal.internal.SqlJournal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class PublisherTest {
    private final FakeBroker broker = new FakeBroker();
    private Path base;
    private SqlJournal journal;
    private Publisher publisher;

    @BeforeEach
    void open(@TempDir Path folder) {
        base = folder;
        journal = new SqlJournal(base, base, Map.of("station", "line1"), Clock.systemUTC());
    }

    @AfterEach
    void close() {
        publisher.close();
        journal.close();
    }

    @Test
    void recordsWaitForTheBrokerAndThenGoOutInOrder() {
        broker.away = true;
        start();
        IntStream.range(0, 250).forEach(i -> journal.addUnasked("head" + i));
        until(() -> publisher.trouble().orElseThrow().endsWith("refused; records waiting in the journal: 250"));

        broker.away = false;

        until(() -> broker.records().size() == 250);
        assertThat(broker.records())
                .isEqualTo(
                        journal.feed().after(0, 1000).stream().map(Payloads::of).toList());
        assertThat(publisher.trouble()).isEmpty();
    }

    @Test
    void anUnacknowledgedRecordIsSentAgainUnchanged() {
        broker.unacknowledgedBatches.set(1);
        journal.addUnasked("marker");
        start();

        until(() -> journal.feed().position("mqtt") == 1);

        assertThat(broker.records()).hasSize(2).containsOnly(broker.records().get(0));
    }

    @Test
    void leavingSendsTheLastRecordAndSaysOfflineAndARestartRepeatsNothing() {
        start();
        until(() -> publisher.trouble().isEmpty());
        journal.addUnasked("first");
        publisher.close();
        assertThat(broker.retained)
                .containsEntry("cellwright/line1/status", "{\"station\":\"line1\",\"state\":\"offline\"}");

        start();
        journal.addUnasked("second");

        until(() -> journal.feed().position("mqtt") == 2);
        assertThat(broker.records()).hasSize(2).doesNotHaveDuplicates();
    }

    @Test
    void aBrokerThatHasForgottenGetsTheStatesAgainBeforeOnline() {
        start();
        until(() -> publisher.trouble().isEmpty());
        broker.away = true;
        until(() -> publisher.trouble().isPresent());
        broker.received.clear();

        broker.away = false;

        until(() -> publisher.trouble().isEmpty());
        assertThat(broker.received)
                .extracting(Message::topic)
                .containsExactly("cellwright/line1/devices/table", "cellwright/line1/status");
    }

    private void start() {
        publisher = new Publisher(
                MqttSettings.read(base, Map.of("url", "tcp://127.0.0.1")),
                broker,
                journal,
                new RetainedStates(base.resolve("topics"), System::nanoTime),
                topics -> Map.of(topics.device("table"), "{}"));
        publisher.start();
    }

    private static void until(Callable<Boolean> condition) {
        await().atMost(30, TimeUnit.SECONDS).until(condition);
    }
}
