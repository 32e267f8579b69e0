package org.cellwright.driver.sms60.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.junit.jupiter.api.Test;

class StopTest extends Bench {
    @Test
    void aStopBetweenTheTargetAndTheStartWithholdsTheStart() {
        connectAndHome("replyTimeout = 3s");
        simulation.link().replyTo("?SET1").drop();
        CompletableFuture<AxisStatus> move = x.moveTo(100);
        until(() -> simulation.link().pending() == 0);

        CompletableFuture<Void> stop = x.stop();
        simulation.link().inject("500000\r".getBytes(StandardCharsets.US_ASCII));
        done(stop);

        assertThat(failure(move).mayHaveActed()).isFalse();
        assertThat(orders("GO")).isEmpty();
    }

    @Test
    void aStopOfOneAxisStopsThoseThatMoveWithIt() {
        connectAndHome();
        CompletableFuture<Void> both = rig.motion().move(Map.of("x", CRAWL, "y", CRAWL));
        until(() -> controller.isMoving(2));

        done(x.stop());

        assertThat(failure(both).reason()).isEqualTo(Reason.STOPPED);
        assertThat(controller.isMoving(2)).isFalse();
    }

    @Test
    void aReferenceRunIsStoppedByItsNumberAndTheNextIsCancelled() {
        connectAndHome("axis.1.speed = 60");
        done(x.moveTo(150));
        CompletableFuture<AxisStatus> homing = x.home();
        CompletableFuture<AxisStatus> waiting = y.home();
        until(() -> controller.isMoving(1));

        done(device.stop());

        assertThat(failure(homing).reason()).isEqualTo(Reason.STOPPED);
        assertThat(failure(waiting).mayHaveActed()).isFalse();
        assertThat(orders("STP")).containsExactly("STP1", "STP2");
        assertThat(x.status().homed()).isFalse();
        assertThat(done(y.moveTo(1)).position()).hasValue(1);
    }

    @Test
    void aGuardRefusesMotionButNeverAStop() {
        connectAndHome();
        Caller job = Caller.named("job");
        rig.whiteboard().addGuard(operation -> {
            if (!operation.caller().equals(job)) {
                throw new CellwrightException(Reason.BUSY, "held by a job");
            }
        });

        assertThat(failure(x.moveTo(1)).describe()).isEqualTo("BUSY: x: held by a job");
        assertThat(failure(x.home()).reason()).isEqualTo(Reason.BUSY);
        assertThat(failure(x.jog(1)).reason()).isEqualTo(Reason.BUSY);
        assertThat(failure(x.setPosition(1)).reason()).isEqualTo(Reason.BUSY);
        assertThat(failure(rig.motion().move(Map.of("x", Move.to(1)))).reason()).isEqualTo(Reason.BUSY);

        CompletableFuture<AxisStatus> move = crawl(x.as(job));
        done(x.stop());
        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);
    }

    @Test
    void aGuardIsAskedAgainJustBeforeTheStart() {
        connectAndHome();
        rig.whiteboard().addGuard(operation -> {
            if (!orders("SET").isEmpty()) {
                throw new IllegalStateException("broken");
            }
        });

        assertThat(failure(x.moveTo(1)).reason()).isEqualTo(Reason.INTERLOCK);
        assertThat(orders("GO")).isEmpty();
    }

    @Test
    void aNewConfigurationStopsTheAxisAndKeepsItsReference() {
        connectAndHome();
        MotionAxis old = x;
        CompletableFuture<AxisStatus> move = crawl(old);

        connect("axis.1.max = 10");

        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);
        assertThat(controller.isMoving(1)).isFalse();
        assertThat(failure(old.moveTo(1)).mayHaveActed()).isFalse();
        assertThat(failure(old.stop())).hasMessageContaining("reconfigured");
        assertThat(x.travel().max()).isEqualTo(10);
        assertThat(done(x.moveTo(1)).homed()).isTrue();
    }

    @Test
    void aBlockedListenerOrCallbackDelaysNoMove() {
        connectAndHome();
        CompletableFuture<Void> gate = new CompletableFuture<>();
        List<AxisStatus> heard = new CopyOnWriteArrayList<>();
        rig.whiteboard().axes().add((axis, status) -> gate.join());
        rig.whiteboard().axes().add((axis, status) -> heard.add(status));
        CompletableFuture<AxisStatus> move = crawl(x);
        CompletableFuture<Void> blocked = move.handle((status, failure) -> gate.join());

        done(x.stop());
        done(x.moveTo(2));

        until(() -> heard.get(heard.size() - 1).position().equals(OptionalDouble.of(2)));
        assertThat(heard.get(0).moving()).isTrue();
        gate.complete(null);
        done(blocked);
    }
}
