package org.cellwright.simulator.shell.internal;

import java.util.Deque;
import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Simulation;

@Service
@Command(scope = "sim", name = "input", description = "Sets a simulated controller's input.", detailedDescription = """
                Usage: sim:input NAME NUMBER=on|off
                Inputs count from 1. This is the level at the terminal, before any invert.
                Example: sim:input board 1=on""")
public final class SimInput extends SimCommand {
    @Override
    List<String> run(Deque<String> words) {
        Simulation simulation = lab.named(next(words, "simulator"));
        String[] level = next(words, "input").split("=", 2);
        end(words);
        if (level.length < 2) {
            throw invalid(Words.quote(level[0]) + " lacks =on or =off");
        }
        simulation.setInput(
                new ValueType.Whole(1, Integer.MAX_VALUE).convert(level[0]).intValue(), Flags.parse(level[1]));
        return List.of();
    }
}
