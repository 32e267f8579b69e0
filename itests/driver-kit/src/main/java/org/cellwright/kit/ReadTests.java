package org.cellwright.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Reason;
import org.cellwright.api.reader.CodeReader;
import org.junit.jupiter.api.Test;

/** What a code reader does. */
interface ReadTests {
    @Test
    default void rule1_callersOfAReaderShareOneThread(Stand stand) {
        stand.connect();

        stand.trials.assertOneOwner(() -> reader(stand).read(Stand.A_WHILE));
    }

    @Test
    default void rule2_aStopEndsTheReadWhichHasRefusedASecond(Stand stand) {
        CompletableFuture<String> read = unanswered(stand);
        stand.assertRefused(() -> reader(stand).read(Stand.A_WHILE), Reason.BUSY);

        stand.patience.done(stand.device().stop());

        stand.patience.fails(read, Reason.STOPPED);
        assertReads(stand, "NEXT");
    }

    @Test
    default void rule5_aCodeLeftInTheLineIsNotGiven(Stand stand) {
        stand.connect();
        assertReads(stand, "OLD");
        stand.settle();

        stand.leaveInLine(stand.mischief.takeReplies());

        assertReads(stand, "NEW");
    }

    @Test
    default void rule5_aSplitCodeIsGivenWholeAndALostOneIsATimeout(Stand stand) {
        stand.connect();
        Spoil.SPLIT_REPLY.befall(stand.simulation.link().nextReply());
        assertReads(stand, "IN TWO HALVES");
        stand.settle();

        stand.simulation.link().nextReply().drop();

        stand.patience.fails(read(stand, "LOST", Stand.A_WHILE), Reason.TIMEOUT);
        assertReads(stand, "NEXT");
    }

    @Test
    default void rule7_aLostLinkFailsTheRead(Stand stand) {
        CompletableFuture<String> read = unanswered(stand);

        stand.dropLink();

        stand.patience.fails(read, Reason.LINK_LOST);
        stand.restoreLink();
        assertReads(stand, "NEXT");
    }

    @Test
    default void rule8_leavingEndsTheRead(Stand stand) {
        CompletableFuture<String> read = unanswered(stand);

        stand.rig.remove(Stand.DEVICE);

        stand.patience.fails(read, Reason.STOPPED);
    }

    @Test
    default void rule10_aCodeIsGivenAsItWasRead(Stand stand) {
        stand.connect();

        List.of("000123", " a  b ", "01\u001D21", "\"A\",%d;${B}").forEach(code -> assertReads(stand, code));
    }

    private static CodeReader reader(Stand stand) {
        return stand.rig.equipment().reader(Stand.DEVICE);
    }

    private static CompletableFuture<String> read(Stand stand, String code, Duration timeout) {
        stand.simulation.inject(stand.fault("show"), Map.of("code", code));
        return reader(stand).read(timeout);
    }

    private static void assertReads(Stand stand, String code) {
        assertThat(stand.patience.done(read(stand, code, Duration.ofMinutes(10))))
                .isEqualTo(code);
    }

    private static CompletableFuture<String> unanswered(Stand stand) {
        stand.connect();
        stand.simulation.link().nextReply().drop();
        CompletableFuture<String> read = read(stand, "LOST", Duration.ofMinutes(10));
        stand.patience.until(
                "the reader has answered", () -> stand.simulation.link().pending() == 0);
        return read;
    }
}
