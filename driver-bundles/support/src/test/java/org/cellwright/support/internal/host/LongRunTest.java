package org.cellwright.support.internal.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cellwright.api.Caller;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.guard.Guard;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Transport;
import org.cellwright.support.internal.whiteboard.Listeners;
import org.cellwright.support.internal.whiteboard.Patience;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** What would show only after a long time, or at a rare moment. */
@Execution(ExecutionMode.CONCURRENT)
class LongRunTest extends HostFixture {

    LongRunTest() {
        super(Patience.USUAL);
        host.addDriver(echo);
    }

    /** A port that is never there. Its hash code changes with each attempt, as a record's may. */
    private record Absent(List<Long> attempts) implements Transport {
        @Override
        public String syntax() {
            return "absent:";
        }

        @Override
        public boolean handles(String address) {
            return address.startsWith("absent:");
        }

        @Override
        public String line(LinkRequest request) {
            return request.address();
        }

        @Override
        public Link open(LinkRequest request) throws IOException {
            attempts.add(System.nanoTime());
            throw new IOException("it is gone");
        }
    }

    @Test
    void aMissingPortIsNotTriedInASpinAndItsDeviceCanBeReplaced() {
        Absent port = new Absent(new CopyOnWriteArrayList<>());
        host.addTransport(port);
        configure("echo", "a", "absent:");
        until(() -> port.attempts().size() >= 3);
        assertThat(Duration.ofNanos(port.attempts().get(2) - port.attempts().get(0)))
                .isGreaterThanOrEqualTo(Duration.ofMillis(800));

        configure("echo", "a", "echo:1");
        await("a", DeviceState.ONLINE, "");
    }

    @Test
    void aTraceKeepsOnlyTheLatestTraffic() {
        configure("echo", "a", "echo:1");
        Device device = await("a", DeviceState.ONLINE, "");
        IntStream.range(0, 300)
                .forEach(i -> device.run("echo", Map.of("code", 7)).join());

        assertThat(device.trace()).hasSize(500);
    }

    @Test
    void aListenerThatIsFarBehindLosesTheOldestEvents() {
        List<Runnable> deliveries = new ArrayList<>();
        List<Integer> heard = new ArrayList<>();
        Listeners<Consumer<Integer>> listeners = new Listeners<>(deliveries::add);
        listeners.add(heard::add);
        IntStream.rangeClosed(1, 10_500).forEach(i -> listeners.tell(listener -> listener.accept(i)));
        deliveries.forEach(Runnable::run);

        assertThat(heard).hasSize(10_000).startsWith(501).endsWith(10_500);
    }

    @Test
    void guardsKnowOfAStopAtOnceAndCannotRefuseIt() {
        configure("echo", "a", "echo:1");
        Device device = await("a", DeviceState.ONLINE, "");
        List<String> told = new ArrayList<>();
        whiteboard.addGuard(new Guard() {
            @Override
            public void check(Operation operation) {}

            @Override
            public void stopping(String name, Caller caller) {
                told.add(name + " by " + caller);
                throw new IllegalStateException("a defect");
            }
        });

        CompletableFuture<Void> stop = device.as(Caller.named("olga")).stop();

        assertThat(told).containsExactly("a by olga");
        assertThat(stop).succeedsWithin(Duration.ofSeconds(30));
    }
}
