package org.cellwright.shell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Session;
import org.cellwright.api.CellwrightException;
import org.osgi.framework.BundleContext;

/** Tab completion of every command's arguments. */
@Service
public final class NameCompleter implements Completer {
    /** Options that take no value, so that the word after one is an argument. */
    static final Set<String> FLAGS = Set.of(
            "--json",
            "--shell",
            "--random",
            "--no-wait",
            "--relative",
            "--dry-run",
            "--expand",
            "--offline",
            "--semicolon",
            "--datamatrix",
            "--follow",
            "--hex",
            "--force",
            "--yes",
            "--overwrite",
            "--clockwise");

    @Reference
    BundleContext context;

    @Override
    public void completeCandidates(Session session, CommandLine line, List<Candidate> candidates) {
        List<String> words = List.of(line.getArguments());
        if (line.getCursorArgumentIndex() == 0) {
            // Karaf asks about each earlier argument by itself, and completes nothing if one has no candidate.
            candidates.add(new Candidate(words.get(0)));
            return;
        }
        String word = Objects.toString(line.getCursorArgument(), "");
        List<String> before = words.subList(1, Math.min(words.size(), line.getCursorArgumentIndex()));
        complete(new OsgiServices(context), session.resolveCommand(words.get(0)), before, word)
                .forEach(name -> candidates.add(new Candidate(name, !name.endsWith("="))));
    }

    @Override
    public int complete(Session session, CommandLine line, List<String> names) {
        List<Candidate> candidates = new ArrayList<>();
        completeCandidates(session, line, candidates);
        candidates.forEach(candidate -> names.add(candidate.value() + (candidate.complete() ? " " : "")));
        return names.isEmpty() ? -1 : line.getBufferPosition() - line.getArgumentPosition();
    }

    static List<String> complete(Services services, String command, List<String> before, String word) {
        List<String> arguments = new ArrayList<>();
        boolean isValue = false;
        for (String earlier : before) {
            boolean isOption = earlier.startsWith("--");
            if (!isOption && !isValue) {
                arguments.add(earlier);
            }
            isValue = isOption && !FLAGS.contains(earlier) && !earlier.contains("=");
        }
        try {
            return isValue ? List.of() : new Names(services).next(command, arguments, word);
        } catch (CellwrightException | NoClassDefFoundError e) {
            // An unknown device or a missing service has nothing to offer; running the command says why.
            return List.of();
        }
    }
}
