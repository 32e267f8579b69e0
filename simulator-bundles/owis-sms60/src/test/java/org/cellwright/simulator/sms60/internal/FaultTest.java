package org.cellwright.simulator.sms60.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FaultTest {
    private final Host host = new Host("");

    @Test
    void afterAnEmergencyStopOnlyAResetHelps() {
        host.ask("SET1=90000 GO1");
        host.simulation.inject("emergency-stop");
        int stopped = host.sms.counter(1);
        host.run("GO1");
        assertThat(host.sms.violations()).isEmpty();
        assertThat(host.ask("?ST ?ST GO1 ?CNT1")).isEqualTo("16|16|" + stopped);
        assertThat(host.sms.violations()).hasSize(1);
        host.run("RST");
        assertThat(host.read()).hasSize(2);
        assertThat(host.ask("?ST GO1 ?ST")).isEqualTo("0|1");
    }

    @Test
    void aResetDoesNotHelpWhileTheButtonIsHeld() {
        host.simulation.inject("hold-emergency-stop");
        host.run("RST");
        assertThat(host.ask("?ST")).endsWith("16");
    }

    @Test
    void talkingDuringAResetAndResettingUnderPoweredBrakesAreViolations() {
        Host braked = new Host("brakes=on");
        assertThat(braked.ask("MOFF1 RST ?ST")).isEmpty();
        assertThat(braked.sms.violations()).hasSize(2);
    }

    @Test
    void aPowerCycleKeepsSettingsAndTheLastCounterAtRestButNoReference() {
        host.run("REF1=2");
        host.run("VEL1=100 SET1=50000 GO1");
        host.ask("GO1 ?ST");
        host.simulation.inject("power-cycle");
        assertThat(host.ask("?ST")).isEmpty();
        host.pass(3_000);
        host.read();
        assertThat(host.ask("?ST ?RDNE1 ?VEL1 ?CNT1")).isEqualTo("0|0|100|50000");
        assertThat(host.sms.physicalPosition(1)).isGreaterThan(50_000);
        assertThat(host.sms.violations()).isEmpty();
    }

    @Test
    void aMasterResetErasesEverythingAndWaitsForAKey() {
        host.run("VEL1=100 CNT1=5 TERM=1 MRST");
        assertThat(host.ask("?ST")).isEmpty();
        host.sms.setMenuOpen(false);
        assertThat(host.ask("?AXIS ?VEL1 ?CNT1 ?TERM ?MOV")).isEqualTo("1|237|0|0|0");
    }

    @Test
    void moreAxesThanCardsHangTheControllerUntilItIsErased() {
        host.run("AXIS=3 RST");
        host.sms.powerCycle();
        host.pass(9_000);
        assertThat(host.ask("?ST")).isEmpty();
        host.simulation.inject("master-reset");
        host.pass(9_000);
        assertThat(host.ask("?AXIS")).endsWith("1");
        assertThat(host.sms.violations()).hasSize(1);
    }

    @Test
    void aMoveStoppedHalfwayLeavesNoErrorBit() {
        host.simulation.inject("stop-halfway");
        host.run("SET1=1000 GO1");
        assertThat(host.ask("?ST ?CNT1 ?STP")).isEqualTo("0|500|0");
        host.run("GO1");
        assertThat(host.simulation.state()).containsEntry("axis.1.counter", "1500");
    }

    @Test
    void aLateStartLooksIdleAndAHostThatBelievesItIsNotBlamed() {
        host.simulation.inject("late-start");
        assertThat(host.ask("REF1=2 ?ST")).isEqualTo("0");
        host.pass(200);
        assertThat(host.ask("?RDNE1 ?ST")).isEqualTo("36");
        assertThat(host.sms.violations()).isEmpty();
    }

    @Test
    void aStopCancelsALateStart() {
        host.sms.startNextMoveLate(Duration.ofSeconds(1));
        host.run("SET1=1000 GO1 STP");
        assertThat(host.sms.counter(1)).isZero();
    }

    @Test
    void anOpenMenuMakesTheInterfaceDead() {
        host.simulation.inject("menu");
        assertThat(host.ask("VEL1=5 ?ST")).isEmpty();
        host.simulation.inject("menu", Map.of("on", "off"));
        assertThat(host.ask("?VEL1")).isEqualTo("237");
        assertThat(host.sms.violations()).isEmpty();
    }
}
