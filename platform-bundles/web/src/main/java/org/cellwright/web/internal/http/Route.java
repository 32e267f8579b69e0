package org.cellwright.web.internal.http;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.access.Role;

/**
 * One method on one path. By default it changes something, is logged, and takes neither a body nor a query.
 *
 * @param path with {@code {name}} for a segment, and {@code {name*}} for the rest
 * @param role empty for the few routes that need no account
 * @param query the parameters that it takes
 */
public record Route(
        String method, String path, Optional<Role> role, Set<Trait> traits, Set<String> query, Handler handler) {
    public static final String API = "/api/v1";

    /** Must not block, unless the route is {@link Trait#SLOW} or {@link Trait#HEAVY}. */
    public interface Handler {
        CompletableFuture<Reply> handle(Call call);
    }

    /** How a route differs from the default. */
    public enum Trait {
        /** It is not logged: it changes nothing, or only keeps going what has been logged. */
        QUIET,
        /** It reads no body, is refused for no mistake in its query, and is logged only afterwards. */
        STOP,
        /** It may wait for the journal or a file, and so runs on a thread that no stop needs. */
        SLOW,
        /** It may compute for a minute, and so runs on a thread that nothing else needs. */
        HEAVY,
        JSON_BODY,
        FILE_BODY,
        /** It honours an Idempotency-Key. */
        KEYED
    }

    public static Route of(String method, String path, Role role, Function<Call, Reply> handler) {
        return async(method, path, role, call -> CompletableFuture.completedFuture(handler.apply(call)));
    }

    public static Route async(String method, String path, Role role, Handler handler) {
        return new Route(
                method,
                path,
                Optional.of(role),
                method.equals("GET") ? Set.of(Trait.QUIET) : Set.of(),
                Set.of(),
                handler);
    }

    /** Gives JSON to any account. */
    public static Route get(String path, Function<Call, Object> value) {
        return of("GET", API + path, Role.VIEWER, call -> Reply.json(value.apply(call)));
    }

    public Route with(Trait... more) {
        return new Route(
                method,
                path,
                role,
                Stream.concat(traits.stream(), Stream.of(more)).collect(Collectors.toSet()),
                query,
                handler);
    }

    public Route taking(String... names) {
        return new Route(method, path, role, traits, Set.of(names), handler);
    }

    public Route forAnybody() {
        return new Route(method, path, Optional.empty(), traits, query, handler);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The values of the path's names, if these decoded segments are this route's. */
    Optional<Map<String, String>> match(List<String> segments) {
        String[] pattern = path.substring(1).split("/", -1);
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < Math.min(pattern.length, segments.size()); i++) {
            if (pattern[i].endsWith("*}")) {
                values.put(pattern[i].replaceAll("[{*}]", ""), String.join("/", segments.subList(i, segments.size())));
                return Optional.of(values);
            } else if (pattern[i].startsWith("{") && !segments.get(i).isEmpty()) {
                values.put(pattern[i].replaceAll("[{}]", ""), segments.get(i));
            } else if (!pattern[i].equals(segments.get(i))) {
                return Optional.empty();
            }
        }
        return pattern.length == segments.size() ? Optional.of(values) : Optional.empty();
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
