package org.cellwright.laserbridge.internal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.Device;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.motion.MotionAxis;

/** Equipment with the given axes, and an input called {@code shut}. */
final class FakeCell {
    final List<MotionAxis> axes = new CopyOnWriteArrayList<>();
    final List<Device> devices = new CopyOnWriteArrayList<>();
    final AtomicInteger watchers = new AtomicInteger();
    volatile LineStatus door = reading(Optional.of(true));

    private final IoPort port = fake(IoPort.class, (self, method, arguments) -> switch (method.getName()) {
        case "line" -> door;
        case "device" -> "board";
        case "equals" -> arguments[0] != null;
        case "watch" -> {
            watchers.incrementAndGet();
            yield (Subscription) watchers::decrementAndGet;
        }
        default -> throw new UnsupportedOperationException(method.getName());
    });

    Equipment equipment() {
        return fake(Equipment.class, (self, method, arguments) -> switch (method.getName()) {
            case "axes" -> axes;
            case "devices" -> devices;
            case "portOf" ->
                Optional.of(port).filter(any -> arguments[0].equals("shut")).orElseThrow(() -> missing(arguments[0]));
            case "axis" ->
                axes.stream()
                        .filter(axis -> axis.name().equals(arguments[0]))
                        .findFirst()
                        .orElseThrow(() -> missing(arguments[0]));
            default -> throw new UnsupportedOperationException(method.getName());
        });
    }

    static LineStatus reading(Optional<Boolean> value) {
        return new LineStatus("shut", LineStatus.Direction.INPUT, 1, value, Instant.now());
    }

    static <T> T fake(Class<T> type, InvocationHandler answers) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, answers));
    }

    private static CellwrightException missing(Object name) {
        return new CellwrightException(Reason.NOT_FOUND, "there is no " + name);
    }
}
