package org.cellwright.jobs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.Point;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.internal.FakeCell.FakeMark;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobRunTest extends JobFixture {
    @ParameterizedTest
    @ValueSource(strings = {"parts.csv", "parts-excel-de.csv"})
    void bothExampleListsGiveTheSameMarks(String list) {
        start(nameplate(EXAMPLES.resolve(list).toString())).finished().join();

        assertThat(cell.requests)
                .containsExactly(
                        plate("Müller Hydraulik", "AB-1200 000417 000001", "AB-1200:000001"),
                        plate("Nord, Sørensen", "AB-1200 000417 000002", "AB-1200:000002"),
                        plate("Åkerlund", "ZX-88 010 000003", "ZX-88:000003"));
        assertThat(cell.log)
                .startsWith("home x", "home y", "await true", "write {clamp=true}", "move x=2.5 y=4", "mark")
                .containsSequence("mark", "move x=0 y=0", RELEASE, "await false", RELEASE, "await true")
                .containsOnlyOnce("home x", "move x=3 y=4", "move x=1.25 y=4");
        assertThat(outcomes()).containsExactly(Outcome.MARKED, Outcome.MARKED, Outcome.MARKED);
        PartDetails last = parts().get(2).details();
        assertThat(List.of(last.user(), last.recipe(), last.row(), last.heads()))
                .isEqualTo(List.of("operator", "nameplate", 3, List.of("marker")));
    }

    private static MarkRequest plate(String customer, String line, String code) {
        return MarkRequest.layout(List.of(
                LayoutItem.Text.of(customer, Point.of(10, 30), 4),
                LayoutItem.Text.of(line, Point.of(10, 20), 3),
                LayoutItem.DataMatrix.of(code, Point.of(10, 5), 10)));
    }

    @Test
    void aPartIsOpenedJustBeforeItsMarkAndClosedBeforeFinally() {
        List<List<Outcome>> seen = new CopyOnWriteArrayList<>();
        for (String work : List.of("pulse clamp", RELEASE)) {
            cell.scripted.put(work, () -> {
                seen.add(outcomes());
                return FakeCell.done();
            });
        }
        cell.marks.add(() -> {
            seen.add(outcomes());
            return new FakeMark(FakeCell.done(), FakeCell.done(), FakeCell.done());
        });

        start(twoParts("pulse: {output: clamp, for: 1s}", MARK).withCount(1))
                .finished()
                .join();

        assertThat(seen).containsExactly(List.of(), List.of(Outcome.MARKING), List.of(Outcome.MARKED));
    }

    @Test
    void aPartThatFailsBeforeItsMarkUsesNoNumberAndStopsTheJob() {
        fail("await true", Reason.TIMEOUT);

        assertThat(failure(start(twoParts("wait: {input: part_present}", MARK))).describe())
                .contains("TIMEOUT: part 1 of 2: r.yaml line 6: scripted", "carries no mark", "0 of 2 marked");
        assertThat(outcomes()).containsExactly(Outcome.FAILED);
        assertThat(journal.counters().list()).isEmpty();
        assertThat(cell.log).containsExactly("await true", RELEASE);
    }

    @ParameterizedTest
    @CsvSource({
        "DEVICE_ERROR, false, FAILED, true",
        "TIMEOUT, false, FAILED, true",
        "DEVICE_ERROR, true, UNKNOWN, false",
        "TIMEOUT, true, UNKNOWN, false",
        "LINK_LOST, true, UNKNOWN, false",
        "INTERNAL, true, UNKNOWN, false",
        "STOPPED, true, UNKNOWN, false",
        "EMERGENCY_STOP, true, UNKNOWN, false",
        "INTERLOCK, false, FAILED, false"
    })
    void aFailedMarkDecidesTheOutcomeAndWhetherFinallyRuns(
            Reason reason, boolean acted, Outcome outcome, boolean runs) {
        cell.marks.add(() -> FakeMark.refused(new CellwrightException(reason, "scripted", acted)));

        assertThat(failure(start(twoParts(MARK))).reason()).isEqualTo(reason);
        assertThat(outcomes()).containsExactly(outcome);
        assertThat(cell.log).isEqualTo(runs ? List.of("mark", RELEASE) : List.of("mark"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void finallyRunsAfterAnErrorThatTheControllerReported(boolean started) {
        FakeMark failed = FakeMark.refused(new CellwrightException(Reason.DEVICE_ERROR, "scripted", true));
        cell.marks.add(() -> {
            cell.setStatus("marker", DeviceState.FAULT, Reason.DEVICE_ERROR);
            return started ? new FakeMark(FakeCell.done(), failed.lastDot(), failed.finished()) : failed;
        });

        assertThat(failure(start(twoParts(MARK))).reason()).isEqualTo(Reason.DEVICE_ERROR);
        assertThat(outcomes()).containsExactly(Outcome.UNKNOWN);
        assertThat(cell.log).containsExactly("mark", RELEASE);
    }

    @Test
    void aPartWithOneOfTwoMarksIsUnknown() {
        fail("await true", Reason.TIMEOUT);

        assertThat(failure(start(twoParts(MARK, "wait: {input: part_present}", MARK)))
                        .mayHaveActed())
                .isTrue();
        assertThat(outcomes()).containsExactly(Outcome.UNKNOWN);
    }

    @Test
    void aHeadThatFailsToReturnLeavesAMarkedPartWithItsError() {
        CellwrightException late = new CellwrightException(Reason.TIMEOUT, "not back home");
        cell.marks.add(() -> new FakeMark(FakeCell.done(), FakeCell.done(), CompletableFuture.failedFuture(late)));

        assertThat(failure(start(twoParts(MARK, "dwell: 1h"))).getMessage()).contains("finally did not run", "1 of 2");
        assertThat(outcomes()).containsExactly(Outcome.MARKED);
        assertThat(parts().get(0).error()).contains("TIMEOUT: r.yaml line 6: not back home");
        assertThat(cell.log).containsExactly("mark");
    }

    @Test
    void aDriverThatThrowsLeavesThePartUnknown() {
        cell.marks.add(() -> {
            throw new NoClassDefFoundError("gone");
        });

        assertThat(failure(start(twoParts(MARK))).reason()).isEqualTo(Reason.INTERNAL);
        assertThat(outcomes()).containsExactly(Outcome.UNKNOWN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"moving", "offline", "emergency"})
    void finallyDoesNotRunUnlessAllIsAtRest(String trouble) {
        cell.scripted.put("home x", () -> {
            switch (trouble) {
                case "moving" -> cell.moving = true;
                case "offline" -> cell.setStatus("table", DeviceState.OFFLINE, Reason.LINK_LOST);
                default -> cell.setStatus("marker", DeviceState.FAULT, Reason.EMERGENCY_STOP);
            }
            return CompletableFuture.failedFuture(new CellwrightException(Reason.TIMEOUT, "scripted"));
        });

        assertThat(failure(start(twoParts("home: x", MARK))).getMessage()).contains("finally did not run");
        assertThat(cell.log).containsExactly("home x");
    }

    @Test
    void aFailureInFinallyStopsTheJob() {
        fail(RELEASE, Reason.DEVICE_ERROR);

        assertThat(failure(start(twoParts(MARK))).getMessage()).contains("finally failed");
        assertThat(outcomes()).containsExactly(Outcome.MARKED);
    }

    @Test
    void nothingIsMarkedIfTheOpeningRecordCannotBeWritten() {
        fillDisk();

        assertThat(failure(start(twoParts(MARK))).describe())
                .startsWith("STORAGE")
                .contains("disk is full");
        assertThat(cell.requests).isEmpty();
    }

    @Test
    void aClosingRecordThatCannotBeWrittenStopsTheJob() {
        cell.scripted.put("await true", () -> {
            fillDisk();
            return FakeCell.done();
        });

        assertThat(failure(start(twoParts(MARK, "wait: {input: part_present}"))).describe())
                .startsWith("STORAGE")
                .contains("could not be recorded", "is marked, but the journal shows part 1 as unknown");
        assertThat(cell.requests).hasSize(1);
        assertThat(outcomes()).containsExactly(Outcome.UNKNOWN);
    }

    @Test
    void anAxisThatMovedToAnotherDeviceIsNotUsed() {
        cell.scripted.put("home x", () -> {
            cell.deviceOfAxes = "other";
            return FakeCell.done();
        });

        assertThat(failure(start(twoParts("home: x", "move: {x: 1}", MARK))).reason())
                .isEqualTo(Reason.MISCONFIGURED);
        assertThat(cell.log).containsExactly("home x", RELEASE);
    }

    @Test
    void aListenerDelaysNoPartAndHearsEverythingBeforeTheEnd() {
        CompletableFuture<Void> secondMark = new CompletableFuture<>();
        cell.marks.add(() -> new FakeMark(FakeCell.done(), FakeCell.done(), FakeCell.done()));
        cell.marks.add(() -> {
            secondMark.complete(null);
            return new FakeMark(FakeCell.done(), FakeCell.done(), FakeCell.done());
        });
        List<String> heard = new CopyOnWriteArrayList<>();

        jobs.start(twoParts(MARK), new JobListener() {
                    @Override
                    public void partEnded(Job job, Part part) {
                        secondMark.join();
                        heard.add(part.variables().get("SN"));
                    }
                })
                .finished()
                .join();

        assertThat(heard).containsExactly("1", "2");
    }
}
