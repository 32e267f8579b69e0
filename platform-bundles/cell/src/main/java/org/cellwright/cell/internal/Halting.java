package org.cellwright.cell.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;

/** Stops several devices at once, and gathers what could not be halted. */
final class Halting {
    private Halting() {}

    /** Every device is told before any is waited for, whatever another does. */
    static List<CompletableFuture<Void>> stop(List<Device> devices, Caller caller) {
        return devices.stream()
                // One that never ran has nothing to halt.
                .filter(device -> device.status().state() != DeviceState.MISCONFIGURED)
                .map(device -> stop(device, caller))
                .toList();
    }

    private static CompletableFuture<Void> stop(Device device, Caller caller) {
        return CompletableFuture.completedFuture(device)
                .thenCompose(each -> each.as(caller).stop())
                .exceptionally(thrown -> {
                    CellwrightException failure = CellwrightException.from(thrown);
                    throw failure.getMessage().startsWith(device.name()) ? failure : failure.at(device.name());
                });
    }

    /** Completes when all have ended, and fails with every failure's sentence. */
    static CompletableFuture<Void> all(List<CompletableFuture<Void>> steps) {
        return CompletableFuture.allOf(steps.toArray(CompletableFuture<?>[]::new))
                .exceptionally(any -> {
                    List<CellwrightException> failures = steps.stream()
                            .filter(CompletableFuture::isCompletedExceptionally)
                            .map(step -> step.handle((done, thrown) -> CellwrightException.from(thrown))
                                    .join())
                            .toList();
                    throw new CellwrightException(
                            failures.get(0).reason(),
                            "nothing starts until cell:reset, but "
                                    + failures.stream()
                                            .map(CellwrightException::getMessage)
                                            .collect(Collectors.joining("; ")),
                            true);
                });
    }
}
