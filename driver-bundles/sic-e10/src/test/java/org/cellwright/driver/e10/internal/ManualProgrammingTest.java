package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.marking.Mark;
import org.cellwright.simulator.e10.internal.CyclePoint;
import org.cellwright.simulator.e10.internal.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualProgrammingTest extends Bench {
    @ParameterizedTest
    @ValueSource(strings = {"binary", "text"})
    void strikesDotsAndHomesByMotor(String protocol) {
        connect("protocol = " + protocol);

        run("impact", "x=500 y=400 force=6");
        run("impacts", "points=10,20;30,40,5 force=2 speed=8");
        run("home", "motors=y");

        assertThat(controller.impacts())
                .extracting(impact -> List.of(impact.at(), impact.force(), impact.speed()))
                .containsExactly(
                        List.of(new Point(500, 400, 0), 6, 5),
                        List.of(new Point(10, 20, 0), 2, 8),
                        List.of(new Point(30, 40, 5), 2, 8));
        assertThat(controller.position()).isEqualTo(new Point(30, 0, 5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary", "text"})
    void scribesStrokesWithTheStylusUpBetweenThem(String protocol) {
        connectWith("&scribing=on", "protocol = " + protocol);

        run("scribe", "path=10,10;50,10;50,30|70,70;80,80");
        run("impact", "x=5 y=5 force=0");

        assertThat(controller.paths())
                .map(path -> path.stream().distinct().toList())
                .containsExactly(
                        List.of(new Point(10, 10, 0), new Point(50, 10, 0), new Point(50, 30, 0)),
                        List.of(new Point(70, 70, 0), new Point(80, 80, 0)));
        assertThat(controller.state()).containsEntry("stylusDown", "off");
    }

    @Test
    void aPathIsNotSentToAHeadThatWouldStrikeItsLifts() {
        connect();

        assertThat(failure(device.run("scribe", with("path=1,1;2,2")))).hasMessageContaining("strikes dots");
        assertThat(failure(device.run("impacts", with("points=1,1;2 force=1")))).hasMessageContaining("is not a point");
        assertThat(controller.impacts()).isEmpty();
    }

    @Test
    void overAFieldbusTheKindOfHeadMustBeConfigured() {
        connectWith("&fieldbus=on", "fieldbus = on");

        assertThat(failure(device.run("impact", with("x=1 y=1 force=0")))).hasMessageContaining("set scribing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary", "text"})
    void anErrorIsAFaultThatRefusesFurtherImpacts(String protocol) {
        connect("protocol = " + protocol);

        CellwrightException outside = failure(device.run("impact", with("x=500 y=-500 force=6")));
        CellwrightException refused = failure(device.run("impact", with("x=5 y=5 force=6")));

        assertThat(outside).hasMessageContainingAll("005000", "Y axis");
        assertThat(List.of(outside.mayHaveActed(), refused.mayHaveActed())).containsExactly(true, false);
        assertThat(device.status().state()).isEqualTo(DeviceState.FAULT);
        done(head.reset());
        run("impact", "x=5 y=5 force=6");
        assertThat(controller.impacts()).hasSize(1);
    }

    @Test
    void anImpactDuringAMarkIsRefusedAndNotPutOff() {
        connect();
        controller.holdAt(CyclePoint.MID_MARK);
        Mark mark = head.mark(PLATE);
        until(controller::isHeld);

        assertThat(failure(device.run("impact", with("x=5 y=5 force=6"))).reason())
                .isEqualTo(Reason.BUSY);

        controller.release();
        done(mark.finished());
        settle();
        assertThat(controller.impacts()).isEmpty();
    }

    @Test
    void anImpactWhoseAnswerIsLostIsNotSentAgain() {
        connect("protocol = text", "markTimeout = 100ms");
        simulation.link().replyTo("IMPACT").drop();

        assertThat(failure(device.run("impact", with("x=5 y=5 force=6"))).mayHaveActed())
                .isTrue();

        get("firmware");
        assertThat(controller.impacts()).hasSize(1);
    }
}
