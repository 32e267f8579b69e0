package org.cellwright.journal.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.journal.JobState;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.PartDetails;
import org.cellwright.journal.Reading;

/** A fact as a list of texts, for the spool. A later release must still read these, since it may find them waiting. */
final class FactFields {
    private final Deque<String> fields;

    private FactFields(List<String> fields) {
        this.fields = new ArrayDeque<>(fields);
    }

    static List<String> write(Fact fact) {
        FactFields out = new FactFields(List.of());
        if (fact instanceof Fact.Closed closed) {
            out.put("closed", closed.partKey()).putEnd(closed.end());
        } else if (fact instanceof Fact.Abandoned abandoned) {
            out.put("abandoned", abandoned.partKey()).putEnd(abandoned.end());
        } else if (fact instanceof Fact.Failed failed) {
            out.put("failed", failed.partKey()).putDetails(failed.details()).putEnd(failed.end());
        } else if (fact instanceof Fact.Unasked unasked) {
            out.put("unasked", unasked.partKey(), unasked.time(), unasked.head());
        } else if (fact instanceof Fact.JobChanged job) {
            out.put("job", job.uid(), job.time(), job.job(), job.state().name(), job.user(), job.message());
        }
        return List.copyOf(out.fields);
    }

    static Fact read(List<String> fields) {
        FactFields in = new FactFields(fields);
        String kind = in.text();
        return switch (kind) {
            case "closed" -> new Fact.Closed(in.text(), in.end());
            case "abandoned" -> new Fact.Abandoned(in.text(), in.end());
            case "failed" -> new Fact.Failed(in.text(), in.details(), in.end());
            case "unasked" -> new Fact.Unasked(in.text(), in.time(), in.text());
            case "job" ->
                new Fact.JobChanged(in.text(), in.time(), in.text(), JobState.valueOf(in.text()), in.text(), in.text());
            default ->
                throw new CellwrightException(
                        Reason.STORAGE,
                        "a newer Cellwright has left a record in the spool; run that version, or a later one");
        };
    }

    private FactFields put(Object... values) {
        Stream.of(values).map(String::valueOf).forEach(fields::add);
        return this;
    }

    private void putOptional(Optional<String> text) {
        put(text.isPresent(), text.orElse(""));
    }

    private void putEnd(Fact.End end) {
        put(end.time(), end.outcome().name()).putOptional(end.error());
        put(end.took(), end.readings().size());
        end.readings()
                .forEach(reading -> put(reading.reader(), reading.expected()).putOptional(reading.text()));
    }

    private FactFields putDetails(PartDetails details) {
        put(
                details.user(),
                details.job(),
                details.row(),
                details.recipe(),
                details.recipeHash(),
                details.variables().size());
        details.variables().forEach((name, value) -> put(name, value));
        return put(details.heads().size()).put(details.heads().toArray());
    }

    private String text() {
        return fields.remove();
    }

    private Instant time() {
        return Instant.parse(text());
    }

    private Optional<String> optional() {
        boolean present = Boolean.parseBoolean(text());
        return Optional.of(text()).filter(text -> present);
    }

    private <T> List<T> list(Supplier<T> element) {
        List<T> list = new ArrayList<>();
        for (int left = Integer.parseInt(text()); left > 0; left--) {
            list.add(element.get());
        }
        return list;
    }

    private Fact.End end() {
        return new Fact.End(
                time(),
                Outcome.valueOf(text()),
                optional(),
                Duration.parse(text()),
                list(() -> new Reading(text(), text(), optional())));
    }

    private PartDetails details() {
        return new PartDetails(text(), text(), Integer.parseInt(text()), text(), text(), variables(), list(this::text));
    }

    private Map<String, String> variables() {
        Map<String, String> variables = new LinkedHashMap<>();
        list(() -> Map.entry(text(), text()))
                .forEach(variable -> variables.put(variable.getKey(), variable.getValue()));
        return variables;
    }
}
