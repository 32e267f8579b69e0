package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;

import java.util.List;
import java.util.Map;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.simulator.e10.internal.FileLine;
import org.cellwright.simulator.e10.internal.MarkingFile;
import org.cellwright.simulator.e10.internal.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariablesTest extends Bench {
    private void connectAndStore(String... more) {
        connect(more);
        controller.store(MarkingFile.of("COUNT", FileLine.text(10, 10, "@(N)/@(S)/@(T)"))
                .with("N", new Variable.Increment(7, 4))
                .with("S", Variable.ShiftIncrement.of(2))
                .with("T", new Variable.Text("-")));
    }

    @Override
    List<String> settings() {
        return List.of("increments = n", "shiftIncrements = S", "textVariables = T");
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary", "text"})
    void incrementsAndShiftsAreSetAsNumbers(String protocol) {
        connectAndStore("protocol = " + protocol);

        done(head.mark(MarkRequest.file("COUNT", with("N=0012 s.1=5 S.2=9"))).finished());

        assertThat(marked()).containsExactly("0012/05/-");
    }

    @Test
    void allShiftsAreSetAtOnceAndDeclaredTextKeepsItsSpaces() {
        connectAndStore();

        done(head.mark(MarkRequest.file("COUNT", Map.of("S", "3, 2, 1, 0, 0, 0, 0, 0, 0, 0", "T", " a ")))
                .finished());

        assertThat(marked()).containsExactly("0007/03/ a ");
    }

    @Test
    void anIncrementTakesOnlyACount() {
        connectAndStore();

        Map.of(
                        "N=12A", "is not a count",
                        "N=-1", "is not a count",
                        "N=2147483648", "is outside 0 to 2147483647",
                        "S=1", "all ten shifts",
                        "S.11=1", "outside 1 to 10",
                        "n=1 N=2", "given twice")
                .forEach((given, words) -> assertThatThrownBy(() -> head.check(MarkRequest.file("COUNT", with(given))))
                        .hasMessageContaining(words));
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary", "text", "v4"})
    void aSavedValueStaysAndNothingIsLeftForTheStartButton(String protocol) {
        connectAndStore("protocol = " + protocol);

        run("save", "file=count variable=N value=500 as=NEXT");
        assertThat(failure(device.run("save", with("file=COUNT variable=X value=1")))
                        .reason())
                .isEqualTo(Reason.NOT_FOUND);

        assertThat(controller.storedFiles().get("NEXT").variables()).containsEntry("N", new Variable.Increment(500, 4));
        assertThat(controller.storedFiles().get("COUNT").variables()).containsEntry("N", new Variable.Increment(7, 4));
        assertThat(controller.loadedFile().orElseThrow().lines()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary", "text"})
    void globalsCountFromOneInBothProtocols(String protocol) {
        connect("protocol = " + protocol);

        set("global.1", "WERK SÜD");
        set("globalIncrement.10", 532);

        assertThat(controller.state()).containsEntry("global.1", "WERK SÜD").containsEntry("globalIncrement.10", "532");
        assertThat(failure(device.set("global.1", "A\r\nRUN", false))).hasMessageContainingAll("global.1", "U+000D");
        assertThat(failure(device.set("global.1", "#(DD)", false)).reason()).isEqualTo(Reason.INVALID_INPUT);
    }
}
