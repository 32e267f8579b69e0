package org.cellwright.web.internal.http;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.cellwright.access.Account;
import org.cellwright.api.Caller;
import org.eclipse.jetty.server.Request;

/** One request that has been let in. */
public final class Call {
    private final Request request;
    private final Route route;
    private final Map<String, String> path;
    private final Query query;
    private final Optional<Account> account;
    private final byte[] content;
    private final Body body;
    private final Arrival arrival;

    Call(
            Request request,
            Route route,
            Map<String, String> path,
            Optional<Account> account,
            byte[] content,
            Arrival arrival) {
        this.arrival = arrival;
        this.request = request;
        this.route = route;
        this.path = path;
        this.account = account;
        this.content = content;
        query = new Query(request, route);
        body = Body.parse(route.is(Route.Trait.FILE_BODY) ? new byte[0] : content);
        if (!route.is(Route.Trait.JSON_BODY)) {
            body.only();
        }
    }

    public Request request() {
        return request;
    }

    public Arrival arrival() {
        return arrival;
    }

    public Route route() {
        return route;
    }

    public String path(String name) {
        return requireNonNull(path.get(name));
    }

    public String name() {
        return path("name");
    }

    public Query query() {
        return query;
    }

    public Body body() {
        return body;
    }

    public byte[] content() {
        return content;
    }

    public Account account() {
        return account.orElseThrow();
    }

    public String user() {
        return account().name();
    }

    public Caller caller() {
        return Caller.named(user());
    }

    /** What is asked, without the query, which never says what to do. */
    public String describe() {
        return (request.getMethod() + " " + request.getHttpURI().getDecodedPath() + " " + body.canonical()).strip();
    }
}
