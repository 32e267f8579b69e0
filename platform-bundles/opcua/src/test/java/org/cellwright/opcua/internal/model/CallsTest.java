package org.cellwright.opcua.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.junit.jupiter.api.Test;

class CallsTest {
    private final List<CompletableFuture<Void>> marks = new ArrayList<>();
    private final Method mark = Method.acting(
            "Mark",
            "",
            call -> {
                marks.add(new CompletableFuture<>());
                return marks.get(marks.size() - 1);
            },
            Method.VALUES,
            Method.KEY);
    private final Calls calls = new Calls(
            new Services() {
                @Override
                public <T> Optional<T> find(Class<T> type) {
                    return Optional.empty();
                }
            },
            () -> {});

    private Work call(String user, String key, String... values) {
        Map<Method.Input, Object> arguments = new LinkedHashMap<>();
        arguments.put(Method.VALUES, List.of(values));
        arguments.put(Method.KEY, key);
        arguments.put(Method.WAIT, (double) marks.size());
        return calls.start(mark, new Call(new Client("1", user, "opcua"), "Heads/marker", "Mark", arguments));
    }

    private Object lastState() {
        return ((Variable) calls.lastCall("Heads/marker").members().get(0))
                .sample(new Moment())
                .value();
    }

    @Test
    void aKeyMarksOnceAndRepeatsTheAnswer() {
        call("plc", "k", "A=1");
        assertThat(call("plc", "k", "A=1").now().state()).isEqualTo(Answer.State.RUNNING);
        marks.get(0).completeExceptionally(new CellwrightException(Reason.TIMEOUT, "No end was reported", true));
        assertThat(call("plc", "k", "A=1").now())
                .isEqualTo(new Answer(Answer.State.FAILED, "TIMEOUT", "No end was reported", true, ""));
        assertThat(marks).hasSize(1);
    }

    @Test
    void aKeyFitsOneRequestOfOneAccount() {
        call("plc", "k", "A=1", "B=2");
        assertThat(call("plc", "k", "A=1\", \"B=2").now().reason()).isEqualTo("DUPLICATE");
        call("mes", "k", "A=1", "B=2");
        assertThat(marks).hasSize(2);
    }

    @Test
    void aRefusalFreesItsKeyAndHidesNoRunningWork() {
        call("plc", "");
        call("plc", "k");
        marks.get(1).completeExceptionally(new CellwrightException(Reason.BUSY, "It is marking"));
        assertThat(lastState()).isEqualTo("running");
        marks.get(0).complete(null);
        assertThat(lastState()).isEqualTo("done");
        call("plc", "k");
        assertThat(marks).hasSize(3);
    }

    @Test
    void aShortCallsEndIsNotShownForALongOne() {
        call("plc", "");
        call("plc", "");
        marks.get(1).complete(null);
        assertThat(lastState()).isEqualTo("running");
        marks.get(0).completeExceptionally(new CellwrightException(Reason.STOPPED, "It was aborted", true));
        assertThat(lastState()).isEqualTo("failed");
    }

    @Test
    void theAnswerComesBeforeTheClientGivesUpHoweverLongItWouldWait() {
        assertThat(call("plc", "")
                        .after(Duration.ofHours(1), Duration.ofMillis(1))
                        .join())
                .isEqualTo(Answer.running(""));
    }

    @Test
    void valuesStayText() {
        assertThat(Assignments.read(List.of("", " A =x=1; B=2 ", "C="))).isEqualTo(Map.of("A", "x=1; B=2 ", "C", ""));
        assertThatThrownBy(() -> Assignments.read(List.of("A=1", "a=2"))).hasMessageContaining("given twice");
        assertThatThrownBy(() -> Assignments.read(List.of("1200"))).hasMessageContaining("not NAME=value");
    }
}
