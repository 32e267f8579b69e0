package org.cellwright.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.equipment.Equipment;
import org.junit.jupiter.api.Test;

/** What holds for every device. */
interface DeviceTests {
    @Test
    default void device_everyPartIsHeldToItsContract(Stand stand) {
        stand.connect();
        Equipment equipment = stand.rig.equipment();

        Map.of(
                        AxisContract.class, equipment.axes(),
                        HeadContract.class, equipment.heads(),
                        IoContract.class, equipment.ioPorts(),
                        ReaderContract.class, equipment.readers())
                .forEach((contract, parts) -> assertThat(parts.isEmpty() || contract.isInstance(this))
                        .withFailMessage("the test class must also implement %s", contract.getSimpleName())
                        .isTrue());
    }

    @Test
    default void rule6_connectingIdlingAndReconnectingChangeNothing(Stand stand) {
        Stand.Deeds before = stand.deeds();

        stand.connect();
        stand.assertDoesNothing(Duration.ofMillis(1200), before);
        stand.dropLink();
        stand.restoreLink();

        stand.assertDoesNothing(Stand.A_WHILE, before);
    }

    @Test
    default void rule6_readingTheParametersChangesNothing(Stand stand) {
        stand.connect();
        Device device = stand.device();
        assumeFalse(device.parameters().isEmpty(), "the device has no parameters");
        Stand.Deeds before = stand.deeds();

        device.parameters().forEach(parameter -> stand.patience.outcome(device.get(parameter.name())));

        stand.assertDoesNothing(Duration.ZERO, before);
    }

    @Test
    default void rule7_aPortThatComesLateIsTakenUp(Stand stand) {
        stand.simulation.link().unplug();
        Device device = stand.configure();
        stand.until(DeviceState.OFFLINE);

        assertThat(device.status().reason()).contains(Reason.LINK_LOST);
        assertThat(device.status().message()).contains("unplugged");
        stand.restoreLink();
    }

    @Test
    default void rule7_anIdleDeviceComesBackEachTimeAndKeepsNoOldLink(Stand stand) {
        stand.connect();

        for (int time = 0; time < 3; time++) {
            stand.dropLink();
            stand.restoreLink();
        }

        assertThat(stand.tap.openLinks()).as("the open links").isOne();
        stand.patience.until(
                "one thread reads the line",
                () -> stand.tap.readers().stream().filter(Thread::isAlive).count() == 1);
    }

    @Test
    default void rule7_aSilentControllerIsOfflineUntilItAnswers(Stand stand) {
        stand.connect();
        assumeTrue(stand.tap.writes() > 0, "the controller has no query, so its silence says nothing");

        stand.simulation.link().silence(true);
        stand.until(DeviceState.OFFLINE);

        assertThat(stand.device().status().reason()).contains(Reason.TIMEOUT);
        stand.simulation.link().silence(false);
        stand.until(DeviceState.ONLINE);
    }

    @Test
    default void rule8_leavingChangesNothingAndFreesThePortAndTheThreads(Stand stand) {
        stand.connect();
        Stand.Deeds before = stand.deeds();

        stand.rig.remove(Stand.DEVICE);

        assertThat(stand.simulation.connected()).as("the port is open").isFalse();
        stand.assertDoesNothing(Duration.ZERO, before);
        stand.patience.untilNone("its threads have ended", stand::threadsOfTheDevice);
    }

    @Test
    default void rule8_aDeviceThatStreamsBytesStillLeaves(Stand stand) {
        stand.connect();
        stand.leaveInLine("noise".getBytes(StandardCharsets.US_ASCII));

        stand.rig.host().unconfigure(Stand.DEVICE);

        stand.patience.until("the port is free", () -> {
            stand.simulation.link().inject("noise".getBytes(StandardCharsets.US_ASCII));
            return !stand.simulation.connected();
        });
    }

    @Test
    default void rule10_aTextParameterIsTakenAsItIsOrRefused(Stand stand) {
        stand.connect();
        Device device = stand.device();
        List<String> texts = device.parameters().stream()
                .filter(parameter -> parameter.type() instanceof ValueType.Text && parameter.writable())
                .map(Parameter::name)
                .toList();
        assumeFalse(texts.isEmpty(), "the device has no text parameter to write");

        for (String name : texts) {
            for (String text : List.of("A\rB", "A\nB", "A\0B", "A\3B")) {
                Stand.Deeds before = stand.deeds();
                if (stand.patience.outcome(device.set(name, text)).isEmpty()) {
                    assertThat(stand.patience.done(device.get(name))).as(name).isEqualTo(text);
                } else {
                    assertThat(stand.deeds()).as("after %s was refused", name).isEqualTo(before);
                }
            }
        }
    }
}
