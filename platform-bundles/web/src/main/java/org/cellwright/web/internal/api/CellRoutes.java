package org.cellwright.web.internal.api;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.cellwright.access.Role;
import org.cellwright.cell.Cells;
import org.cellwright.json.CellJson;
import org.cellwright.web.internal.Services;
import org.cellwright.web.internal.http.Call;
import org.cellwright.web.internal.http.Reply;
import org.cellwright.web.internal.http.Route;

/** Cells, and the stop of everything. */
public record CellRoutes(Services services, Views views, Operations operations) {

    public List<Route> routes() {
        return List.of(
                Route.get("/cells", call -> views.cells()),
                Route.get("/cells/{name}", call -> CellJson.of(services.cells().status(call.name()))),
                operations.stopping(
                        "/cells/{name}/stop", call -> services.cells().stop(call.name(), call.caller())),
                operations.stopping("/stop", this::stopAll),
                reset("/cells/{name}/reset", call -> services.cells().reset(call.name(), call.caller())),
                reset("/reset", call -> services.cells().resetAll(call.caller())));
    }

    /** While the cells are being restarted, the devices can still be stopped. */
    private CompletableFuture<?> stopAll(Call call) {
        return services.find(Cells.class)
                .map(cells -> cells.stopAll(call.caller()))
                .orElseGet(() -> CompletableFuture.allOf(services.equipment().devices().stream()
                        .map(device -> device.as(call.caller()).stop())
                        .toArray(CompletableFuture<?>[]::new)));
    }

    /** Not on a queue: a reset that waited could undo a stop that came after it. */
    private static Route reset(String path, Consumer<Call> reset) {
        return Route.of("POST", Route.API + path, Role.OPERATOR, call -> {
            call.arrival().refuseIfOvertaken();
            reset.accept(call);
            return Reply.done();
        });
    }
}
