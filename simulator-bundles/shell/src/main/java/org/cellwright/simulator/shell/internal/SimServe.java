package org.cellwright.simulator.shell.internal;

import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.ValueType;
import org.cellwright.simulator.Simulation;
import org.jspecify.annotations.Nullable;

@Service
@Command(
        scope = "sim",
        name = "serve",
        description = "Puts a simulator on a TCP port of 127.0.0.1.",
        detailedDescription = """
                Usage: sim:serve NAME [--family FAMILY [OPTION=value...]] [--port N] [--stop]
                With --family it starts a simulator of that name first. It serves until --stop.
                Example: sim:serve spare --family sms60 speedup=10 --port 4001""")
public final class SimServe extends SimCommand {
    @Option(name = "--family", description = "Start a simulator of this family.")
    @Nullable
    String family;

    @Option(name = "--port", description = "The TCP port.", valueToShowInHelp = "any that is free")
    @Nullable
    String port;

    @Option(name = "--stop", description = "Stop serving. The simulator keeps its state.")
    boolean stop;

    @Override
    boolean option(String name, Supplier<String> value) {
        switch (name) {
            case "--family" -> family = value.get();
            case "--port" -> port = value.get();
            case "--stop" -> stop = true;
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    List<String> run(Deque<String> words) {
        String name = next(words, "simulator");
        if (stop || family == null) {
            end(words);
        }
        if (stop) {
            lab.stopServing(lab.named(name));
            return List.of();
        }
        int number = new ValueType.Whole(0, 65_535)
                .convert(Objects.toString(port, "0"))
                .intValue();
        String options = assignments(words).entrySet().stream()
                .map(option -> option.getKey() + "=" + option.getValue())
                .collect(Collectors.joining("&"));
        Simulation simulation = family == null
                ? lab.named(name)
                : lab.start(family, name, options.isEmpty() ? "sim:" : "sim:?" + options);
        return List.of(lab.serve(simulation, number));
    }
}
