package org.cellwright.simulator.shell.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.table.ShellTable;
import org.cellwright.simulator.Simulation;

@Service
@Command(
        scope = "sim",
        name = "list",
        description = "Lists the running simulators, or shows one.",
        detailedDescription = """
                Usage: sim:list [NAME]
                With a name it shows that simulator's state, violations and faults.
                Example: sim:list table""")
public final class SimList extends SimCommand {
    @Option(name = "--json", description = "Print one JSON array and nothing else.")
    boolean json;

    @Override
    boolean option(String name, Supplier<String> value) {
        json |= name.equals("--json");
        return name.equals("--json");
    }

    @Override
    List<String> run(Deque<String> words) {
        boolean one = !words.isEmpty();
        List<Simulation> chosen = one ? List.of(lab.named(words.remove())) : lab.all();
        end(words);
        if (json) {
            return List.of(json(chosen));
        }
        List<String> lines = new ArrayList<>(table(chosen));
        if (one) {
            Simulation simulation = chosen.get(0);
            lines.add("State");
            simulation.state().forEach((name, value) -> lines.add("  " + name + " = " + value));
            lines.add("Violations");
            simulation.violations().forEach(violation -> lines.add("  " + violation));
            lines.add("Faults for sim:fault");
            simulation.faults().forEach((name, description) -> lines.add("  " + name + ": " + description));
        }
        return lines;
    }

    private List<String> table(List<Simulation> simulations) {
        ShellTable table = new ShellTable().forceAscii();
        List.of("name", "family", "address", "connected", "served", "violations")
                .forEach(table::column);
        for (Simulation each : simulations) {
            table.addRow()
                    .addContent(
                            each.device(),
                            each.family(),
                            each.address(),
                            each.connected() ? "yes" : "no",
                            lab.servedAt(each).orElse(""),
                            each.violations().size());
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        table.print(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        return bytes.toString(StandardCharsets.UTF_8)
                .lines()
                .map(String::stripTrailing)
                .toList();
    }

    private String json(List<Simulation> simulations) {
        StringWriter text = new StringWriter();
        JsonFactory ascii =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator out = ascii.createGenerator(text)) {
            out.writeStartArray();
            for (Simulation each : simulations) {
                out.writeStartObject();
                out.writeStringField("name", each.device());
                out.writeStringField("family", each.family());
                out.writeStringField("address", each.address());
                out.writeBooleanField("connected", each.connected());
                out.writeStringField("served", lab.servedAt(each).orElse(null));
                write(out, "state", each.state());
                String[] violations = each.violations().toArray(String[]::new);
                out.writeFieldName("violations");
                out.writeArray(violations, 0, violations.length);
                write(out, "faults", each.faults());
                out.writeEndObject();
            }
            out.writeEndArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // The one control character that JSON leaves bare, and that printing would spell out.
        return text.toString().replace("\177", "\\u007F");
    }

    private static void write(JsonGenerator out, String name, Map<String, String> values) throws IOException {
        out.writeObjectFieldStart(name);
        for (Map.Entry<String, String> value : values.entrySet()) {
            out.writeStringField(value.getKey(), value.getValue());
        }
        out.writeEndObject();
    }
}
