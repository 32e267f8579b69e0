package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.Point;
import org.cellwright.simulator.e10.internal.CyclePoint;
import org.cellwright.simulator.e10.internal.FileLine;
import org.cellwright.simulator.e10.internal.MarkingFile;
import org.cellwright.simulator.e10.internal.Variable;
import org.junit.jupiter.api.Test;

/** What a head does in every protocol and framing. */
abstract class MarkingBehaviour extends Bench {
    @Test
    void eachOfTwoPausesWaitsForItsResume() {
        connect();
        LayoutItem pause = new LayoutItem.Pause(Point.of(1, 1), Map.of());
        Mark mark =
                head.mark(MarkRequest.layout(List.of(pause, pause, LayoutItem.Text.of("AFTER", Point.of(5, 5), 3))));

        for (int pauses : List.of(1, 2)) {
            until(() -> Collections.frequency(phases, MarkPhase.PAUSED) == pauses);
            assertThat(marked()).isEmpty();
            done(head.resume());
        }

        done(mark.finished());
        assertThat(marked()).containsExactly("AFTER");
        assertThat(failure(head.resume())).hasMessageContaining("no mark is paused");
    }

    @Test
    void marksALayoutInTenthsOfAMillimetre() {
        connect("force = 7");

        done(head.mark(MarkRequest.layout(List.of(
                        new LayoutItem.Text(
                                "Müller, Søren 5°", Point.of(10, 25.5), 4, OptionalDouble.of(2), 10, Map.of()),
                        new LayoutItem.DataMatrix("AB-1200:01", Point.of(10, 5), 10, 0, Map.of("force", "3")))))
                .finished());

        assertThat(marked()).containsExactly("Müller, Søren 5°", "AB-1200:01");
        assertThat(controller.marks().get(0).lines())
                .extracting(line -> List.of(
                        line.x(),
                        line.y(),
                        line.width(),
                        line.height(),
                        line.force(),
                        line.attributes().angle()))
                .containsExactly(List.of(100, 255, 20, 40, 7, 1000), List.of(100, 50, 100, 100, 3, 0));
    }

    @Test
    void marksEveryLetterOfItsTable() {
        connect();
        done(head.mark(text("üäåÄÅöÖÜøØæÆËß°")).finished());
        assertThat(marked()).containsExactly("üäåÄÅöÖÜøØæÆËß°");
    }

    @Test
    void digitsReachAnIncrementAsANumberAndTextAsText() {
        connect("textVariables = note");
        controller.store(MarkingFile.of("COUNT", FileLine.text(10, 10, "@(N)/@(NOTE)"))
                .with("N", new Variable.Increment(7, 4))
                .with("NOTE", new Variable.Text("-")));

        done(head.mark(MarkRequest.file("count", Map.of("n", "0001", "NOTE", "a=b c")))
                .finished());

        assertThat(marked()).containsExactly("0001/a=b c");
    }

    @Test
    void aMissingFileOrVariableSendsNoStart() {
        connect();
        done(head.mark(PLATE).finished());

        CellwrightException file =
                failure(head.mark(MarkRequest.file("NOPE", Map.of())).finished());
        CellwrightException variable =
                failure(head.mark(MarkRequest.file("PLATE", Map.of("LOT", "1"))).finished());

        assertThat(file.describe()).isEqualTo("NOT_FOUND: marker: the controller has no file NOPE");
        assertThat(variable.describe()).isEqualTo("NOT_FOUND: marker: the file has no variable LOT");
        assertThat(List.of(file, variable)).noneMatch(CellwrightException::mayHaveActed);
        assertThat(controller.starts()).isOne();
    }

    @Test
    void textThatCouldActIsRefusedBeforeAByteIsSent() {
        connect();
        for (String value :
                List.of("1\r\nRUN", "a\u0003", "café", "±1", "#(DD)", "x@(SN)", "😀", "300\u212A", "9".repeat(128))) {
            for (MarkRequest request : List.of(text(value), MarkRequest.file("PLATE", Map.of("SN", value)))) {
                CellwrightException refusal = failure(head.mark(request).finished());
                assertThat(refusal.reason()).as(value).isEqualTo(Reason.INVALID_INPUT);
                assertThat(refusal.mayHaveActed()).isFalse();
            }
        }
        assertThatThrownBy(() -> head.check(text("café")))
                .hasMessageContaining("U+00E9 LATIN SMALL LETTER E WITH ACUTE");
        assertThatThrownBy(() -> head.check(MarkRequest.file("A\nRUN", Map.of())))
                .hasMessageContaining("name of a file");
        assertThatThrownBy(() -> head.check(MarkRequest.file("PLATE", Map.of("A B", "1"))))
                .hasMessageContaining("name of a variable");
        assertThat(controller.loadedFile()).isEmpty();
    }

    @Test
    void theControllerExpandsItsCodesOnlyWhenAsked() {
        connect();
        done(head.mark(new MarkRequest(text("#(YYYY)").content(), false, true)).finished());
        assertThat(marked()).containsExactly("2007");
    }

    @Test
    void aLayoutIsHeldAgainstTheWindowAndItsOptions() {
        connect();

        assertThatThrownBy(() ->
                        head.check(MarkRequest.layout(List.of(LayoutItem.DataMatrix.of("1", Point.of(155, 5), 10)))))
                .hasMessage(
                        "marker: layout item 1: it reaches to 165, 5 mm, outside the head's window of 160 x 100 mm");
        assertThatThrownBy(() -> head.check(text("W".repeat(100)))).hasMessageContaining("outside the head's window");
        assertThatThrownBy(() ->
                        head.check(MarkRequest.layout(List.of(LayoutItem.Text.of("1", Point.of(5, 5), Double.NaN)))))
                .hasMessageContaining("the height, NaN, is outside");
        assertThatThrownBy(() -> head.check(MarkRequest.layout(
                        List.of(new LayoutItem.DataMatrix("1", Point.of(5, 5), 10, 0, Map.of("forse", "3"))))))
                .hasMessageContaining("did you mean force?");
    }

    @Test
    void theStartButtonCannotRepeatAMarkAndRaisesAnAlarm() {
        connect();
        done(head.mark(PLATE).finished());
        settle();

        controller.pressStart();

        until(() -> alarms.get() == 1);
        assertThat(marked()).containsExactly("000123");
    }

    @Test
    void inSlaveModeTheStartButtonIsAnEvent() {
        connectWith("&slave=on");
        controller.pressStart();
        until(() -> buttonPresses.get() == 1);
        assertThat(controller.marks()).isEmpty();
    }

    @Test
    void inSlaveModeTheStartButtonIsAlsoAnInputThatGoesOffAgain() {
        connectWith("&slave=on", "input.9.name = start");
        CompletableFuture<Void> pressed = lines.await("start", true, Duration.ofMinutes(1));
        settle();
        assertThat(pressed).isNotDone();

        controller.pressStart();

        done(pressed);
        until(() -> lines.line("start").value().equals(Optional.of(false)));
    }

    @Test
    void leavingLetsTheMarkEnd() {
        connect();
        controller.holdAt(CyclePoint.MID_MARK);
        Mark mark = head.mark(PLATE);
        until(controller::isHeld);

        rig.host().unconfigure("marker");
        until(() -> device.get("firmware").isCompletedExceptionally());
        controller.release();

        done(mark.finished());
        until(() -> !simulation.connected());
        assertThat(controller.loadedFile().orElseThrow().lines()).isEmpty();
    }
}
