package org.cellwright.simulator.sms60.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotionTest {
    private final Host host = new Host("commandTime=0ms&travel=100000");

    @Test
    void aMoveRampsUpCruisesAndEndsWhenSpeedAndAccelerationSay() {
        // 42,187.5 steps a second, reached in a second: 84,375 steps take three seconds.
        host.write("VEL1=1000\rACC1=1\rSET1=84375\r");
        host.write("GO1\r");
        host.pass(500);
        assertThat(host.ask("?VACT1")).isEqualTo("500");
        host.pass(930);
        assertThat(host.sms.counter(1)).isCloseTo(42_187, within(1));
        host.pass(1_499);
        assertThat(host.sms.isMoving(1)).isTrue();
        host.pass(2);
        assertThat(host.ask("?ST ?CNT1 ?POS1 ?VACT1")).isEqualTo("0|84375|84375|0");
        assertThat(host.clock.idle()).isTrue();
    }

    @Test
    void aBareGoRepeatsEveryRelativeDistance() {
        host.run("SET1=100 SET2=-50 GO");
        host.run("MOD2=1 GO");
        assertThat(host.ask("?CNT1 ?CNT2")).isEqualTo("200|-50");
        assertThat(host.sms.physicalPosition(1)).isEqualTo(4_200);
    }

    @Test
    void movesEndExactlyAtTheirTargetsHoweverOftenTheyAreWatched() {
        Random random = new Random(1);
        host.run("REF1=2");
        for (int i = 0; i < 300; i++) {
            int target = i % 10 == 0 ? 0 : random.nextInt(100_001);
            host.ask("MOD1=1 VEL1=" + random.nextInt(1, 8192) + " ACC1=" + random.nextInt(1, 50) + " ?ST");
            host.ask("SET1=" + target + " GO1 ?CNT1 ?VACT1 ?CNT1");
            host.pass(3_600_000);
            assertThat(host.ask("?ST ?CNT1")).isEqualTo("0|" + target);
            assertThat(host.sms.physicalPosition(1)).isEqualTo(target);
        }
        assertThat(host.sms.violations()).isEmpty();
    }

    @Test
    void aStopBrakesOnARampAndLeavesTheOtherAxisRunning() {
        host.ask("ACC1=1 SET1=90000 SET2=90000 GO");
        host.pass(1_000);
        assertThat(host.ask("STP1 ?MOV ?STP")).isEqualTo("11|2049");
        host.pass(100);
        assertThat(host.ask("?MOV ?ST")).isEqualTo("01|1");
    }

    @Test
    void aMovingAxisCannotBeStartedAgain() {
        assertThat(host.ask("SET1=9000 GO1 GO1 ?ST")).isEqualTo("5");
        host.pass(5_000);
        assertThat(host.sms.counter(1)).isEqualTo(9_000);
        assertThat(host.sms.violations()).hasSize(1);
    }

    @Test
    void homingTakesAboutASecondAndZeroesOnlyInTypeTwo() {
        assertThat(host.ask("?RDNE1 REF1=1 ?ST")).isEqualTo("0|32");
        host.pass(1_000);
        assertThat(host.ask("?ST ?REF ?REF ?RDNE1 ?CNT1 ?HYST1 ?SW1")).isEqualTo("2|1|0|1|-4000|200|0");
        host.run("TERM=1 REF2=2");
        assertThat(host.ask("?REF ?CNT2")).isEqualTo("REF Pos. Axis #2|0");
        assertThat(host.sms.physicalPosition(2)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"LS2=15,130", "LS2=26,66", "LM2=12,194", "LM2=4 LS2=20,18", "LS2=19,2"})
    void homingReportsWhatItsSwitchesAllow(String settings, String result) {
        host.run(settings + " REF2=2");
        assertThat(host.ask("?REF ?RDNE2")).isEqualTo(result + (result.equals("2") ? "|1" : "|0"));
    }

    @Test
    void onlyItsOwnStopEndsHoming() {
        assertThat(host.ask("REF1=2 STP ?ST STP2 ?STP STP1 ?ST ?REF ?STP ?RDNE1"))
                .isEqualTo("36|32770|0|33|4097|0");
    }

    @Test
    void aBrakingSwitchKeepsTheReferenceAndLetsTheAxisGoBackOnly() {
        host.run("REF1=2");
        host.ask("?ST");
        host.simulation.inject("limit-switch", Map.of("at", "20000"));
        host.run("SET1=50000 GO1");
        assertThat(host.ask("?ST ?ST ?SW1 ?RDNE1 ?CNT1")).isEqualTo("2|0|8|1|20237");
        host.run("GO1");
        assertThat(host.ask("?ST ?CNT1")).isEqualTo("2|20237");
        host.run("SET1=-1000 GO1");
        assertThat(host.ask("?ST ?SW1 ?CNT1")).isEqualTo("0|0|19237");
    }

    @Test
    void aFastAxisRunsOnIntoTheStopSwitchLosesItsReferenceAndCanBeFreed() {
        host.run("REF1=2");
        host.run("VEL1=3000 SET1=900000 GO1");
        assertThat(host.ask("?SW1 ?RDNE1 ?CNT1 EFREE1 ?SW1")).isEqualTo("10|0|105000|26");
        host.pass(5_000);
        assertThat(host.ask("?SW1 ?CNT1")).isEqualTo("0|100000");
    }

    @Test
    void theDefaultTravelReachesTheEndOfTheCounter() {
        Host wide = new Host("");
        wide.run("REF1=2");
        wide.ask("?ST");
        wide.run("SET1=8388607 GO1");
        assertThat(wide.ask("?ST ?CNT1")).isEqualTo("0|8388607");
    }

    @Test
    void velocityModeSetsNoMotionBitReversesAndEndsAtASwitch() {
        assertThat(host.ask("VGO1=100 ?ST ?SW1 ?VACT1 VGO1=-100 ?VACT1")).isEqualTo("0|80|100|-100");
        host.pass(5_000);
        assertThat(host.ask("?ST ?SW1 ?MOV")).isEqualTo("2|4|00");
    }

    @Test
    void anAxisInVelocityModeCannotBeStoppedDuringAGo() {
        Host four = new Host("axes=4");
        assertThat(four.ask("VGO4=10 SET1=9000 SET3=9000 GO1 GO3 STP4 ?STP ?MOV"))
                .isEqualTo("32776|101T");
        assertThat(four.sms.violations()).isNotEmpty().allMatch(text -> text.contains("VGO"));
        four.pass(2_000);
        assertThat(four.ask("STP4 ?STP ?MOV")).isEqualTo("1032|0000");
    }

    @Test
    void withItsMotorOffOnlyTheCounterMoves() {
        host.run("MOFF1 SET1=-9000 GO1");
        assertThat(host.ask("?CNT1 ?POS1 ?ST")).isEqualTo("-9000|0|0");
        assertThat(host.sms.physicalPosition(1)).isEqualTo(4_000);
        assertThat(host.sms.violations()).singleElement().asString().contains("motor off");
    }
}
