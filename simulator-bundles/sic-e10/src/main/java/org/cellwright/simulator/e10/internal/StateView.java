package org.cellwright.simulator.e10.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.cellwright.api.text.Flags;

/** What a person standing at the machine could find out, by name. */
final class StateView {
    private static final int SHOWN = 20;

    private final Machine machine;
    private final Map<String, String> state = new LinkedHashMap<>();

    private StateView(Machine machine) {
        this.machine = machine;
    }

    static Map<String, String> of(Machine machine) {
        StateView view = new StateView(machine);
        view.controller();
        view.marks();
        view.head();
        view.settings();
        return view.state;
    }

    private void controller() {
        flag("booting", machine.isBooting());
        flag("cycle", machine.cycle().isPresent());
        flag("paused", machine.cycle().filter(Cycle::isPaused).isPresent());
        flag("held", machine.cycle().filter(Cycle::isHeld).isPresent());
        state.put("errors", String.format("0x%06X", machine.errors));
        state.put("file", machine.memory.loaded().map(MarkingFile::name).orElse(""));
        number("plate", machine.terminals.plate());
        for (int number = 1; number <= Terminals.COUNT; number++) {
            flag("input." + number, machine.terminals.input(number));
            flag("output." + number, machine.output(number));
        }
        number("starts", machine.starts);
    }

    private void marks() {
        long count = machine.marks.count() + (machine.markInProgress().isPresent() ? 1 : 0);
        latest("mark", count, machine.latestMarks(), (key, mark) -> {
            state.put(key + ".text", String.join(" | ", mark.texts()));
            flag(key + ".whole", mark.whole());
            flag(key + ".dryRun", mark.dryRun());
            number(key + ".plate", mark.plate());
        });
    }

    private void head() {
        Head head = machine.head;
        state.put("position", head.position().shown());
        flag("stylusDown", head.isDown());
        latest(
                "impact",
                head.impacts.count(),
                head.impacts.list(),
                (key, impact) -> state.put(key, impact.at().shown() + " force " + impact.force()));
        latest(
                "path",
                head.pathCount(),
                head.paths(),
                (key, path) -> state.put(key, path.stream().map(Point::shown).collect(Collectors.joining(" "))));
    }

    private void settings() {
        Configuration configuration = machine.configuration;
        state.put("machine", configuration.model.name());
        flag("scribing", configuration.model.scribing());
        flag("slave", configuration.slave);
        number("baud.host", configuration.hostBaud);
        number("baud.serial", configuration.serialBaud);
        for (int number = 0; number < Globals.COUNT; number++) {
            if (!configuration.globals.text(number).isEmpty()) {
                state.put("global." + (number + 1), configuration.globals.text(number));
            }
            if (configuration.globals.increment(number) != 0) {
                number("globalIncrement." + (number + 1), configuration.globals.increment(number));
            }
        }
        state.put("files", names(FileKey.MARKING));
        state.put("dotLogos", names(FileKey.DOT_LOGO));
        state.put("vectorLogos", names(FileKey.VECTOR_LOGO));
        for (Protocol protocol : Protocol.values()) {
            state.put(
                    "commands." + protocol.name().toLowerCase(Locale.ROOT),
                    String.join(" ", machine.received.of(protocol)));
        }
    }

    private String names(int kind) {
        return machine.memory.find(new FileKey("", kind)).stream()
                .map(file -> file.getKey().name())
                .collect(Collectors.joining(" "));
    }

    private <T> void latest(String name, long count, List<T> kept, BiConsumer<String, T> show) {
        number(name + "s", count);
        for (int back = Math.min(SHOWN, kept.size()); back > 0; back--) {
            show.accept(name + "." + (count - back + 1), kept.get(kept.size() - back));
        }
    }

    private void flag(String key, boolean on) {
        state.put(key, Flags.format(on));
    }

    private void number(String key, long value) {
        state.put(key, Long.toString(value));
    }
}
