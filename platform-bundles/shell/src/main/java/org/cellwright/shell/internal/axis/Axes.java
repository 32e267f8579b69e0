package org.cellwright.shell.internal.axis;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.text.Numbers;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Work;

/** The axes that a command names. */
record Axes(List<MotionAxis> all) {
    /** Finds every axis before anything is asked of the first. */
    static Axes named(Call call, Collection<String> names) {
        Equipment equipment = call.equipment();
        return new Axes(names.stream()
                .map(name -> equipment.axis(name).as(call.caller()))
                .toList());
    }

    /** Such as {@code x = 12.5 mm, y = 40 mm}. */
    String positions() {
        return all.stream().map(axis -> position(axis, axis.status())).collect(Collectors.joining(", "));
    }

    static String position(MotionAxis axis, AxisStatus status) {
        OptionalDouble position = status.position();
        return axis.name() + " = "
                + (position.isPresent() ? Numbers.format(position.getAsDouble()) + " " + axis.unit() : "unknown");
    }

    <T> Work<T> moving(Call call, CompletableFuture<T> end) {
        return new Work<>(end, () -> call.progress(positions()), this::stop);
    }

    /** Asks all to stop at once, and fails, when all have answered, with the names of those that did not. */
    CompletableFuture<Void> stop() {
        Map<String, CompletableFuture<Void>> stops = new LinkedHashMap<>();
        all.forEach(axis -> stops.put(axis.name(), stop(axis)));
        return Work.settled(stops.values()).thenRun(() -> {
            List<CellwrightException> failures = stops.entrySet().stream()
                    .flatMap(stop -> Work.failureOf(stop.getValue()).stream()
                            .map(failure -> failure.at(stop.getKey() + " could not be stopped")))
                    .toList();
            if (!failures.isEmpty()) {
                throw new CellwrightException(
                        failures.get(0).reason(),
                        failures.stream().map(Throwable::getMessage).collect(Collectors.joining("; ")),
                        true);
            }
        });
    }

    private static CompletableFuture<Void> stop(MotionAxis axis) {
        try {
            return axis.stop();
        } catch (RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
    }
}
