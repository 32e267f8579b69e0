package org.cellwright.web.internal.api;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.access.Role;
import org.cellwright.api.motion.Motion;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.web.internal.Services;
import org.cellwright.web.internal.http.Body;
import org.cellwright.web.internal.http.Call;
import org.cellwright.web.internal.http.Reply;
import org.cellwright.web.internal.http.Route;
import org.cellwright.web.internal.http.Route.Trait;

/** Axes. */
public record AxisRoutes(Services services, Views views, Operations operations, Jogs jogs) {
    private static final String JOG = "/axes/{name}/jogs/{id}";

    public List<Route> routes() {
        return List.of(
                Route.get("/axes", call -> views.axes()),
                Route.get("/axes/{name}", call -> Views.of(axis(call))),
                operations
                        .acting(
                                "POST",
                                "/axes/{name}/move",
                                Role.OPERATOR,
                                call -> axis(call).move(move(call.body())))
                        .with(Trait.JSON_BODY),
                operations
                        .acting("POST", "/moves", Role.OPERATOR, this::moveAll)
                        .with(Trait.JSON_BODY),
                operations.acting(
                        "POST",
                        "/axes/{name}/home",
                        Role.OPERATOR,
                        call -> axis(call).home()),
                operations.stopping("/axes/{name}/stop", call -> axis(call).stop()),
                operations
                        .acting("PUT", "/axes/{name}/position", Role.ADMIN, this::setPosition)
                        .with(Trait.JSON_BODY),
                operations.starting("PUT", JOG, Role.OPERATOR, this::jog).with(Trait.JSON_BODY),
                Route.of("POST", Route.API + JOG + "/renew", Role.OPERATOR, call -> {
                            jogs.renew(jogId(call));
                            return Reply.done();
                        })
                        .with(Trait.QUIET),
                Route.of("DELETE", Route.API + JOG, Role.VIEWER, call -> {
                            jogs.release(jogId(call));
                            return Reply.done();
                        })
                        .with(Trait.STOP));
    }

    private CompletableFuture<?> moveAll(Call call) {
        Body given = call.body().only("moves").object("moves");
        if (given.names().isEmpty()) {
            throw call.body().invalid("moves", "names no axis");
        }
        Map<String, Move> moves = new LinkedHashMap<>();
        given.names().forEach(axis -> moves.put(axis, move(given.object(axis))));
        return services.get(Motion.class).as(call.caller()).move(moves);
    }

    private CompletableFuture<?> setPosition(Call call) {
        return axis(call).setPosition(call.body().only("position").number("position"));
    }

    private CompletableFuture<?> jog(Call call) {
        return jogs.start(jogId(call), axis(call), call.body().only("velocity").number("velocity"));
    }

    private static Move move(Body body) {
        String field = body.only("position", "distance", "speed").either("position", "distance");
        Move move = field.equals("position") ? Move.to(body.number(field)) : Move.by(body.number(field));
        return body.optional("speed", body::number).map(move::atSpeed).orElse(move);
    }

    /** A digest, so that what is remembered of an id is short. */
    private static String jogId(Call call) {
        return RequestKeys.digest(
                (call.name().toLowerCase(Locale.ROOT) + "/" + call.path("id")).getBytes(StandardCharsets.UTF_8));
    }

    private MotionAxis axis(Call call) {
        return services.equipment().axis(call.name()).as(call.caller());
    }
}
