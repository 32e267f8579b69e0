package org.cellwright.laserbridge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.until;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.kit.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static final String X = "axis.1.target=x axis.1.unitsPerCount=1 ";

    private final FakeCell cell = new FakeCell();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "door=shut | axis.1.target: is missing; name at least one axis",
                "axis.2.target=x | axis.2.unitsPerCount: is missing; give the distance of one count",
                "axis.2.unitsPerCount=1 | axis.2.target: is missing",
                "axis.1.target=x axis.1.unitsPerCount=0 | axis.1.unitsPerCount: \"0\" would never move",
                "axis.1.target=x axis.1.unitsPerCount=1mm | axis.1.unitsPerCount: \"1mm\" is not a number",
                "axis.1.target=x axis.1.unitPerCount=1 | axis.1.unitPerCount: unknown key; did you mean axis.1.unitsPerCount?",
                X + "axis.4.target=y | axis.4.target: unknown key; the keys are port, door, axis.<1..3>.target",
                X + "axis.2.target=X axis.2.unitsPerCount=1 | axis.2.target: \"X\" is already axis.1.target",
                X + "door= | door: \"\" is not a name",
                X + "port= | port: is missing",
                X + "port=COM3 | port: no installed transport takes \"COM3\"; they take [sim:",
                X + "port=sim:?sped=1 | sped",
                X + "cellwright.problem=unreadable | unreadable"
            })
    void aWrongFileIsListedWithItsMistake(String settings, String message) {
        try (Laser laser = new Laser(cell.equipment(), settings)) {
            laser.bridge.start();
            Rig.until(laser.bridge.device(), DeviceState.MISCONFIGURED);
            assertThat(laser.message())
                    .startsWith("cellwright.laserbridge-laser.cfg: ")
                    .contains(message);
            assertThat(laser.cable.connected()).isFalse();
        }
    }

    @Test
    void letterCaseADecimalCommaAndTheFrameworksOwnKeysAreReadAsMeant() {
        BridgeSettings settings = BridgeSettings.read(Map.of(
                "service.pid", "cellwright.laserbridge~left",
                "component.id", 7L,
                "osgi.ds.satisfying.condition.target", "(a=b)",
                "felix.fileinstall.filename", "file:/etc/Cellwright.laserbridge-left%20.cfg",
                "PORT", "COM3 ",
                "Axis.3.Target", "z",
                "axis.3.unitspercount", "-0,1"));
        assertThat(settings)
                .isEqualTo(new BridgeSettings(
                        "left",
                        "Cellwright.laserbridge-left .cfg",
                        "COM3",
                        List.of(new Gearing(3, "z", -0.1)),
                        Optional.empty(),
                        List.of()));
        assertThat(settings.axes().get(0).toUnits(3)).isEqualTo(-0.3);
    }

    @Test
    void aNameThatADeviceHasIsRefusedUntilItIsFree() {
        cell.devices.add(FakeCell.fake(
                Device.class, (self, method, arguments) -> method.getName().equals("name") ? "LASER" : "mt2"));
        try (Laser laser = new Laser(cell.equipment(), X.strip())) {
            laser.bridge.start();
            until(() -> laser.message().contains("is also that of a device of the family mt2"));
            cell.devices.clear();
            Rig.until(laser.bridge.device(), DeviceState.ONLINE);
        }
    }

    @Test
    void anUnknownDoorAndAnAxisWithoutATargetAreNamed() {
        FakeAxis x = new FakeAxis("x");
        cell.axes.add(x);
        try (Laser laser = new Laser(cell.equipment(), X + "door=shot")) {
            laser.connect();
            laser.sim.move(1, 5);
            laser.sim.move(2, 5);
            // The open door is told on connecting and at the command, and once more if the first look at it is late.
            until(() -> laser.frames(1).size() >= 2 && laser.message().contains("axis 2"));
            assertThat(laser.message())
                    .contains(
                            "the door counts as open: there is no shot",
                            "the target 5 was ignored, because axis.2.target is not set");
            assertThat(x.asked).isEmpty();
        }
    }
}
