package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.simulator.LinkFaults;
import org.cellwright.simulator.e10.internal.CyclePoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Controllers that keep to the manual, but read its gaps otherwise than the simulator does. */
class OtherControllersTest extends Bench {
    private static final String EMPTY_FILE = "f\0\3";

    @ParameterizedTest
    @CsvSource({
        "81 00 00, ''",
        "81 00 00, 09",
        "81 00 00, 07",
        "81 00 00, 15",
        "81 00 00, 02 81 00 00 03",
        "81 00 00, 02 81 00 01 09 03",
        "31 00 01, ''",
        "31 00 01, 09"
    })
    void oneThatDoesNotDescribeItselfStillMarks(String query, String answer) {
        alwaysAnswer(Played.bytes(query), Played.bytes(answer));
        connect();

        done(head.mark(text("SAME")).finished());

        assertThat(marked()).containsExactly("SAME");
    }

    @Test
    void oneLostAnswerDoesNotCostTheWindow() {
        rig.simulation("marker", PORT).link().replyTo(Played.bytes("81 00 00")).drop();
        connect();

        assertThat(device.identity()).containsEntry("window", "160 x 100 mm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GETVERSION\r\n", "GETVERSION BAD FORMAT\r\n"})
    void oneThatGivesNoVersionStillMarks(String answer) {
        alwaysAnswer("GETVERSION", answer);
        connect("protocol = text");

        done(head.mark(PLATE).finished());

        assertThat(marked()).containsExactly("000123");
        assertThat(device.identity()).doesNotContainKey("firmware");
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', textBlock = """
            binary, 67 00 01, 02 67 00 01 06 03 04 05
            binary, 67 00 01, 06 04 05
            binary, 67 00 01, 02 67 00 01 06 03 06 04 05
            binary, 67 00 01, 06 02 67 00 01 06 03 04 05
            text,   52 55 4E, 'RUN OK ' 0D 0A 04 05
            v4,     02 06 03, 06 04 05
            """)
    void aCycleMayEndWithItsConfirmationInAnyForm(String protocol, String start, String answer) {
        connect("protocol = " + protocol, "clearAfterMark = off");
        controller.holdAt(CyclePoint.MID_MARK);
        simulation.link().replyTo(Played.bytes(start)).replace(framed(Played.bytes(answer)));

        done(head.mark(PLATE).finished());

        assertThat(controller.starts()).isOne();
        assertThat(alarms).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPauseMayFollowTheLastDot(boolean resumedAtThePanel) {
        connect();
        controller.loseEnd();
        controller.holdAt(CyclePoint.START);
        Mark mark = head.mark(PAUSING);
        done(mark.started());
        simulation.link().inject(framed("\4"));
        done(mark.lastDot());
        until(controller::isHeld);
        controller.release();
        until(() -> mark.phase() == MarkPhase.PAUSED);

        if (resumedAtThePanel) {
            controller.pressStart();
        } else {
            done(head.resume());
            assertThat(mark.phase()).isEqualTo(MarkPhase.LAST_DOT);
        }
        until(() -> !controller.isInCycle());
        simulation.link().inject(framed("\5"));

        done(mark.finished());
    }

    @Test
    void aTextReplyThatANetworkTearsApartStillConfirmsTheStart() {
        connect("protocol = text");
        simulation.link().replyTo("RUN").split(Duration.ofMillis(220));

        done(head.mark(PLATE).finished());

        assertThat(marked()).containsExactly("000123");
    }

    @Test
    void aMarkThatAnErrorKeptLoadedIsTakenAwayWithoutAReset() {
        connect();
        controller.failAt(CyclePoint.MID_MARK, 0x000400);
        simulation.link().loseRequest(EMPTY_FILE);
        failure(head.mark(PLATE).finished());
        until(() -> simulation.link().pending() == 0);
        simulation.link().inject(framed(Played.bytes("15 00 04 00")));

        controller.pressStart();

        until(() -> controller.loadedFile().orElseThrow().lines().isEmpty());
        assertThat(device.status().state()).isEqualTo(DeviceState.FAULT);
    }

    @Test
    void anotherTryToTakeAMarkAwayDoesNotFallIntoTheNext() {
        connect();
        simulation.link().replyTo(EMPTY_FILE).replace(framed(Played.bytes("02 66 00 01 09 03")));
        done(head.mark(PLATE).finished());
        controller.holdAt(CyclePoint.MID_MARK);
        Mark next = head.mark(PLATE);
        until(controller::isHeld);

        failure(lines.await("present", true, Duration.ofMillis(1300)));
        controller.release();

        done(next.finished());
        assertThat(marked()).containsExactly("000123", "000123");
    }

    private void alwaysAnswer(String request, String answer) {
        LinkFaults link = rig.simulation("marker", PORT).link();
        for (int times = 0; times < 200; times++) {
            if (answer.isEmpty()) {
                link.replyTo(request).drop();
            } else {
                link.replyTo(request).replace(framed(answer));
            }
        }
    }
}
