package org.cellwright.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellwright.access.Accounts;
import org.cellwright.access.AuditLog;
import org.cellwright.access.Role;
import org.cellwright.web.internal.http.Route;
import org.cellwright.web.internal.http.Route.Trait;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Holds the table of routes against the roles and the OpenAPI document. */
class RoutesTest {
    @AutoClose
    private final Bench bench = new Bench();

    @Test
    void everyRouteRefusesLesserRolesBeforeItReachesAnyService() {
        for (Route route : bench.site.routes()) {
            for (String user : List.of("", "viewer", "operator", "admin")) {
                Optional<Role> held = Role.highestOf(List.of(user));
                boolean allowed = route.role()
                        .map(needed ->
                                held.filter(role -> role.includes(needed)).isPresent())
                        .orElse(true);
                String path = route.path().replace("{file*}", "main.js").replaceAll("\\{\\w+}", "1");
                bench.asked.clear();

                int status = bench.send(bench.request(user, route.method().replace("GET", "HEAD"), path, ""))
                        .statusCode();

                if (allowed) {
                    assertThat(status).as("%s by %s", route, user).isNotIn(401, 403, 405, 500);
                } else {
                    assertThat(status).as("%s by %s", route, user).isEqualTo(held.isEmpty() ? 401 : 403);
                    assertThat(bench.asked).isSubsetOf(Accounts.class, AuditLog.class);
                }
            }
        }
    }

    @Test
    void onlySigningInAndHealthNeedNoAccount() {
        assertThat(routes(route -> route.role().isEmpty()))
                .containsExactlyInAnyOrder(
                        "GET /",
                        "GET /sign-in",
                        "GET /page/sign-in.js",
                        "GET /page/base.css",
                        "GET /page/icon.svg",
                        "POST /session",
                        "GET /health");
        assertThat(bench.send(bench.request("", "GET", "/", "")).headers().firstValue("Location"))
                .contains("/sign-in");
        assertThat(bench.send(bench.request("", "GET", "/api/v1/nothing", "")).statusCode())
                .isEqualTo(401);
    }

    @Test
    void aViewerMayReadAndStopAndNothingElse() {
        assertThat(routes(route -> route.is(Trait.STOP)))
                .containsExactlyInAnyOrder(
                        "POST /stop",
                        "POST /cells/{name}/stop",
                        "POST /devices/{name}/stop",
                        "POST /axes/{name}/stop",
                        "POST /heads/{name}/stop",
                        "POST /jobs/{id}/stop",
                        "DELETE /axes/{name}/jogs/{id}");
        assertThat(routes(route -> route.is(Trait.STOP)
                        && (route.is(Trait.SLOW) || !route.role().equals(Optional.of(Role.VIEWER)))))
                .isEmpty();
        assertThat(routes(route -> route.role().equals(Optional.of(Role.VIEWER))
                        && !route.method().equals("GET")
                        && !route.is(Trait.STOP)))
                .containsExactlyInAnyOrder("DELETE /session", "POST /jobs/check", "POST /jobs/preview");
        assertThat(routes(route -> route.role().equals(Optional.of(Role.ADMIN))))
                .containsExactlyInAnyOrder(
                        "PUT /devices/{name}/parameters/{parameter}",
                        "POST /devices/{name}/actions/{action}",
                        "PUT /axes/{name}/position");
    }

    @Test
    void whatChangesAnythingIsLogged() {
        assertThat(routes(route -> route.is(Trait.QUIET) && !route.method().equals("GET")))
                .containsExactlyInAnyOrder(
                        "POST /session",
                        "DELETE /session",
                        "POST /jobs/check",
                        "POST /jobs/preview",
                        "POST /uploads",
                        "POST /axes/{name}/jogs/{id}/renew");
    }

    @Test
    void theOpenApiDocumentHasEveryRouteWithItsRoleParametersAndBody() throws IOException {
        JsonNode document = new ObjectMapper()
                .readTree(bench.call("GET", "/openapi.json", "").body());
        List<String> described = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
            for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
                if (!method.getKey().equals("parameters")) {
                    JsonNode operation = method.getValue();
                    Set<String> takes = new TreeSet<>();
                    Stream.of(path.getValue(), operation)
                            .flatMap(level -> level.path("parameters").valueStream())
                            .map(reference ->
                                    document.at(reference.get("$ref").asText().substring(1)))
                            .forEach(parameter -> takes.add(parameter.get("in").asText() + ":"
                                    + parameter.get("name").asText()));
                    operation.at("/requestBody/content").fieldNames().forEachRemaining(takes::add);
                    String role = operation.get("x-role").asText();
                    assertThat(operation.has("security")).isEqualTo(role.equals("none"));
                    described.add(
                            method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey() + " " + role + " " + takes);
                }
            }
        }

        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(bench.site.routes().stream()
                        .filter(route -> !route.path().matches("/|/sign-in|/page/.*"))
                        .map(RoutesTest::describe)
                        .toList());
        assertThat(document.findValuesAsText("$ref"))
                .allMatch(reference -> document.at(reference.substring(1)).isObject());
    }

    @Test
    void healthNamesAServiceThatIsMissing() {
        HttpResponse<String> health = bench.send(bench.request("", "GET", "/health", ""));

        assertThat(health.statusCode()).isEqualTo(503);
        assertThat(health.body()).contains("The Equipment service is not running");
    }

    @Test
    void aSessionEndsAfterTwelveHoursWithoutUse() {
        String cookie = bench.send(
                        bench.request("", "POST", "/api/v1/session", "{\"name\":\"viewer\",\"password\":\"x\"}"))
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .replaceFirst(";.*", "");
        List<Integer> statuses = new ArrayList<>();
        for (int hours : List.of(11, 11, 13)) {
            bench.pass(Duration.ofHours(hours));
            statuses.add(bench.send(bench.request("", "GET", "/", "").header("Cookie", cookie))
                    .statusCode());
        }

        assertThat(statuses).containsExactly(200, 200, 303);
    }

    private static String describe(Route route) {
        Set<String> takes = new TreeSet<>();
        Pattern.compile("\\{(\\w+)}")
                .matcher(route.path())
                .results()
                .forEach(name -> takes.add("path:" + name.group(1)));
        route.query().forEach(name -> takes.add("query:" + name));
        Map.of(
                        Trait.KEYED,
                        "header:Idempotency-Key",
                        Trait.JSON_BODY,
                        "application/json",
                        Trait.FILE_BODY,
                        "application/octet-stream")
                .forEach((trait, word) -> {
                    if (route.is(trait)) {
                        takes.add(word);
                    }
                });
        return route + " " + route.role().map(Role::word).orElse("none") + " " + takes;
    }

    private List<String> routes(Predicate<Route> which) {
        return bench.site.routes().stream()
                .filter(which)
                .map(route -> route.toString().replace(Route.API, ""))
                .toList();
    }
}
