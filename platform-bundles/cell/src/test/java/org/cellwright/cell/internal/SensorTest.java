package org.cellwright.cell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.cellwright.api.Subscription;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineStatus;
import org.cellwright.cell.InterlockStatus;
import org.junit.jupiter.api.Test;

class SensorTest {
    private final AtomicLong now = new AtomicLong();
    private LineStatus line = reading(0);

    private final IoPort port = (IoPort) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {IoPort.class},
            (proxy, method, arguments) -> switch (method.getName()) {
                case "line" -> line;
                case "watch" -> (Subscription) () -> {};
                default -> "io";
            });

    private final Sensor sensor = new Sensor(port, "door", Inventory.EMPTY, now::get);

    private static LineStatus reading(long second) {
        return new LineStatus("door", LineStatus.Direction.INPUT, 1, Optional.of(true), Instant.ofEpochSecond(second));
    }

    @Test
    void theReadingThatWasThereBeforeTheWatchIsNotBelieved() {
        assertThat(sensor.verdict(false).state()).isEqualTo(InterlockStatus.State.UNREAD);
    }

    @Test
    void aReadingThatAgesFirstRefusesStartsAndThenCountsAsOpen() {
        line = reading(-3600);
        assertThat(sensor.verdict(false).state()).isEqualTo(InterlockStatus.State.CLOSED);
        now.set(Sensor.FRESH.toNanos() + 1);
        assertThat(sensor.verdict(false).state()).isEqualTo(InterlockStatus.State.UNREAD);
        now.set(Sensor.SILENT.toNanos() + 1);
        assertThat(sensor.verdict(false).state()).isEqualTo(InterlockStatus.State.UNKNOWN);
        line = reading(1);
        assertThat(sensor.verdict(false).state()).isEqualTo(InterlockStatus.State.CLOSED);
    }
}
