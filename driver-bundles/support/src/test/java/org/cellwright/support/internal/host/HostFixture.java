package org.cellwright.support.internal.host;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.awaitility.Awaitility;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.support.internal.whiteboard.Patience;
import org.cellwright.support.internal.whiteboard.Whiteboard;
import org.junit.jupiter.api.AfterEach;

/** A host with an echoing transport and a sound device, {@code good}, which no test may disturb. */
abstract class HostFixture {
    final Whiteboard whiteboard;
    final EchoBus transport = new EchoBus();
    final DeviceDriver echo = new EchoBus.EchoDriver("echo", false);
    final DeviceHost host;
    private final Device good;

    HostFixture(Patience patience) {
        whiteboard = new Whiteboard(Clock.systemUTC(), patience);
        host = new DeviceHost(whiteboard, new Registry() {
            @Override
            public <S> Subscription register(Class<S> type, S service, Map<String, String> properties) {
                return () -> {};
            }
        });
        host.addTransport(transport);
        host.addDriver(new EchoBus.EchoDriver("sound", false));
        configure("sound", "good", "echo:good");
        good = await("good", DeviceState.ONLINE, "");
    }

    @AfterEach
    void theSoundDeviceStillWorksAndClosingFreesEveryLink() {
        try {
            assertThat(good.run("echo", Map.of("code", 7)).join()).isEqualTo("got 7");
            assertThat(good.statistics().reconnections()).isZero();
        } finally {
            host.close();
            whiteboard.close();
        }
        assertThat(transport.open).hasValue(0);
    }

    final void configure(String family, String name, String port) {
        host.configure(name, new DeviceConfiguration(family, name, Map.of("port", port, "replyTimeout", "400ms")));
    }

    final Device await(String name, DeviceState state, String words) {
        AtomicReference<Device> found = new AtomicReference<>();
        until(() -> host.equipment().devices().stream()
                .filter(device -> device.name().equals(name))
                .peek(found::set)
                .map(Device::status)
                .anyMatch(status -> status.state() == state && status.message().contains(words)));
        return requireNonNull(found.get());
    }

    static void until(BooleanSupplier condition) {
        Awaitility.await()
                .dontCatchUncaughtExceptions()
                .pollInterval(2, TimeUnit.MILLISECONDS)
                .atMost(60, TimeUnit.SECONDS)
                .until(condition::getAsBoolean);
    }

    static CellwrightException failure(CompletableFuture<?> work) {
        return work.orTimeout(60, TimeUnit.SECONDS)
                .handle((value, thrown) -> CellwrightException.from(requireNonNull(thrown, "it succeeded")))
                .join();
    }
}
