package org.cellwright.web.internal.api;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.access.Role;
import org.cellwright.api.io.IoPort;
import org.cellwright.json.DeviceJson;
import org.cellwright.web.internal.Services;
import org.cellwright.web.internal.http.Call;
import org.cellwright.web.internal.http.Route;
import org.cellwright.web.internal.http.Route.Trait;

/** Inputs and outputs. */
public record LineRoutes(Services services, Views views, Operations operations, PortReadings ports) {
    private static final int LONGEST_PULSE_MILLIS = 3_600_000;

    public List<Route> routes() {
        return List.of(
                Readings.of("/io", call -> fresh(services.equipment().ioPorts()).thenApply(read -> views.lines())),
                Readings.of("/io/{name}", this::one),
                operations
                        .acting("PUT", "/io/{name}", Role.OPERATOR, this::write)
                        .with(Trait.JSON_BODY),
                operations
                        .acting("POST", "/io/{name}/pulse", Role.OPERATOR, this::pulse)
                        .with(Trait.JSON_BODY));
    }

    private CompletableFuture<Object> one(Call call) {
        IoPort port = port(call);
        return fresh(List.of(port)).thenApply(read -> DeviceJson.of(port.device(), port.line(call.name())));
    }

    private CompletableFuture<?> write(Call call) {
        return port(call).write(Map.of(call.name(), call.body().only("value").flag("value")));
    }

    private CompletableFuture<?> pulse(Call call) {
        return port(call)
                .pulse(
                        call.name(),
                        Duration.ofMillis(call.body().only("durationMs").whole("durationMs", 1, LONGEST_PULSE_MILLIS)));
    }

    private CompletableFuture<Void> fresh(List<IoPort> some) {
        return CompletableFuture.allOf(some.stream().map(ports::refresh).toArray(CompletableFuture<?>[]::new));
    }

    private IoPort port(Call call) {
        return services.equipment().portOf(call.name()).as(call.caller());
    }
}
