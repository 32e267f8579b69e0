package org.cellwright.driver.e10.internal.options;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.io.LineStatus;
import org.cellwright.driver.e10.internal.binary.Code;
import org.cellwright.driver.e10.internal.binary.Frames;
import org.cellwright.driver.e10.internal.dialog.Dialog;
import org.cellwright.driver.e10.internal.protocol.Command;

/** What the controller has said of its head and of the lines that it uses itself. It may be read from any thread. */
public final class Fittings {
    private final Dialog dialog;
    private final Command<Optional<Machine>> machineQuery;
    private final OptionStore store;
    private volatile Optional<Machine> machine = Optional.empty();

    /** By {@code input 3} or {@code output 4}. */
    private volatile Map<String, String> uses = Map.of();

    /** Whether it last gave no answer about its machine. Asking twice would then only delay a reconnection. */
    private boolean mute;

    public Fittings(Dialog dialog, Frames frames, OptionStore store) {
        this.dialog = dialog;
        this.store = store;
        this.machineQuery = frames.query("machine's data", Code.GET_MACHINE.alone(), Machine.ANSWER_SIZE)
                .then(answer -> Optional.of(Machine.parse(answer.data())));
    }

    /** Only reads. It learns nothing in a protocol, or on a link, that has no way to ask. */
    public void learn() {
        machine = Optional.empty();
        uses = Map.of();
        if (dialog.obstacle(machineQuery).isPresent()) {
            return;
        }
        // A controller that answers none of these can still mark.
        Optional<Optional<Machine>> answer = dialog.tryGlance(machineQuery);
        if (answer.isEmpty() && !mute) {
            answer = dialog.tryGlance(machineQuery);
        }
        mute = answer.isEmpty();
        if (answer.isPresent()) {
            machine = answer.get();
            dialog.tryGlance(store.query(ControlOption.ADVANCED))
                    .ifPresent(advanced -> uses = uses(
                            advanced.flatMap(Advanced::lineUses),
                            dialog.tryGlance(store.query(ControlOption.THIRD_AXIS))
                                    .flatMap(Function.identity())));
        }
    }

    public Optional<Machine> machine() {
        return machine;
    }

    Machine askMachine() {
        return dialog.glance(machineQuery)
                .orElseThrow(() ->
                        new CellwrightException(Reason.DEVICE_ERROR, "the controller did not describe its machine"));
    }

    public Optional<String> ownUse(LineStatus.Direction direction, int number) {
        String kind = direction.name().toLowerCase(Locale.ROOT);
        return Optional.ofNullable(uses.get(kind + " " + number))
                .map(use -> kind + " " + number + " serves as " + use + "; see the parameter " + kind + "." + number
                        + ".use");
    }

    /** Such as {@code input 2 start, output 1 cycle}. */
    public String describeUses() {
        return uses.entrySet().stream()
                .map(use -> use.getKey() + " " + use.getValue())
                .collect(Collectors.joining(", "));
    }

    private static Map<String, String> uses(Optional<byte[]> configured, Optional<byte[]> thirdAxis) {
        Map<String, String> uses = new TreeMap<>();
        byte[] codes = configured.orElseGet(Advanced::factoryUses);
        for (int line = 1; line <= Advanced.LINES; line++) {
            uses.put("input " + line, Slot.word(Advanced.INPUT_USES, 0, codes[line - 1] & 0xFF));
            uses.put("output " + line, Slot.word(Advanced.OUTPUT_USES, 0, codes[Advanced.LINES + line - 1] & 0xFF));
        }
        if (configured.isEmpty()) {
            // The factory's wiring has these two as well, for which the option has no code.
            uses.put("input 1", "powerOff");
            uses.put("output 8", "stylusWear");
        }
        thirdAxis.map(ThirdAxis::lines).orElse(List.of()).forEach(line -> uses.replace(line, "thirdAxis"));
        uses.values().removeIf("none"::equals);
        return uses;
    }
}
