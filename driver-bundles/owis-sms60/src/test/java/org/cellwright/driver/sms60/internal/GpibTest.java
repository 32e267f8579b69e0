package org.cellwright.driver.sms60.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.gpib.internal.GpibFamily;
import org.cellwright.simulator.sms60.internal.Sms60Family;
import org.cellwright.simulator.sms60.internal.Sms60Simulator;
import org.cellwright.simulator.sms60.internal.Switch;
import org.cellwright.transport.gpib.internal.GpibTransport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same driver over IEEE-488, through a simulated adapter. */
@Execution(ExecutionMode.CONCURRENT)
class GpibTest {
    private final Rig rig = new Rig(new Sms60Driver(), new Sms60Family(), new GpibFamily());
    private final List<Simulation> instruments = new ArrayList<>();

    @BeforeEach
    void addAdapter() {
        rig.host().addTransport(new GpibTransport(List.of(rig.simulators())));
    }

    @AfterEach
    void nothingForbiddenCrossedTheBus() {
        rig.close();
        assertThat(instruments).allMatch(instrument -> instrument.violations().isEmpty());
    }

    private MotionAxis homed(String device, String port) {
        instruments.add(rig.simulation(device, port));
        rig.connect(device, "port = " + port);
        MotionAxis axis = rig.equipment().axis(device + ".1");
        done(axis.home());
        return axis;
    }

    private Sms60Simulator controller(int index) {
        return instruments.get(index).simulator(Sms60Simulator.class);
    }

    @Test
    void anOutputBufferThatIsStillEmptyIsReadAgain() {
        MotionAxis axis = homed("table", "gpib:9@sim:");

        done(axis.moveTo(2000));

        assertThat(controller(0).physicalPosition(1)).isEqualTo(2000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"on", "off"})
    void aLimitSwitchIsNoticedWithOrWithoutServiceRequests(String srq) {
        MotionAxis axis = homed("table", "gpib:9@sim:?speedup=20&srq=" + srq);
        controller(0).placeSwitch(1, Switch.MAXSTOP, 5000);

        assertThat(failure(axis.moveTo(50_000)).reason()).isEqualTo(Reason.LIMIT_SWITCH);
        assertThat(axis.status().homed()).isFalse();
    }

    @Test
    void theSerialPollTellsOfASwitchThatWasHitAtTheVeryTarget() {
        MotionAxis axis = homed("table", "gpib:9@sim:?speedup=20&srq=on");
        controller(0).placeSwitch(1, Switch.MAXSTOP, 5000);

        assertThat(failure(axis.moveTo(5000))).hasMessageContaining("lost its reference");
    }

    @Test
    void aLateReplyAnswersNoLaterQuestion() {
        MotionAxis axis = homed("table", "gpib:9@sim:?speedup=20");
        done(axis.moveTo(1234));
        instruments.get(0).link().replyTo("?CNT1").delay(Duration.ofMillis(700));

        done(axis.refresh().exceptionally(offline -> axis.status()));
        until(rig.equipment().device("table"), DeviceState.ONLINE);

        assertThat(done(rig.equipment().axis("table.2").refresh()).position()).hasValue(0);
        assertThat(done(axis.refresh()).position()).hasValue(1234);
    }

    @Test
    void twoControllersShareOneAdapterAndMoveTogether() {
        homed("left", "gpib:9@sim:?speedup=20&bus=rack");
        homed("right", "gpib:10@sim:?speedup=20&bus=rack");

        done(rig.motion().move(Map.of("left.1", Move.to(3000), "right.1", Move.to(7000))));

        assertThat(List.of(controller(0).counter(1), controller(1).counter(1))).containsExactly(3000, 7000);
        assertThat(rig.configure("third", "port = gpib:9@sim:?speedup=20&bus=rack")
                        .status()
                        .message())
                .contains("already used");
        rig.remove("left");
        assertThat(done(rig.equipment().axis("right.1").moveTo(1)).position()).hasValue(1);
    }
}
