package org.cellwright.laserbridge.internal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.until;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.driver.sms60.internal.Sms60Driver;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.sms60.internal.Sms60Family;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The real driver and support code under the bridge. Only the door is a fake, since an SMS 60 has no inputs. */
@Execution(ExecutionMode.CONCURRENT)
class Sms60BridgeTest {
    private static final int FAR = 99_000;

    private final Rig rig = new Rig(new Sms60Driver(), new Sms60Family());
    private final FakeCell cell = new FakeCell();
    private final Laser laser = new Laser(withDoor(), "door=shut axis.1.target=x axis.1.unitsPerCount=0.01");

    @BeforeEach
    void connect() {
        // The way to FAR takes 20 s of real time, so it is still under way whenever a test looks.
        rig.connect(
                "table",
                "port = sim:?speedup=10",
                "axis.1.name = x",
                "axis.1.unit = mm",
                "axis.1.stepsPerUnit = 1000",
                "axis.1.min = 0",
                "axis.1.max = 995",
                "axis.1.speed = 5");
        rig.whiteboard().axes().add(laser.bridge);
        rig.whiteboard().devices().add(laser.bridge);
        laser.connect();
    }

    @AfterEach
    void neitherSideHasAComplaint() {
        List<String> violations = new ArrayList<>(laser.sim.violations());
        violations.addAll(rig.simulation("table", "sim:?speedup=10").violations());
        laser.close();
        rig.close();
        assertThat(violations).isEmpty();
    }

    @Test
    void aLaserHomesRetargetsAndPositionsWithTheDoorOpeningOnTheWay() {
        startFarMove();
        door(false);
        until(() -> !x().status().moving());
        door(true);
        until(() -> x().status().moving());
        laser.sim.move(1, 250);
        until(() -> laser.sim.hasArrived(1));
        assertThat(laser.sim.frames(1))
                .extracting(frame -> frame.toString().substring(6))
                .containsExactly("2", "3", "4", "0");
        assertThat(done(x().refresh()).position()).hasValue(2.5);
    }

    @Test
    void aStopWhileTheDoorIsOpenDiscardsTheTarget() {
        startFarMove();
        door(false);
        until(() -> !x().status().moving());
        done(x().as(Caller.named("olga")).stop());
        until(() -> laser.message().contains("olga has stopped table"));
        door(true);
        until(() -> laser.frames(1).stream().anyMatch(frame -> frame.endsWith("4")));
        assertThat(done(x().refresh()).moving()).isFalse();
    }

    @Test
    void aGuardThatRefusesTheNewTargetAlsoEndsTheMoveToTheOld() {
        startFarMove();
        rig.whiteboard().addGuard(operation -> {
            throw new CellwrightException(Reason.INTERLOCK, "not for " + operation.caller());
        });
        laser.sim.move(1, 250);
        until(() -> laser.message().contains("not for the laser bridge laser")
                && !x().status().moving());
        assertThat(x().status().position().orElseThrow()).isLessThan(FAR / 100.0);
        assertThat(laser.frames(1)).containsExactly("1000002");
    }

    private void startFarMove() {
        laser.sim.move(1, FAR);
        until(() -> {
            AxisStatus status = x().status();
            return status.homed()
                    && status.moving()
                    && !laser.frames(1).isEmpty()
                    && status.position().orElse(0) > 0;
        });
    }

    private MotionAxis x() {
        return rig.equipment().axis("x");
    }

    private void door(boolean closed) {
        cell.door = FakeCell.reading(Optional.of(closed));
        laser.bridge.lineChanged("board", cell.door);
    }

    private Equipment withDoor() {
        Equipment doors = cell.equipment();
        return FakeCell.fake(Equipment.class, (self, method, arguments) -> {
            try {
                return method.invoke(method.getName().equals("portOf") ? doors : rig.equipment(), arguments);
            } catch (InvocationTargetException e) {
                throw CellwrightException.from(requireNonNull(e.getCause()));
            }
        });
    }
}
