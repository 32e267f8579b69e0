package org.cellwright.support.internal.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.support.internal.host.Saboteur.Way;
import org.cellwright.support.internal.whiteboard.Patience;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Execution(ExecutionMode.CONCURRENT)
class HangingDriverTest extends HostFixture {
    private final Saboteur saboteur = new Saboteur("", Way.HANGS);

    HangingDriverTest() {
        super(new Patience(Duration.ofMinutes(1), Duration.ofSeconds(2), Duration.ofSeconds(2)));
    }

    @AfterEach
    void freeTheThread() {
        saboteur.relent();
    }

    private void install(String method) {
        saboteur.strike(method);
        host.addDriver(saboteur.driver());
        host.configure("a", new DeviceConfiguration("bad", "a", Map.of("port", "echo:1", "address", "1")));
    }

    @ParameterizedTest
    @CsvSource({"family, no driver for the family", "create, has not returned from"})
    void otherDevicesStartMeanwhileAndALateAnswerCounts(String method, String message) {
        install(method);
        configure("sound", "b", "echo:2");

        await("a", DeviceState.MISCONFIGURED, message);
        await("b", DeviceState.ONLINE, "");
        saboteur.relent();
        await("a", DeviceState.ONLINE, "");
    }

    @Test
    void aDriverThatHangsInConnectLosesThePortAndCanBeRemoved() {
        install("connect");

        await("a", DeviceState.OFFLINE, "its line hung in " + Saboteur.class.getName());
        host.removeDriver(saboteur.driver());
        assertThat(transport.open).hasValue(1);
        await("a", DeviceState.MISCONFIGURED, "no driver");
    }

    @Test
    void workInAHungDriverFailsAndItsNeighbourOnTheLineGoesOn() {
        install("writeOutputs");
        host.configure("b", new DeviceConfiguration("bad", "b", Map.of("port", "echo:1", "address", "2")));
        Device hung = await("a", DeviceState.ONLINE, "");
        Device neighbour = await("b", DeviceState.ONLINE, "");

        CellwrightException failure = failure(host.equipment().portOf("a.out1").write(Map.of("a.out1", true)));
        assertThat(failure.reason()).isEqualTo(Reason.INTERNAL);
        assertThat(failure.mayHaveActed()).isTrue();
        assertThat(neighbour.run("echo", Map.of("code", 3)).join()).isEqualTo("got 3");
        assertThat(failure(hung.get("gain")).getMessage()).contains("its line hung");

        saboteur.relent();
        until(() -> !host.equipment().device("a").equals(hung));
        await("a", DeviceState.ONLINE, "");
        assertThat(hung.trace())
                .as("the write that woke up too late")
                .noneMatch(entry -> entry.hex().equals("6F"));
    }

    @Test
    void aDescriptionThatHangsIsLeftOut() {
        install("parameters");
        Device device = await("a", DeviceState.ONLINE, "");

        assertThat(device.parameters()).isEmpty();
        assertThat(failure(device.get("gain")).getMessage()).contains("has not returned from");
        saboteur.relent();
        until(() -> device.parameters().size() == 1);
    }
}
