package org.cellwright.web.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.access.Account;
import org.cellwright.access.Role;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.journal.Journal;
import org.cellwright.json.JsonObject;
import org.cellwright.web.internal.http.Body;
import org.cellwright.web.internal.http.Call;
import org.cellwright.web.internal.http.Gate;
import org.cellwright.web.internal.http.Reply;
import org.cellwright.web.internal.http.Route;
import org.cellwright.web.internal.http.Route.Trait;
import org.eclipse.jetty.http.HttpStatus;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/** The page's files, its session, and the API's description. */
record PageRoutes(Gate gate, Services services) {
    private static final List<String> FOR_SIGNING_IN = List.of("sign-in.js", "base.css", "icon.svg");
    private static final Pattern FILE = Pattern.compile("[\\w-]+(?:/[\\w-]+){0,3}\\.(html|css|js|svg)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        FOR_SIGNING_IN.forEach(name -> routes.add(Route.of("GET", "/page/" + name, Role.VIEWER, call -> file(name))
                .forAnybody()));
        routes.addAll(List.of(
                Route.of("GET", "/sign-in", Role.VIEWER, call -> file("sign-in.html"))
                        .forAnybody(),
                Route.of("GET", "/", Role.VIEWER, this::index).forAnybody(),
                Route.of("GET", "/page/{file*}", Role.VIEWER, call -> file(call.path("file"))),
                Route.get("/openapi.json", call -> description()).with(Trait.SLOW),
                Route.get("/session", call -> session(call.account())),
                Route.of("POST", Route.API + "/session", Role.VIEWER, this::signIn)
                        .forAnybody()
                        .with(Trait.JSON_BODY, Trait.QUIET),
                Route.of(
                                "DELETE",
                                Route.API + "/session",
                                Role.VIEWER,
                                call -> Reply.done().with("Set-Cookie", gate.close(call.request())))
                        .with(Trait.QUIET)));
        return routes;
    }

    private Reply index(Call call) {
        return gate.session(call.request()).isPresent()
                ? file("index.html")
                : Reply.empty(HttpStatus.SEE_OTHER_303).with("Location", "/sign-in");
    }

    private Reply signIn(Call call) {
        Body body = call.body().only("name", "password");
        Account account = gate.check(call.request(), body.text("name"), body.text("password"));
        return Reply.json(session(account)).with("Set-Cookie", gate.open(call.request(), account));
    }

    private JsonObject session(Account account) {
        return new JsonObject()
                .with("name", account.name())
                .with("role", account.role().word())
                .with("station", station());
    }

    /** A journal in trouble keeps nobody from signing in. */
    private String station() {
        try {
            return services.find(Journal.class).map(Journal::station).orElse("");
        } catch (CellwrightException e) {
            return "";
        }
    }

    private static Reply file(String name) {
        Matcher allowed = FILE.matcher(name);
        return Optional.of(name)
                .filter(each -> allowed.matches())
                .flatMap(each -> resource("page/" + each))
                .map(text -> Reply.text(TYPES.get(allowed.group(1)) + "; charset=utf-8", text))
                .orElseThrow(
                        () -> new CellwrightException(Reason.NOT_FOUND, "The page has no file " + Words.quote(name)));
    }

    private static Object description() {
        return new Yaml(new SafeConstructor(new LoaderOptions()))
                .load(resource("openapi.yaml").orElseThrow());
    }

    private static Optional<String> resource(String name) {
        try (InputStream in = PageRoutes.class.getResourceAsStream("/" + name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
