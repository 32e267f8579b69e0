package org.cellwright.support.internal.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.cellwright.api.transport.SerialFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** After a pause of the whole process, the line's thread may look for input before the reader has brought it. */
class PausedLineTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Duration PAUSE = Duration.ofHours(1);

    private final LineOwner owner = new LineOwner("test");
    private final FedLink wire = new FedLink();
    private final OpenLink link = OpenLink.start(wire, "test", owner::wake);

    @BeforeEach
    void start() {
        owner.start();
    }

    @AfterEach
    void close() {
        link.close();
        owner.end();
    }

    private <T> CompletableFuture<T> onTheLine(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, owner::later);
    }

    private ReplyBytes replyAfterAPause(Duration timeout) {
        ReplyBytes reply = new ReplyBytes(owner, link, SerialFormat.plain(9600), timeout);
        reply.allow(PAUSE.negated());
        return reply;
    }

    @Test
    void aReplyThatTheReaderHasYetToBringIsNotSilence() throws InterruptedException {
        CompletableFuture<Thread> asking = new CompletableFuture<>();
        CompletableFuture<String> reply = onTheLine(() -> {
            asking.complete(Thread.currentThread());
            return replyAfterAPause(PATIENCE).untilAny("\r");
        });
        await().until(() -> LockSupport.getBlocker(asking.join()) != null);

        wire.arrive("42\r");

        assertThat(reply).succeedsWithin(PATIENCE).isEqualTo("42");
    }

    @Test
    void aSilentDeviceIsWaitedForOneMoreTimeoutAndNotForTheWholePause() {
        assertThat(onTheLine(() -> replyAfterAPause(Duration.ofMillis(10)).next()))
                .failsWithin(PATIENCE)
                .withThrowableThat()
                .withCauseInstanceOf(BadReply.class);
    }

    @Test
    void fetchingFromADeviceThatIsNeverReadyEnds() {
        CompletableFuture<Object> fetching = onTheLine(() -> {
            ReplyBytes reply = replyAfterAPause(Duration.ofMillis(10));
            while (true) {
                reply.fetchAgain();
                reply.peek(Duration.ofMillis(1));
            }
        });

        assertThat(fetching).failsWithin(PATIENCE).withThrowableThat().withCauseInstanceOf(BadReply.class);
    }

    @Test
    void aLineIsNotQuietBecauseAPauseTookTheWholeWait() {
        Duration quiet = Duration.ofMillis(10);
        boolean[] paused = {false};

        CompletableFuture<Boolean> heard = onTheLine(() -> owner.awaitInput(
                () -> {
                    if (paused[0]) {
                        return true;
                    }
                    paused[0] = true;
                    return owner.await(() -> false, System.nanoTime() + 2 * quiet.toNanos());
                },
                quiet));

        assertThat(heard).succeedsWithin(PATIENCE).isEqualTo(true);
    }
}
