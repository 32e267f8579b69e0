package org.cellwright.kit.toy;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the kit on one driver without a flaw, and on the same with each flaw. */
@Execution(ExecutionMode.CONCURRENT)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BrokenDriversTest {
    /** To save time, a broken driver meets only the tests of the rule that it breaks, and these, which it must pass. */
    private static final String CONTROLS = "rule9_(aGuardRefuses|noWayOfAsking).*";

    private static final Map<Class<?>, String> TESTS = Map.of(
            Sound.class, ".*",
            DoneEarly.class, "rule4_.*",
            RepeatsMove.class, "rule3_.*",
            IgnoresStop.class, "rule2_.*",
            MarksTwice.class, "rule3_.*",
            SwitchesOutput.class, "rule6_.*",
            Unguarded.class, "rule9_.*",
            Replaces.class, "rule10_.*");

    private record Result(Class<?> driver, String test, TestExecutionResult.Status status, String message) {}

    private final List<Result> results = new CopyOnWriteArrayList<>();

    static class Sound extends Toy {
        Sound() {
            super(Flaw.NONE);
        }
    }

    static class DoneEarly extends Toy {
        DoneEarly() {
            super(Flaw.REPORTS_DONE_EARLY);
        }
    }

    static class RepeatsMove extends Toy {
        RepeatsMove() {
            super(Flaw.REPEATS_A_RELATIVE_MOVE);
        }
    }

    static class IgnoresStop extends Toy {
        IgnoresStop() {
            super(Flaw.IGNORES_STOP);
        }

        /** Its stops never end, and each of its tests waits this out. */
        @Override
        public Duration patience() {
            return Duration.ofSeconds(3);
        }
    }

    static class MarksTwice extends Toy {
        MarksTwice() {
            super(Flaw.MARKS_TWICE);
        }
    }

    static class SwitchesOutput extends Toy {
        SwitchesOutput() {
            super(Flaw.SWITCHES_ON_CONNECTING);
        }
    }

    static class Unguarded extends Toy {
        Unguarded() {
            super(Flaw.STARTS_PAST_THE_GUARDS);
        }
    }

    static class Replaces extends Toy {
        Replaces() {
            super(Flaw.REPLACES_CHARACTERS);
        }
    }

    @BeforeAll
    void runTheKit() {
        PostDiscoveryFilter chosen = test -> FilterResult.includedIf(isChosen(test));
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(TESTS.keySet().stream()
                                        .map(DiscoverySelectors::selectClass)
                                        .toList())
                                .filters(chosen)
                                .build(),
                        new TestExecutionListener() {
                            @Override
                            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                                if (test.getSource().orElse(null) instanceof MethodSource method && test.isTest()) {
                                    results.add(new Result(
                                            method.getJavaClass(),
                                            method.getMethodName(),
                                            result.getStatus(),
                                            result.getThrowable()
                                                    .map(Throwable::getMessage)
                                                    .orElse("")));
                                }
                            }
                        });
    }

    private static boolean isChosen(TestDescriptor test) {
        return !(test.getSource().orElse(null) instanceof MethodSource method)
                || method.getMethodName().matches(TESTS.get(method.getJavaClass()) + "|" + CONTROLS);
    }

    private List<Result> of(Class<?> driver, TestExecutionResult.Status status) {
        return results.stream()
                .filter(result -> result.driver().equals(driver) && result.status() == status)
                .toList();
    }

    private void assertFailsOnly(Class<?> driver, String rule, String... tests) {
        List<Result> failed = of(driver, TestExecutionResult.Status.FAILED);
        assertThat(failed).map(Result::test).as("%s", failed).containsOnly(tests);
        assertThat(failed).map(Result::message).allMatch(message -> message.startsWith(rule + " is broken: "));
        assertThat(of(driver, TestExecutionResult.Status.SUCCESSFUL))
                .anyMatch(result -> result.test().matches(CONTROLS));
    }

    @Test
    void aSoundDriverPassesTestsOfEveryRule() {
        assertThat(of(Sound.class, TestExecutionResult.Status.FAILED)).isEmpty();
        assertThat(of(Sound.class, TestExecutionResult.Status.SUCCESSFUL))
                .map(result -> result.test().replaceFirst("_.*", ""))
                .contains("device", "axis", "head", "io")
                .containsAll(IntStream.rangeClosed(1, 10)
                        .mapToObj(rule -> "rule" + rule)
                        .toList());
    }

    @Test
    void whatADriverOrItsSimulatorLacksIsSkippedWithTheReason() {
        assertThat(of(Sound.class, TestExecutionResult.Status.ABORTED))
                .map(result -> result.test() + ": " + result.message().replace("Assumption failed: ", ""))
                .contains(
                        "axis_settingThePositionMovesNothing: the axis lacks the capability SET_POSITION",
                        "head_aDryRunMarksNothing: the head lacks the capability DRY_RUN",
                        "rule4_aMomentOfRestAfterTheStartIsNotTheEnd: the simulator has no fault late-start");
    }

    @Test
    void reportingDoneEarlyBreaksRule4() {
        assertThat(of(DoneEarly.class, TestExecutionResult.Status.FAILED))
                .allMatch(result -> result.message().startsWith("Rule 4 (done means there) is broken: "))
                .map(Result::test)
                .contains("rule4_aMoveIsNotDoneWhileTheAxisMoves", "rule4_aMoveThatIsHaltedAtTheControllerFails")
                .noneMatch(test -> test.contains("Mark"));
    }

    @Test
    void repeatingARelativeMoveBreaksRule3() {
        assertFailsOnly(
                RepeatsMove.class,
                "Rule 3 (never act twice)",
                "rule3_aRelativeMoveIsNotRepeatedForWantOfAConfirmation");
    }

    @Test
    void ignoringAStopBreaksRule2() {
        assertThat(of(IgnoresStop.class, TestExecutionResult.Status.FAILED))
                .filteredOn(result -> result.message().startsWith("Rule 2 (stop goes first) is broken: "))
                .map(Result::test)
                .contains(
                        "rule2_aStopCompletesAtRestAndFailsTheMove",
                        "rule2_aStopOvertakesAllThatWaits",
                        "rule2_aLostStopIsSentAgain",
                        "rule2_aStopInTheFirstLegOfBacklashCancelsTheSecond");
        assertThat(of(IgnoresStop.class, TestExecutionResult.Status.SUCCESSFUL))
                .map(Result::test)
                .contains("rule2_aStopEndsAPulse", "rule9_aGuardRefusesAllMotion");
    }

    @Test
    void markingAgainAfterALostReplyBreaksRule3() {
        assertFailsOnly(MarksTwice.class, "Rule 3 (never act twice)", "rule3_aMarkIsNotRepeatedForWantOfAConfirmation");
    }

    @Test
    void switchingAnOutputOnConnectingBreaksRule6() {
        assertFailsOnly(
                SwitchesOutput.class,
                "Rule 6 (connecting changes nothing)",
                "rule6_anOutputThatIsOnStaysOnThroughALostLinkAndANewServer");
    }

    @Test
    void startingAMoveAsAQueryBreaksRule9() {
        assertFailsOnly(
                Unguarded.class,
                "Rule 9 (checks sit below every interface)",
                "rule9_theGuardsAreAskedJustBeforeAMoveStarts",
                "rule9_noGuardRefusesAStop");
    }

    @Test
    void replacingACharacterBreaksRule10() {
        assertFailsOnly(
                Replaces.class, "Rule 10 (text stays text)", "rule10_textIsMarkedAsItIsOrRefusedWithNothingSent");
    }
}
