package org.cellwright.simulator.gpib.internal;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.BusAdapter;
import org.cellwright.simulator.BusConnector;
import org.cellwright.simulator.Fault;

/** The adapter: its commands, and the bus behind it. */
final class GpibSimulator implements BusAdapter {
    private static final String VERSION = "Cellwright simulated GPIB adapter version 1.0";
    private static final List<String> TERMINATORS = List.of("\r\n", "\r", "\n", "");
    private static final Duration GLANCE = Duration.ofMillis(1);

    private final Bench bench;
    private final HostLines lines;
    private final Map<Setting, Integer> settings = new EnumMap<>(Setting.class);
    private final Map<Integer, BusConnector> instruments = new TreeMap<>();
    private Subscription glance = () -> {};
    private Subscription timeout = () -> {};

    GpibSimulator(Bench bench) {
        this.bench = bench;
        lines = new HostLines(bench, this::command, this::message);
    }

    @Override
    public void connect(int address, BusConnector instrument) {
        if (instruments.putIfAbsent(address, instrument) != null) {
            throw new CellwrightException(
                    Reason.MISCONFIGURED, "Another simulated instrument has the GPIB address " + address);
        }
    }

    @Override
    public void receive(byte[] bytes) {
        lines.take(bytes);
    }

    @Override
    public Map<String, String> state() {
        Map<String, String> state = new LinkedHashMap<>();
        state.put(
                "instruments",
                instruments.keySet().stream().map(String::valueOf).collect(Collectors.joining(",")));
        state.put("srq", Flags.format(isServiceRequested()));
        for (Setting setting : Setting.values()) {
            state.put(setting.word(), Integer.toString(get(setting)));
        }
        return state;
    }

    @Override
    public List<Fault> faults() {
        return List.of();
    }

    private void command(String line) {
        endRead();
        switch (line) {
            case "++ver" -> answer(line, VERSION);
            case "++srq" -> answer(line, isServiceRequested() ? "1" : "0");
            case "++read eoi" -> addressed(line).ifPresent(this::read);
            case "++clr" -> addressed(line).ifPresent(BusConnector::clear);
            case "++spoll" ->
                addressed(line)
                        .map(BusConnector::serialPoll)
                        .orElse(OptionalInt.empty())
                        .ifPresent(status -> answer(line, Integer.toString(status)));
            case "++trg" -> {
                bench.violation("++trg triggers the instrument, which may start a motion");
                addressed(line).ifPresent(BusConnector::trigger);
            }
            default -> setting(line);
        }
    }

    private void setting(String line) {
        String[] words = line.substring(2).split(" ", 2);
        Setting setting = Setting.named(words[0]).orElse(null);
        if (setting == null) {
            bench.violation(Words.quote(line) + " is not a command");
            answer(line, "Unrecognized command");
            return;
        }
        if (words.length == 1) {
            answer(line, Integer.toString(get(setting)));
            return;
        }
        int value = words[1].matches("\\d{1,4}") ? Integer.parseInt(words[1]) : -1;
        if (value < setting.min || value > setting.max) {
            bench.violation(Words.quote(line) + " has a value out of range");
            return;
        }
        settings.put(setting, value);
        if (get(Setting.SAVECFG) == 1) {
            bench.violation(Words.quote(line) + " wears the EEPROM; ++savecfg 0 must come first");
        }
    }

    private void message(String text) {
        endRead();
        addressed(text).ifPresent(instrument -> {
            instrument.listen(bytes(text + TERMINATORS.get(get(Setting.EOS))), get(Setting.EOI) == 1);
            if (get(Setting.AUTO) == 1) {
                read(instrument);
            }
        });
    }

    private Optional<BusConnector> addressed(String line) {
        if (get(Setting.MODE) == 0) {
            bench.violation(Words.quote(line) + " needs ++mode 1");
            return Optional.empty();
        }
        return Optional.ofNullable(instruments.get(get(Setting.ADDR)));
    }

    private void read(BusConnector instrument) {
        instrument.talk();
        restartTimeout();
        collect(instrument);
    }

    private void collect(BusConnector instrument) {
        glance = bench.clock().afterReal(GLANCE, () -> collect(instrument));
        instrument.collect((said, eoi) -> {
            String text = new String(said, StandardCharsets.ISO_8859_1);
            boolean marked = eoi && get(Setting.EOT_ENABLE) == 1;
            bench.reply(bytes("++read eoi"), bytes(marked ? text + (char) get(Setting.EOT_CHAR) : text));
            if (eoi) {
                endRead();
            } else {
                restartTimeout();
            }
        });
    }

    private void restartTimeout() {
        timeout.close();
        timeout = bench.clock().afterReal(Duration.ofMillis(get(Setting.READ_TMO_MS)), this::endRead);
    }

    private void endRead() {
        glance.close();
        timeout.close();
    }

    private boolean isServiceRequested() {
        return instruments.values().stream().anyMatch(BusConnector::requestsService);
    }

    private int get(Setting setting) {
        return settings.getOrDefault(setting, setting.initial);
    }

    private void answer(String command, String answer) {
        bench.reply(bytes(command), bytes(answer + "\r\n"));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
