package org.cellwright.simulator.shell.internal;

import java.util.Deque;
import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;

@Service
@Command(
        scope = "sim",
        name = "fault",
        description = "Makes something go wrong in a simulator.",
        detailedDescription = """
                Usage: sim:fault NAME FAULT [ARGUMENT=value...]
                sim:list NAME lists the faults.
                Example: sim:fault table delay-reply by=2s""")
public final class SimFault extends SimCommand {
    @Override
    List<String> run(Deque<String> words) {
        lab.named(next(words, "simulator")).inject(next(words, "fault"), assignments(words));
        return List.of();
    }
}
