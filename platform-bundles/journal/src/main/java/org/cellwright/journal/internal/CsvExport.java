package org.cellwright.journal.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.cellwright.journal.PartQuery;
import org.cellwright.journal.Reading;

/** Writes parts as CSV, a page at a time. A first pass finds the variables, each of which gets a column. */
final class CsvExport {
    private static final List<String> COLUMNS = List.of(
            "id",
            "time",
            "station",
            "user",
            "job",
            "row",
            "recipe",
            "recipeHash",
            "heads",
            "outcome",
            "resolvedBy",
            "error",
            "durationMs",
            "verified",
            "read");

    private final Journal journal;
    private final PartQuery query;
    private final String separator;
    private final Pattern formulaWithin;
    private final Set<String> variables = new TreeSet<>(Comparator.comparing(PartSearch::key));

    CsvExport(Journal journal, PartQuery query, char separator) {
        if (separator != ',' && separator != ';') {
            throw new CellwrightException(Reason.INVALID_INPUT, "The separator must be a comma or a semicolon");
        }
        this.journal = journal;
        this.query = query.first(1000);
        this.separator = String.valueOf(separator);
        // A spreadsheet that expects the other separator ignores our quotes, and begins a cell at these places.
        this.formulaWithin = Pattern.compile("[" + (separator == ',' ? ';' : ',') + "\\r\\n](?=[ \"]*+[=+@-])");
    }

    long writeTo(OutputStream stream) throws IOException {
        long last = query.afterId();
        for (List<Part> page = page(last); !page.isEmpty(); page = page(last)) {
            page.forEach(part -> variables.addAll(part.variables().keySet()));
            last = page.get(page.size() - 1).id();
            // Writes nothing, but lets a stream that has been cancelled say so.
            stream.flush();
        }
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write('\uFEFF');
        out.write(line(Stream.concat(COLUMNS.stream(), variables.stream().map(this::heading))));
        long written = 0;
        long after = query.afterId();
        while (after < last) {
            List<Part> page = page(after);
            for (Part part : page) {
                if (part.id() <= last) {
                    out.write(line(cells(part)));
                    written++;
                }
            }
            after = page.isEmpty() ? last : page.get(page.size() - 1).id();
        }
        out.flush();
        return written;
    }

    private List<Part> page(long after) {
        return journal.find(query.after(after));
    }

    private String heading(String variable) {
        return variable.matches("\\p{L}[\\p{L}_]*") ? variable : text(variable);
    }

    private Stream<String> cells(Part part) {
        if (!variables.containsAll(part.variables().keySet())) {
            throw new CellwrightException(Reason.BUSY, "Part " + part.id() + " changed during the export; try again");
        }
        PartDetails details = part.details();
        Map<String, String> values = new TreeMap<>(Comparator.comparing(PartSearch::key));
        values.putAll(part.variables());
        return Stream.concat(
                Stream.of(
                        Long.toString(part.id()),
                        part.time().toString(),
                        text(part.station()),
                        text(details.user()),
                        text(details.job()),
                        Integer.toString(details.row()),
                        text(details.recipe()),
                        text(details.recipeHash()),
                        text(String.join(" ", details.heads())),
                        part.outcome().word(),
                        text(part.resolvedBy().orElse("")),
                        text(part.error().orElse("")),
                        part.duration()
                                .map(took -> Long.toString(took.toMillis()))
                                .orElse(""),
                        readings(part, Reading::result),
                        text(readings(part, reading -> reading.text().orElse("")))),
                variables.stream().map(name -> text(values.getOrDefault(name, ""))));
    }

    private static String readings(Part part, Function<Reading, String> shown) {
        return part.readings().stream().map(shown).collect(Collectors.joining(" | "));
    }

    /** Behind a tab, a spreadsheet sees neither a formula nor a number nor a date. */
    private String text(String value) {
        return value.isEmpty()
                ? ""
                : "\"\t" + formulaWithin.matcher(value).replaceAll("$0\t").replace("\"", "\"\"") + '"';
    }

    private String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(separator, "", "\r\n"));
    }
}
