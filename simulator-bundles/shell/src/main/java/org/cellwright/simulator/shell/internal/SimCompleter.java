package org.cellwright.simulator.shell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Session;
import org.cellwright.api.CellwrightException;
import org.cellwright.simulator.Simulation;

/** Completes the names of simulators and of their faults. */
@Service
public final class SimCompleter implements Completer {
    @Reference
    SimLab lab;

    @Override
    public void completeCandidates(Session session, CommandLine line, List<Candidate> candidates) {
        List<String> words = List.of(line.getArguments());
        int at = Math.min(words.size(), line.getCursorArgumentIndex());
        // Karaf asks about each earlier argument by itself, and completes nothing if one has no candidate.
        List<String> names = at == 0 ? words : names(session.resolveCommand(words.get(0)), words.subList(1, at));
        String word = Objects.toString(line.getCursorArgument(), "");
        names.stream().filter(name -> name.startsWith(word)).forEach(name -> candidates.add(new Candidate(name, true)));
    }

    @Override
    public int complete(Session session, CommandLine line, List<String> names) {
        List<Candidate> candidates = new ArrayList<>();
        completeCandidates(session, line, candidates);
        candidates.forEach(candidate -> names.add(candidate.value() + " "));
        return names.isEmpty() ? -1 : line.getBufferPosition() - line.getArgumentPosition();
    }

    List<String> names(String command, List<String> before) {
        List<String> words =
                before.stream().filter(word -> !word.startsWith("--")).toList();
        if (words.isEmpty()) {
            return lab.all().stream().map(Simulation::device).toList();
        }
        try {
            return command.equals("sim:fault") && words.size() == 1
                    ? List.copyOf(lab.named(words.get(0)).faults().keySet())
                    : List.of();
        } catch (CellwrightException unknownSimulator) {
            return List.of();
        }
    }
}
