package org.cellwright.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.HeadStand.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.marking.Mark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a head does when its link or its controller fails. */
interface MarkFaultTests {
    @ParameterizedTest
    @EnumSource(names = {"LOST_REPLY", "LATE_REPLY", "GARBLED_REPLY"})
    default void rule3_aMarkIsNotRepeatedForWantOfAConfirmation(Spoil spoil, HeadStand h) {
        h.connectForSilence();
        h.stand.trials.spoilConfirmation(spoil, h.truth::marks);

        Optional<CellwrightException> failure = h.patience.outcome(h.mark(TEXT).finished());

        h.patience.throughout(Stand.A_WHILE, () -> Trials.judge(spoil, failure, h.truth.marks()));
        h.assertMarked(1, TEXT);
    }

    @Test
    default void rule3_aMarkWhoseEndIsNeverReportedFailsAndIsNotRepeated(HeadStand h) {
        h.connectForSilence();
        h.stand.mischief.beforeReply(
                () -> !h.truth.marked().isEmpty(),
                () -> h.stand.simulation.link().silence(true));

        h.patience.failsHavingActed(h.mark(TEXT).finished(), Reason.TIMEOUT);

        h.stand.simulation.link().silence(false);
        assertNotMarkedAgain(h);
    }

    @Test
    default void rule4_aRestartOfTheControllerFailsTheMark(HeadStand h) {
        String restart = h.stand.fault("power-cycle", "restart");
        h.connectForSilence();
        Mark mark = h.heldMark();

        h.stand.simulation.inject(restart);

        h.patience.failsHavingActed(mark.finished());
        h.release();
        h.regain();
        h.assertMarked(2, "AGAIN");
    }

    @Sweep
    default void rule5_noSpoiledExchangeMakesAMarkLie(Spoil spoil, int first, HeadStand h) {
        h.connectForSilence();
        IntConsumer trial = exchange -> {
            String text = "PART" + exchange;
            long marks = h.truth.marks();
            int parts = h.truth.marked().size();
            Optional<CellwrightException> failure =
                    h.patience.outcome(h.mark(text).finished());
            assertThat(h.truth.marking())
                    .withFailMessage("the head still marks")
                    .isFalse();
            Trials.judge(spoil, failure, h.truth.marks() - marks);
            List<String> marked = h.truth.marked().stream().skip(parts).toList();
            if (failure.isEmpty() || !marked.isEmpty()) {
                assertThat(marked).as("the marks on the part").containsExactly(text);
            }
        };

        h.stand.trials.sweep(spoil, first, trial, h::regain);
    }

    @Test
    default void rule5_theRepliesToTheLastMarkLeftInTheLineCompleteNothing(HeadStand h) {
        h.stand.connect();
        h.stand.mischief.takeReplies();
        h.patience.done(h.mark("FIRST").finished());
        h.stand.settle();

        h.stand.leaveInLine(h.stand.mischief.takeReplies());

        Mark mark = h.heldMark();
        h.assertKeepsMarking(mark);
        h.release();
        h.patience.done(mark.finished());
        h.assertMarked(2, "FIRST", TEXT);
    }

    @Test
    default void rule7_aLostLinkFailsTheMarkAndItsReturnMarksNothing(HeadStand h) {
        h.stand.connect();
        Mark mark = h.heldMark();

        h.stand.dropLink();

        h.patience.failsHavingActed(mark.finished(), Reason.LINK_LOST);
        h.patience.failsUntouched(h.mark(TEXT).finished(), Reason.LINK_LOST);
        h.release();
        h.patience.until("the mark has ended", () -> !h.truth.marking());
        h.stand.simulation.link().plugIn();
        assertNotMarkedAgain(h);
    }

    private static void assertNotMarkedAgain(HeadStand h) {
        h.stand.until(DeviceState.ONLINE);
        h.patience.throughout(Stand.A_WHILE, () -> h.assertMarked(1, TEXT));
        h.regain();
    }
}
