package org.cellwright.laserbridge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.kit.Rig;
import org.junit.jupiter.api.Test;

class LifecycleTest extends BridgeFixture {
    @Test
    void aLostLinkStopsTheAxesAndTheBridgeReturnsByItself() {
        List<DeviceState> heard = new CopyOnWriteArrayList<>();
        laser.listeners.add((device, status) -> heard.add(status.state()));
        move(100);
        laser.cable.inject("unplug");
        Rig.until(laser.bridge.device(), DeviceState.OFFLINE);
        until(() -> x.asked.contains("stop"));
        cell.door = FakeCell.reading(Optional.of(false));
        laser.cable.inject("plug-in");
        until(() -> laser.frames(1).contains("1000003"));
        door(true);
        assertThat(x.asked).containsExactly("1", "stop");
        move(200);
        arrive();
        assertThat(frames()).endsWith("1002000");
        until(() -> heard.contains(DeviceState.OFFLINE) && heard.get(heard.size() - 1) == DeviceState.ONLINE);
    }

    @Test
    void leavingStopsWhatItMovesAndFreesThePortAndTheDoor() {
        move(100);
        assertThat(cell.watchers).hasValue(1);
        laser.bridge.close();
        assertThat(x.asked).containsExactly("1", "stop");
        assertThat(y.asked).isEmpty();
        assertThat(cell.watchers).hasValue(0);
        assertThat(laser.cable.connected()).isFalse();
        assertThat(failure(laser.bridge.device().stop()).reason()).isEqualTo(Reason.STOPPED);
    }

    @Test
    void theTraceShowsBothWaysAndTakesNoRawBytes() {
        Device device = laser.bridge.device();
        List<TraceEntry> followed = new CopyOnWriteArrayList<>();
        Subscription following = device.followTrace(followed::add);
        try (following) {
            laser.sim.move(3, 7);
            until(() -> followed.stream().anyMatch(entry -> entry.direction() == TraceEntry.Direction.SENT));
        }
        assertThat(device.trace())
                .isEqualTo(followed)
                .extracting(entry -> entry.direction() + " " + new String(entry.bytes(), StandardCharsets.US_ASCII))
                .containsExactly("RECEIVED 2300007\r", "SENT 3000070\r");
        assertThat(failure(device.send(new byte[1], Duration.ZERO)).reason()).isEqualTo(Reason.UNSUPPORTED);
    }
}
