package org.cellwright.web.internal.api;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.access.Role;
import org.cellwright.api.device.Device;
import org.cellwright.api.text.Words;
import org.cellwright.json.DeviceJson;
import org.cellwright.web.internal.Services;
import org.cellwright.web.internal.http.Body;
import org.cellwright.web.internal.http.Call;
import org.cellwright.web.internal.http.Problem;
import org.cellwright.web.internal.http.Route;
import org.cellwright.web.internal.http.Route.Trait;

/** Devices, with their parameters, actions and traffic. */
public record DeviceRoutes(Services services, Views views, Operations operations) {

    public List<Route> routes() {
        return List.of(
                Route.get("/devices", call -> views.devices()),
                Route.get("/devices/{name}", call -> Views.of(device(call))),
                operations.stopping("/devices/{name}/stop", call -> device(call).stop()),
                Route.get(
                        "/devices/{name}/parameters",
                        call -> device(call).parameters().stream()
                                .map(Views::of)
                                .toList()),
                Readings.of("/devices/{name}/parameters/{parameter}", this::read),
                operations
                        .acting("PUT", "/devices/{name}/parameters/{parameter}", Role.ADMIN, this::write)
                        .with(Trait.JSON_BODY),
                Route.get(
                        "/devices/{name}/actions",
                        call -> device(call).actions().stream().map(Views::of).toList()),
                operations
                        .acting("POST", "/devices/{name}/actions/{action}", Role.ADMIN, this::run)
                        .with(Trait.JSON_BODY),
                Route.get("/devices/{name}/trace", this::trace).taking("after"));
    }

    private CompletableFuture<Object> read(Call call) {
        Device device = device(call);
        String name = call.path("parameter");
        return device.get(name)
                .thenApply(value -> Views.of(device.parameters().stream()
                                .filter(parameter -> parameter.name().equalsIgnoreCase(name))
                                .findFirst()
                                .orElseThrow())
                        .with("value", value));
    }

    private CompletableFuture<?> write(Call call) {
        Body body = call.body().only("value", "force");
        return device(call)
                .set(
                        call.path("parameter"),
                        value(body, "value"),
                        body.optional("force", body::flag).orElse(false));
    }

    private CompletableFuture<?> run(Call call) {
        Body body = call.body().only("arguments");
        Map<String, Object> arguments = new LinkedHashMap<>();
        body.optional("arguments", body::object)
                .ifPresent(given -> given.names().forEach(name -> arguments.put(name, value(given, name))));
        return device(call).run(call.path("action"), arguments);
    }

    /** So that 5 is "5" to a parameter that takes text, and not "5.0". */
    private static Object value(Body body, String name) {
        Object value = body.scalar(name);
        return value instanceof Double number && number == number.longValue() ? (Object) number.longValue() : value;
    }

    private Object trace(Call call) {
        Instant after = call.query().value("after", DeviceRoutes::time).orElse(Instant.MIN);
        return device(call).trace().stream()
                .filter(entry -> entry.time().isAfter(after))
                .map(DeviceJson::of)
                .toList();
    }

    private static Instant time(String text) {
        try {
            return Instant.parse(text);
        } catch (DateTimeParseException e) {
            throw Problem.invalid("after: " + Words.quote(text) + " is not a time like 2026-01-31T08:00:00Z");
        }
    }

    private Device device(Call call) {
        return services.equipment().device(call.name()).as(call.caller());
    }
}
