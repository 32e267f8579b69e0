package org.cellwright.shell.internal.device;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.equipment.PortProbe;
import org.cellwright.api.text.Words;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.CellCommand;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.VerbatimParser;
import org.jspecify.annotations.Nullable;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "device",
        name = "probe",
        description = "Finds out which controller is on a port.",
        detailedDescription = """
                Usage: device:probe PORT [--family FAMILY] [KEY=value...]
                Sends each driver's queries in turn, after a warning and a yes.
                Example: device:probe COM3 baud=9600""")
public final class DeviceProbe extends CellCommand {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w./:=@+-]+");

    @Option(name = "--family", description = "Try this family only.")
    @Nullable
    String family;

    @Option(name = "--yes", description = "Go on after the warning without asking.")
    boolean yes;

    @Override
    protected void run(Call call) {
        String port = call.args().next("port");
        if (port.regionMatches(true, 0, "port=", 0, 5)) {
            port = port.substring(5);
        }
        Map<String, String> settings = settings(port, call.args());
        PortProbe probe = call.services().get(PortProbe.class);
        List<String> families = families(probe.families());

        call.println("Warning: this opens " + port + " and sends it the identifying queries of: "
                + String.join(", ", families) + ".");
        call.println("They change nothing on those controllers. Another device may take them for commands, and");
        call.println("move, switch or fire. Go on only if you know what the port leads to and nobody can be hurt.");
        if (!yes) {
            call.confirm("Send them?", "--yes");
        }

        PortProbe.Found found = firstToAnswer(call, probe, settings, families)
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_FOUND,
                        "None of " + String.join(", ", families)
                                + " answered; check the cable and the power, or try another baud=RATE"));
        call.println("Found " + found.family()
                + (found.identity().isEmpty() ? "" : " (" + Listing.text(found.identity()) + ")")
                + ". To add it, under a name of your choice:");
        call.println("device:add " + found.family() + " NAME "
                + settings.entrySet().stream()
                        .map(setting -> quoted(setting.getKey() + "=" + setting.getValue()))
                        .collect(Collectors.joining(" ")));
    }

    private static Map<String, String> settings(String port, Args args) {
        Map<String, String> settings = new LinkedHashMap<>(Map.of("port", port));
        args.assignments().forEach((key, value) -> {
            if (key.equalsIgnoreCase("port")) {
                throw args.invalid("The port is given twice");
            }
            settings.put(key, value);
        });
        return settings;
    }

    private List<String> families(List<String> known) {
        String wanted = family;
        List<String> chosen = wanted == null
                ? known
                : known.stream().filter(wanted::equalsIgnoreCase).toList();
        if (chosen.isEmpty()) {
            throw new CellwrightException(
                    Reason.NOT_FOUND,
                    wanted == null
                            ? "No installed driver can probe; see device:drivers"
                            : Words.quote(wanted) + " cannot be probed for; " + Words.suggest(wanted, known));
        }
        return chosen;
    }

    /** One request per family, so that Ctrl-C withholds the queries of those that are left. */
    private static Optional<PortProbe.Found> firstToAnswer(
            Call call, PortProbe probe, Map<String, String> settings, List<String> families) {
        int refusals = 0;
        for (String each : families) {
            call.progress("Trying " + each);
            try {
                Optional<PortProbe.Found> found = call.ask(() -> probe.probe(settings, List.of(each)));
                if (found.isPresent()) {
                    return found;
                }
            } catch (CellwrightException e) {
                if (e.reason() != Reason.INVALID_INPUT || ++refusals == families.size()) {
                    throw e;
                }
                call.println("Passed over " + each + ": " + e.getMessage());
            }
        }
        return Optional.empty();
    }

    private static String quoted(String word) {
        return NEEDS_NO_QUOTES.matcher(word).matches() ? word : "'" + word.replace("'", "'\"'\"'") + "'";
    }
}
