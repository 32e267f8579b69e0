package org.cellwright.web.internal.api;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.cellwright.access.Role;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.marking.Point;
import org.cellwright.api.text.TextFiles;
import org.cellwright.json.DeviceJson;
import org.cellwright.web.internal.Services;
import org.cellwright.web.internal.http.Body;
import org.cellwright.web.internal.http.Call;
import org.cellwright.web.internal.http.Route;
import org.cellwright.web.internal.http.Route.Trait;

/** Marking heads. */
public record HeadRoutes(Services services, Views views, Operations operations) {

    public List<Route> routes() {
        return List.of(
                Route.get("/heads", call -> views.heads()),
                Route.get("/heads/{name}", call -> Views.of(head(call))),
                Readings.of(
                        "/heads/{name}/files",
                        call -> head(call)
                                .files()
                                .thenApply(files ->
                                        files.stream().map(DeviceJson::of).toList())),
                operations
                        .acting("POST", "/heads/{name}/mark", Role.OPERATOR, this::mark)
                        .with(Trait.JSON_BODY),
                operations.acting(
                        "POST",
                        "/heads/{name}/resume",
                        Role.OPERATOR,
                        call -> head(call).resume()),
                operations.acting(
                        "POST",
                        "/heads/{name}/home",
                        Role.OPERATOR,
                        call -> head(call).home()),
                operations.acting(
                        "POST",
                        "/heads/{name}/reset",
                        Role.OPERATOR,
                        call -> head(call).reset()),
                operations.stopping("/heads/{name}/stop", call -> head(call).stop()));
    }

    private CompletableFuture<?> mark(Call call) {
        Body body = call.body().only("file", "variables", "layout", "dryRun");
        MarkRequest request = body.either("file", "layout").equals("file")
                ? MarkRequest.file(body.text("file"), body.texts("variables"))
                : MarkRequest.layout(body.only("layout", "dryRun").list("layout", Body.class, "objects").stream()
                        .map(HeadRoutes::item)
                        .toList());
        return head(call)
                .mark(body.optional("dryRun", body::flag).orElse(false) ? request.asDryRun() : request)
                .finished();
    }

    private static LayoutItem item(Body item) {
        List<Double> at = item.list("at", Double.class, "numbers");
        if (at.size() < 2 || at.size() > 3) {
            throw item.invalid("at", "must be [x, y] or [x, y, z]");
        }
        Point point = new Point(at.get(0), at.get(1), at.size() > 2 ? at.get(2) : 0);
        double angle = item.optional("angle", item::number).orElse(0.0);
        if (item.either("text", "datamatrix").equals("datamatrix")) {
            item.only("datamatrix", "at", "size", "angle", "options");
            return new LayoutItem.DataMatrix(
                    content(item, "datamatrix"), point, item.number("size"), angle, item.texts("options"));
        }
        item.only("text", "at", "height", "width", "angle", "options");
        OptionalDouble width =
                item.optional("width", item::number).map(OptionalDouble::of).orElse(OptionalDouble.empty());
        return new LayoutItem.Text(
                content(item, "text"), point, item.number("height"), width, angle, item.texts("options"));
    }

    /** A head would run through an empty line, and report a mark. */
    private static String content(Body item, String field) {
        if (item.text(field).isEmpty()) {
            throw item.invalid(field, "is empty");
        }
        return TextFiles.compose(item.text(field));
    }

    private MarkingHead head(Call call) {
        return services.equipment().head(call.name()).as(call.caller());
    }
}
