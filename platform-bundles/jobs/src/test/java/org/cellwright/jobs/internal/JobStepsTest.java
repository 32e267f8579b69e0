package org.cellwright.jobs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.Point;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.internal.FakeCell.FakeMark;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobStepsTest extends JobFixture {
    private static final String VERIFY = "verify: {reader: scanner, expect: \"${SN}\"}";

    @Test
    void branchesRunTogetherAndTheNextStepWaitsForAll() {
        CompletableFuture<Void> moving = new CompletableFuture<>();
        CompletableFuture<Void> clamping = new CompletableFuture<>();
        cell.scripted.put("move x=1", () -> {
            moving.complete(null);
            return clamping;
        });
        cell.scripted.put("write {clamp=true}", () -> {
            clamping.complete(null);
            return moving;
        });

        start(twoParts("parallel: [[{home: x}, {move: {x: 1}}], {set: {clamp: on}}]", MARK)
                        .withCount(1))
                .finished()
                .join();

        assertThat(cell.log).hasSize(5).endsWith("mark", RELEASE);
    }

    @Test
    void aFailedBranchStopsTheOthersAndFinallyRunsOnceAllHaveEnded() {
        FakeMark mark = FakeMark.running();
        CompletableFuture<Void> input = new CompletableFuture<>();
        CompletableFuture<Void> stopped = new CompletableFuture<>();
        cell.scripted.put("await true", () -> input);
        cell.scripted.put("stop marker", () -> {
            stopped.complete(null);
            return FakeCell.done();
        });
        cell.marks.add(() -> {
            input.completeExceptionally(new CellwrightException(Reason.TIMEOUT, "no part"));
            return mark;
        });
        Job job = start(twoParts(
                "parallel: [{wait: {input: part_present}}, {parallel: [{dwell: 1h}, [{" + MARK + "}, {home: x}]]}]"));
        stopped.join();
        assertThat(outcomes()).containsExactly(Outcome.MARKING);

        mark.lastDot().complete(null);
        mark.finished().complete(null);

        assertThat(failure(job).describe()).startsWith("TIMEOUT").contains("no part");
        assertThat(outcomes()).containsExactly(Outcome.MARKED);
        assertThat(cell.log).doesNotContain("home x").endsWith(RELEASE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{home: x}, [{dwell: 1s}, {move: {X: 1}}] | the axis X",
                "{set: {clamp: on}}, {pulse: {output: clamp, for: 1s}} | the output clamp",
                "{mark: {head: marker, file: A}}, {parallel: [{dwell: 1s}, {mark: {head: marker, file: B}}]} | the head marker",
                "{dwell: 1s} | two or more"
            })
    void branchesThatShareSomethingAreRefused(String branches, String words) {
        assertRefused(twoParts("parallel: [" + branches + "]"), Reason.INVALID_INPUT, "line 6", words);
    }

    @Test
    void aMismatchStopsTheJobAndBothReadingsAreInTheJournal() {
        cell.codes.add(CompletableFuture.completedFuture("1"));
        cell.codes.add(CompletableFuture.completedFuture("02"));

        assertThat(failure(start(twoParts(MARK, VERIFY).withCount(3))).getMessage())
                .contains("read \"02\" and not \"2\"");

        assertThat(outcomes()).containsExactly(Outcome.MARKED, Outcome.MARKED);
        assertThat(parts())
                .flatExtracting(Part::readings)
                .containsExactly(
                        new Reading("scanner", "1", Optional.of("1")), new Reading("scanner", "2", Optional.of("02")));
        assertThat(parts().get(1).error().orElseThrow()).contains("read \"02\"");
    }

    @Test
    void aCodeThatIsNotReadIsRecordedSo() {
        cell.codes.add(CompletableFuture.failedFuture(new CellwrightException(Reason.TIMEOUT, "nothing came")));

        assertThat(failure(start(twoParts(MARK, VERIFY))).reason()).isEqualTo(Reason.TIMEOUT);

        assertThat(parts())
                .flatExtracting(Part::readings)
                .extracting(Reading::result)
                .containsExactly("no read");
    }

    @Test
    void checkPreviewAndDryRunUseNoNumberAndRecordNothing() {
        JobRequest request = twoParts(
                "mark: {head: marker, expand: true, layout: [{text: \"No ${SN}\", at: [1, 1], height: 3}]}", VERIFY);

        assertThat(jobs.check(request, false)).isEqualTo(2);
        assertThat(jobs.preview(request, 2)).contains("<svg", "No 2");
        Job dry = start(request.asDryRun());
        dry.finished().join();

        assertThat(cell.requests)
                .containsExactlyElementsOf(Stream.of("No 1", "No 2")
                        .map(text -> MarkRequest.layout(List.of(LayoutItem.Text.of(text, Point.of(1, 1), 3))))
                        .map(plain -> new MarkRequest(plain.content(), true, true))
                        .toList());
        assertThat(List.of(dry.status().done(), dry.marked())).containsExactly(2, 0);
        assertThat(journal.counters().list()).isEmpty();
        assertThat(parts()).isEmpty();
        assertThat(jobs.list(10)).isEmpty();
    }

    @Test
    void aCheckGoesOnPastOfflineDevicesAndPastTwentyErrors() {
        cell.setStatus("marker", DeviceState.OFFLINE, Reason.LINK_LOST);
        write(
                "p.csv",
                "SN\n" + IntStream.range(0, 30).mapToObj(i -> "a" + i + "\n").collect(Collectors.joining()) + "€\n");
        JobRequest request = recipe("variables: {SN: {pattern: \"[^a]+\"}}\nsteps:\n- " + MARK);

        assertRefused(
                () -> jobs.check(request.withData("p.csv"), false),
                Reason.LINK_LOST,
                "32 errors",
                "OFFLINE",
                "line 32");
        assertThat(jobs.check(request.withVariables(Map.of("SN", "1")), true)).isOne();
    }

    @Test
    void finallyDoesNotRunAfterAMarkThatAFailedBranchCutShort() {
        FakeMark mark = FakeMark.running();
        CompletableFuture<Void> input = new CompletableFuture<>();
        cell.scripted.put("await true", () -> input);
        cell.scripted.put("stop marker", () -> {
            mark.lastDot().completeExceptionally(new CellwrightException(Reason.STOPPED, "aborted", true));
            return FakeCell.done();
        });
        cell.marks.add(() -> {
            input.completeExceptionally(new CellwrightException(Reason.TIMEOUT, "no part"));
            return mark;
        });

        Job job = start(twoParts("parallel: [{wait: {input: part_present}}, {" + MARK + "}]"));

        assertThat(failure(job).describe()).startsWith("TIMEOUT").contains("finally did not run");
        assertThat(cell.log).doesNotContain(RELEASE);
    }
}
