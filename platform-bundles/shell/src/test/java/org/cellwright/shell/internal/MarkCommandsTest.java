package org.cellwright.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.marking.Point;
import org.cellwright.shell.internal.mark.MarkHome;
import org.cellwright.shell.internal.mark.MarkReset;
import org.cellwright.shell.internal.mark.MarkResume;
import org.cellwright.shell.internal.mark.MarkRun;
import org.cellwright.shell.internal.mark.MarkText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkCommandsTest {
    private final Bench bench = new Bench();
    private final CompletableFuture<Void> lastDot = new CompletableFuture<>();
    private final CompletableFuture<Void> finished = new CompletableFuture<>();
    private final List<Object> requests = new ArrayList<>();

    MarkCommandsTest() {
        Mark mark = bench.fake(
                Mark.class, "mark", Map.of("phase", MarkPhase.STARTED, "lastDot", lastDot, "finished", finished));
        Bench.Answer start = arguments -> {
            requests.addAll(arguments);
            return mark;
        };
        bench.heads.add(bench.fake(
                MarkingHead.class,
                "marker",
                Map.of("mark", start, "stop", Bench.failed(Reason.UNSUPPORTED, "the mark runs on"))));
    }

    @Test
    void theFileAndItsVariablesArriveAsTyped() throws Exception {
        finished.complete(null);
        bench.run(new MarkRun(), "marker", "007", "SN=000123", "A= a=b ", "B=", "--dry-run");
        assertThat(requests)
                .containsExactly(MarkRequest.file("007", Map.of("SN", "000123", "A", " a=b ", "B", ""))
                        .asDryRun());
        assertThat(bench.out).containsExactly("marker: dry run finished");
    }

    @Test
    void textMayLookLikeAnOption() throws Exception {
        finished.complete(null);
        bench.run(new MarkText(), "marker", "--x", "-1", "--height=3", "--", "--5", "force=2");
        assertThat(requests)
                .containsExactly(MarkRequest.layout(List.of(new LayoutItem.Text(
                        "--5", Point.of(-1, 0), 3, OptionalDouble.empty(), 0, Map.of("force", "2")))));
    }

    @Test
    void textThatTheShellTookApartIsNotMarked() throws Exception {
        assertThat(bench.run(new MarkText(), "marker", "two", "words")).contains("quote text");
        assertThat(bench.run(new MarkText(), "marker", List.of(7))).contains("single quotes");
        assertThat(requests).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "false | false | TIMEOUT: no reply",
                "true | false | TIMEOUT: no reply. The part may carry a mark; look before marking again.",
                "true | true | TIMEOUT: no reply. The part carries the whole mark."
            })
    void aFailureSaysWhatBecameOfThePart(boolean acted, boolean whole, String failure) throws Exception {
        if (whole) {
            lastDot.complete(null);
        }
        finished.completeExceptionally(new CellwrightException(Reason.TIMEOUT, "no reply", acted));
        assertThat(bench.run(new MarkRun(), "marker", "PLATE")).isEqualTo(failure);
    }

    @Test
    void aMarkThatCtrlCCannotHaltIsReportedAsMarked() throws Exception {
        bench.ctrlC();
        bench.onWait(() -> finished.complete(null));
        assertThat(bench.run(new MarkRun(), "marker", "PLATE")).isEqualTo("interrupted");
        assertThat(bench.out).containsExactly("UNSUPPORTED: the mark runs on", "marker: marked");
    }

    @Test
    void resumeResetAndHomeActForTheUser() throws Exception {
        for (CellCommand command : List.of(new MarkResume(), new MarkReset(), new MarkHome())) {
            bench.run(command, "marker");
        }
        assertThat(bench.calls).containsExactly("marker.resume[]", "marker.reset[]", "marker.home[]");
    }
}
