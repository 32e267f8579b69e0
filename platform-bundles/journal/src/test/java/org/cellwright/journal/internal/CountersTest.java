package org.cellwright.journal.internal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cellwright.api.Reason;
import org.cellwright.journal.CounterRule;
import org.cellwright.journal.CounterRule.Restart;
import org.cellwright.journal.Counters;
import org.cellwright.journal.Journal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountersTest extends EitherDatabase {
    private static CounterRule rule(long start, long step, Restart restart) {
        return new CounterRule("c", start, step, CounterRule.DECIMAL, restart);
    }

    private static String take(Journal journal, CounterRule rule, LocalDate day) {
        return requireNonNull(journal.open(details(Map.of()), digit(rule, day), Set.of())
                .variables()
                .get("SN"));
    }

    @ParameterizedTest
    @CsvSource({"DAILY, 1, 1 2 1 3 2", "YEARLY, 1, 1 2 3 4 5", "YEARLY, 365, 1 2 1 3 2", "NEVER, 365, 1 2 3 4 5"})
    void aClockThatStepsBackFindsItsPeriodWhereItWasLeft(Restart restart, int days, String values) {
        Journal journal = journal();
        LocalDate later = TODAY.plusDays(days);

        assertThat(Stream.of(TODAY, TODAY, later, TODAY, later).map(day -> take(journal, rule(1, 1, restart), day)))
                .containsExactly(values.split(" ", -1));
    }

    @Test
    void valuesOnlyRiseWhenTheStartOrTheStepChanges() {
        Journal journal = journal();

        assertThat(Stream.of(
                                rule(0, 2, Restart.NEVER),
                                rule(1, 1, Restart.NEVER),
                                rule(7, 1, Restart.NEVER),
                                rule(1, 1, Restart.NEVER))
                        .map(rule -> take(journal, rule, TODAY)))
                .containsExactly("0", "2", "7", "8");
        assertThat(journal.counters().skips("c"))
                .containsExactly(new Counters.Skip(NOW, "one", "operator", "", 3, 7, "start in a recipe"));
    }

    @Test
    void anotherAlphabetOrRestartIsRefused() {
        Journal journal = journal();
        take(journal, plain("c"), TODAY);

        assertFails(() -> take(journal, rule(1, 1, Restart.DAILY), TODAY), Reason.INVALID_INPUT, "restart: never");
        assertFails(
                () -> take(journal, new CounterRule("C", 1, 1, "01", Restart.NEVER), TODAY),
                Reason.INVALID_INPUT,
                "could repeat");
        assertThat(JournalFixture.nextValue(journal, "c")).isEqualTo(2);
    }

    @Test
    void aCounterIsSetForwardOnlyAndTheGapNamesItsUser() {
        Journal journal = journal();
        CounterRule daily = rule(1, 1, Restart.DAILY);
        journal.counters().set("C", 3, "olga");
        assertThat(take(journal, daily, TODAY)).isEqualTo("3");

        journal.counters().set("c", 8, "ivan");

        assertFails(() -> journal.counters().set("c", 7, "ivan"), Reason.OUT_OF_RANGE, "gives 8 next");
        assertThat(journal.counters().list())
                .containsExactly(new Counters.Status("c", Restart.DAILY, "2026-03-04", 8, "8"));
        assertThat(journal.counters().skips("c"))
                .containsExactly(
                        new Counters.Skip(NOW, "one", "olga", "", 1, 3, "set"),
                        new Counters.Skip(NOW, "one", "ivan", "2026-03-04", 4, 8, "set"));
        assertThat(take(journal, daily, TODAY.plusDays(1))).isEqualTo("1");
    }
}
