package org.cellwright.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.HeadStand.TEXT;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.HeadCapability;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.api.marking.MarkListener;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.marking.Point;
import org.cellwright.api.marking.StoredFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a head does while all is well. */
interface MarkTests {
    @Test
    default void head_aMissingCapabilityIsRefusedWithNothingSent(HeadStand h) {
        h.stand.connect();
        MarkingHead head = h.head();
        Map<HeadCapability, Supplier<CompletableFuture<?>>> uses = new TreeMap<>(Map.of(
                HeadCapability.STORED_FILE,
                () -> head.mark(MarkRequest.file("FILE", Map.of())).finished(),
                HeadCapability.LAYOUT,
                () -> head.mark(h.stand.fixture.layout(TEXT)).finished(),
                HeadCapability.DRY_RUN,
                () -> head.mark(h.request(TEXT).asDryRun()).finished(),
                HeadCapability.PAUSE,
                () -> head.mark(pausing(h)).finished(),
                HeadCapability.HOME,
                head::home,
                HeadCapability.FILE_TRANSFER,
                head::files));
        uses.keySet().removeAll(head.capabilities());
        assumeFalse(uses.isEmpty(), "the head has every capability");

        uses.values().forEach(use -> Patience.assertUntouched(h.stand.assertRefused(use, Reason.UNSUPPORTED)));
    }

    @Test
    default void head_aSecondMarkIsRefusedDuringTheFirst(HeadStand h) {
        h.stand.connect();
        Mark first = h.heldMark();

        h.stand.assertRefused(() -> h.mark("SECOND").finished(), Reason.BUSY);

        h.release();
        h.patience.done(first.finished());
        h.assertMarked(1, TEXT);
    }

    @Test
    default void head_aDryRunMarksNothing(HeadStand h) {
        h.stand.connect();
        h.need(HeadCapability.DRY_RUN);

        h.patience.done(h.head().mark(h.request("DRY").asDryRun()).finished());
        h.patience.done(h.mark(TEXT).finished());

        h.assertMarked(2, TEXT);
    }

    @Test
    default void head_aPausedMarkWaitsForItsResume(HeadStand h) {
        h.stand.connect();
        h.need(HeadCapability.PAUSE);
        h.need(HeadCapability.LAYOUT);
        Mark mark = h.head().mark(pausing(h));
        h.patience.until("the mark is paused", () -> mark.phase() == MarkPhase.PAUSED);
        h.assertKeepsMarking(mark);

        h.patience.done(h.head().resume());

        h.patience.done(mark.finished());
        h.assertMarked(1, TEXT);
    }

    @Test
    default void head_homingAndAResetMarkNothing(HeadStand h) {
        h.stand.connect();
        h.patience.done(h.mark(TEXT).finished());

        h.patience.done(h.head().reset());
        if (h.can(HeadCapability.HOME)) {
            h.patience.done(h.head().home());
        }

        h.assertMarked(1, TEXT);
    }

    @Test
    default void head_aFileComesBackAsItWasStored(HeadStand h) {
        h.stand.connect();
        h.need(HeadCapability.FILE_TRANSFER);
        MarkingHead head = h.head();
        StoredFile file = h.patience.done(head.files()).stream()
                .findFirst()
                .orElseGet(() -> abort("the simulator has no stored file"));
        byte[] content = h.patience.done(head.download(file.name(), file.kind(), fraction -> {}));
        long writes = h.truth.memoryWrites();

        h.patience.done(head.delete(file.name(), file.kind()));
        assertThat(h.patience.done(head.files())).doesNotContain(file);
        h.patience.done(head.upload(file.name(), file.kind(), content, fraction -> {}));

        assertThat(h.truth.memoryWrites()).isGreaterThan(writes);
        assertThat(h.patience.done(head.download(file.name(), file.kind(), fraction -> {})))
                .isEqualTo(content);
    }

    @Test
    default void rule1_callersOfAHeadShareOneThread(HeadStand h) {
        h.stand.connect();
        AtomicInteger finished = new AtomicInteger();

        h.stand.trials.assertOneOwner(() -> h.mark(TEXT).finished().thenRun(finished::incrementAndGet));

        h.assertMarked(finished.get(), Collections.nCopies(finished.get(), TEXT).toArray(String[]::new));
    }

    @Test
    default void rule2_aStopBeforeTheStartWithholdsTheMark(HeadStand h) {
        h.stand.connect();

        h.stand.trials.assertWithheld(() -> h.mark(TEXT).finished(), h.truth::marks);
    }

    @Test
    default void rule2_aStopAbortsTheMarkOrSaysThatItCannot(HeadStand h) {
        h.stand.connect();
        Mark mark = h.heldMark();

        if (h.can(HeadCapability.ABORT)) {
            h.patience.done(h.head().stop());
            h.assertMarked(1);
            h.patience.failsHavingActed(mark.finished());
        } else {
            h.stand.assertRefused(h.head()::stop, Reason.UNSUPPORTED);
            h.release();
            h.patience.done(mark.finished());
            h.assertMarked(1, TEXT);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"STORED_FILE", "LAYOUT"})
    default void rule4_aMarkGoesThroughItsPhasesAndEndsWhole(HeadCapability kind, HeadStand h) {
        h.stand.connect();
        h.need(kind);
        List<MarkPhase> phases = new CopyOnWriteArrayList<>();
        h.stand.rig.whiteboard().marks().add(new MarkListener() {
            @Override
            public void markChanged(String head, MarkRequest request, MarkPhase phase) {
                phases.add(phase);
            }
        });

        Mark mark = h.head().mark(h.request(kind, TEXT));

        h.patience.done(mark.lastDot());
        assertThat(h.truth.marked()).as("the marks at the last dot").containsExactly(TEXT);
        h.patience.done(mark.finished());
        h.assertMarked(1, TEXT);
        h.patience.until("the listener has heard the end", () -> phases.contains(MarkPhase.BACK_HOME));
        assertThat(phases)
                .containsExactly(MarkPhase.PREPARING, MarkPhase.STARTED, MarkPhase.LAST_DOT, MarkPhase.BACK_HOME);
    }

    @Test
    default void rule4_aMarkIsNotDoneWhileTheHeadMarks(HeadStand h) {
        h.stand.connect();
        Mark mark = h.heldMark();

        h.assertKeepsMarking(mark);

        h.release();
        h.patience.done(mark.finished());
        h.assertMarked(1, TEXT);
    }

    @Test
    default void rule8_leavingTakesNoNewMarkAndLetsThisOneEnd(HeadStand h) {
        h.stand.connect();
        MarkingHead head = h.head();
        MarkRequest next = h.request("NEXT");
        Mark mark = h.heldMark();

        h.stand.rig.host().unconfigure(Stand.DEVICE);

        h.patience.until(
                "the device is leaving",
                () -> h.patience.fails(head.mark(next).finished()).reason() != Reason.BUSY);
        h.assertKeepsMarking(mark);
        h.release();
        h.patience.done(mark.finished());
        h.patience.until("the port is free", () -> !h.stand.simulation.connected());
        h.assertMarked(1, TEXT);
    }

    @Test
    default void rule9_aGuardRefusesMarksAndHoming(HeadStand h) {
        h.stand.connect();
        h.stand.interlock(() -> true);

        h.stand.assertRefused(() -> h.mark(TEXT).finished(), Reason.INTERLOCK);
        h.stand.assertRefused(h.head()::home, Reason.INTERLOCK);
    }

    @Test
    default void rule9_theGuardsAreAskedJustBeforeAMarkStarts(HeadStand h) {
        h.stand.connect();

        h.stand.trials.assertGuardedToTheLast(() -> h.mark(TEXT).finished(), h.truth::marks);
    }

    @ParameterizedTest
    @EnumSource(names = {"STORED_FILE", "LAYOUT"})
    default void rule10_textIsMarkedAsItIsOrRefusedWithNothingSent(HeadCapability kind, HeadStand h) {
        h.stand.connect();
        h.need(kind);
        List<String> marked = new ArrayList<>();
        Stream<String> controls = IntStream.concat(IntStream.range(0, ' '), IntStream.of(0x7F))
                .mapToObj(control -> "A" + (char) control + "B");
        Stream<String> others = Stream.of(
                "007",
                " a  b ",
                "A\r\nB",
                "\"A\",'B';C",
                "A\\rB",
                "%d%n",
                "${A}",
                "#(DD)",
                "@(A)",
                "<A>&|=",
                "ÿ",
                "é",
                "€",
                "Ω",
                "😀");

        Stream.concat(controls, others).forEach(text -> {
            MarkRequest request = h.request(kind, text);
            if (h.patience.outcome(h.head().mark(request).finished()).isEmpty()) {
                marked.add(text);
            } else {
                h.stand.assertRefused(
                        () -> h.head().mark(request).finished(), Reason.INVALID_INPUT, Reason.UNSUPPORTED);
            }
            h.assertMarked(marked.size(), marked.toArray(String[]::new));
        });

        assertThat(marked).contains("007");
    }

    private static MarkRequest pausing(HeadStand h) {
        List<LayoutItem> items = new ArrayList<>(List.of(new LayoutItem.Pause(Point.of(1, 1), Map.of())));
        items.addAll(((MarkContent.Layout) h.stand.fixture.layout(TEXT).content()).items());
        return MarkRequest.layout(items);
    }
}
