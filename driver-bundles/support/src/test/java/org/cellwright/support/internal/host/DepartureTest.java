package org.cellwright.support.internal.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Caller;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Departure;
import org.cellwright.api.device.DepartureListener;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceListener;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.support.internal.whiteboard.Patience;
import org.cellwright.support.internal.whiteboard.Whiteboard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Execution(ExecutionMode.CONCURRENT)
class DepartureTest extends HostFixture {
    private final CompletableFuture<Departure> announced = new CompletableFuture<>();
    private final CompletableFuture<Void> ready = new CompletableFuture<>();
    private final DepartureListener listener = departure -> {
        announced.complete(departure);
        return ready;
    };
    private final Device device;

    DepartureTest() {
        super(Patience.USUAL);
        host.addDriver(echo);
        configure("echo", "a", "echo:1");
        device = await("a", DeviceState.ONLINE, "");
    }

    @ParameterizedTest
    @CsvSource({
        "driver, its driver is being updated or removed",
        "change, its file has changed",
        "removal, its file has been removed"
    })
    void aDeviceWorksUntilItsUserIsReadyAndOthersComeMeanwhile(String what, String cause) {
        whiteboard.departures().add(listener);
        CompletableFuture<Void> changed = CompletableFuture.runAsync(
                switch (what) {
                    case "driver" -> () -> host.removeDriver(echo);
                    case "change" -> () -> configure("echo", "a", "echo:2");
                    default -> () -> host.unconfigure("a");
                },
                task -> new Thread(task).start());

        Departure departure = announced.join();
        assertThat(departure.cause()).isEqualTo(cause);
        configure("sound", "b", "echo:3");
        await("b", DeviceState.ONLINE, "");
        assertThat(device.run("echo", Map.of("code", 1)).join()).isEqualTo("got 1");
        assertThat(departure.over().toCompletableFuture()).isNotDone();
        assertThat(changed.isDone() && what.equals("driver"))
                .as("the bundle has stopped")
                .isFalse();

        ready.complete(null);
        departure.over().toCompletableFuture().join();
        changed.join();
        assertThat(host.equipment().devices()).doesNotContain(device);
        assertThat(failure(device.get("gain")).reason()).isEqualTo(Reason.STOPPED);
    }

    @Test
    void aListenerThatIsBrokenOrGoneIsNotWaitedFor() {
        whiteboard.departures().add(departure -> {
            throw new NoClassDefFoundError("gone");
        });
        whiteboard.departures().add(listener);
        host.unconfigure("a");
        Departure departure = announced.join();

        whiteboard.departures().remove(listener);
        assertThat(departure.over().toCompletableFuture()).succeedsWithin(Duration.ofSeconds(30));
    }

    @Test
    void aListenerThatIsLateFindsItsFutureCancelled() {
        try (Whiteboard hasty =
                new Whiteboard(Clock.systemUTC(), Patience.USUAL.withDeparture(Duration.ofMillis(50)))) {
            hasty.departures().add(listener);
            hasty.departures()
                    .announce("a", "a test", new CompletableFuture<>())
                    .join();
            until(ready::isCancelled);
        }
    }

    @Test
    void aStopOfADeviceWithoutItsDriverIsHeard() {
        CompletableFuture<String> heard = new CompletableFuture<>();
        whiteboard.devices().add(new DeviceListener() {
            @Override
            public void statusChanged(String name, DeviceStatus status) {}

            @Override
            public void stopRequested(String name, Caller caller) {
                heard.complete(name + " by " + caller);
            }
        });
        host.removeDriver(echo);

        Device absent = host.equipment().device("a").as(Caller.named("olga"));
        assertThat(failure(absent.stop()).reason()).isEqualTo(Reason.MISCONFIGURED);
        assertThat(heard.join()).isEqualTo("a by olga");
    }
}
