package org.cellwright.web.internal.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.cellwright.access.Role;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.TextFiles;
import org.cellwright.api.text.Words;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartQuery;
import org.cellwright.json.JournalJson;
import org.cellwright.web.internal.Services;
import org.cellwright.web.internal.http.Call;
import org.cellwright.web.internal.http.Problem;
import org.cellwright.web.internal.http.Query;
import org.cellwright.web.internal.http.Reply;
import org.cellwright.web.internal.http.Route;
import org.cellwright.web.internal.http.Route.Trait;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;

/** The journal and its counters. Exports have threads of their own, since a slow reader holds one. */
public record JournalRoutes(Services services, Executor exports) {
    private static final int PAGE = 100;
    private static final int LARGEST_PAGE = 1000;

    public List<Route> routes() {
        return Stream.of(
                        Route.of("GET", Route.API + "/journal", Role.VIEWER, this::page)
                                .taking("outcome", "job", "value", "variable", "before", "limit"),
                        Route.of("GET", Route.API + "/journal/export", Role.VIEWER, this::export)
                                .taking("outcome", "job", "value", "variable", "semicolon"),
                        Route.get(
                                "/journal/unresolved",
                                call -> services.journal().unresolved().stream()
                                        .map(JournalJson::of)
                                        .toList()),
                        Route.get("/journal/{id}", this::one),
                        Route.of("POST", Route.API + "/journal/{id}/resolve", Role.OPERATOR, this::resolve)
                                .with(Trait.JSON_BODY),
                        Route.get(
                                "/counters",
                                call -> services.journal().counters().list().stream()
                                        .map(JournalJson::of)
                                        .toList()))
                .map(route -> route.with(Trait.SLOW))
                .toList();
    }

    private Reply page(Call call) {
        int limit =
                call.query().whole("limit", 1, LARGEST_PAGE).map(Long::intValue).orElse(PAGE);
        long before = call.query().whole("before", 1, Long.MAX_VALUE).orElse(Long.MAX_VALUE);
        List<Part> parts = new ArrayList<>(
                services.journal().find(matching(call.query()).before(before).last(limit + 1)));
        Collections.reverse(parts);
        Reply reply =
                Reply.json(parts.stream().limit(limit).map(JournalJson::of).toList());
        if (parts.size() <= limit) {
            return reply;
        }
        String others = call.query().encodedWithout("before");
        return reply.with(
                "Link",
                "<" + Route.API + "/journal?before=" + parts.get(limit - 1).id() + others + ">; rel=\"next\"");
    }

    private Reply export(Call call) {
        Journal journal = services.journal();
        PartQuery query = matching(call.query());
        char separator = call.query().flag("semicolon") ? ';' : ',';
        // While a failure can still be told.
        journal.find(query.first(1));
        Reply.Writer writer = (request, response, end) -> exports.execute(() -> {
            try {
                OutputStream out = Content.Sink.asOutputStream(response);
                journal.export(query, separator, out);
                out.close();
                end.succeeded();
            } catch (IOException | RuntimeException e) {
                // The connection is cut, so that a part of the file never looks like the whole.
                end.failed(e);
            }
        });
        return new Reply(
                HttpStatus.OK_200,
                Map.of(
                        "Content-Type",
                        "text/csv; charset=utf-8",
                        "Content-Disposition",
                        "attachment; filename=\"journal.csv\""),
                writer);
    }

    private Object one(Call call) {
        long id = Numbers.parseWhole(call.path("id"));
        return services.journal().find(PartQuery.all().withId(id)).stream()
                .map(JournalJson::of)
                .findFirst()
                .orElseThrow(() -> new CellwrightException(Reason.NOT_FOUND, "There is no part " + id));
    }

    private Reply resolve(Call call) {
        Outcome outcome = Outcome.parseDecision(call.body().only("outcome").text("outcome"));
        return Reply.json(
                JournalJson.of(services.journal().resolve(Numbers.parseWhole(call.path("id")), outcome, call.user())));
    }

    private static PartQuery matching(Query query) {
        Map<String, String> variables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String variable : query.all("variable")) {
            String[] pair = variable.split("=", 2);
            if (pair.length < 2 || variables.put(pair[0], TextFiles.compose(pair[1])) != null) {
                throw Problem.invalid(
                        "variable: " + Words.quote(variable) + " is not NAME=value, or its name is given twice");
            }
        }
        PartQuery named = PartQuery.all().withVariables(variables);
        PartQuery ended =
                query.value("outcome", Outcome::parse).map(named::withOutcome).orElse(named);
        PartQuery ofJob = query.text("job").map(ended::withJob).orElse(ended);
        return query.value("value", TextFiles::compose).map(ofJob::withValue).orElse(ofJob);
    }
}
