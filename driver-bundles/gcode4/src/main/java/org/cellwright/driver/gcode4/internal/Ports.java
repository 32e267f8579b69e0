package org.cellwright.driver.gcode4.internal;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** The inputs and outputs. All outputs are written at once and cannot be read back, so they are remembered here. */
final class Ports {

    static final int LINES = 16;

    private static final int ALL = 0xFFFF;

    private final Dialog dialog;
    private final Gcode4Settings settings;
    private int pattern;

    /** The outputs whose bit in the pattern the board is known to hold. */
    private int known;

    Ports(Dialog dialog, Gcode4Settings settings) {
        this.dialog = dialog;
        this.settings = settings;
    }

    void forget() {
        known = 0;
    }

    int readInputs() {
        return inWireOrder(dialog.read(Command.READ_INPUTS));
    }

    Map<Integer, Boolean> knownOutputs() {
        return IntStream.rangeClosed(1, LINES)
                .filter(line -> (known & bit(line)) != 0)
                .boxed()
                .collect(Collectors.toMap(line -> line, line -> (pattern & bit(line)) != 0));
    }

    /** Returns whether this has also made outputs known that it does not name. */
    boolean write(Map<Integer, Boolean> values) {
        int named = values.keySet().stream().mapToInt(Ports::bit).sum();
        int on = values.keySet().stream()
                .filter(values::get)
                .mapToInt(Ports::bit)
                .sum();
        int unknown = ALL & ~(known | named);
        if (unknown != 0 && settings.outputs().isEmpty()) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    "the board sets all 16 outputs at once and cannot tell them, so this could switch others; set all"
                            + " 16 once, or give the pattern to assume in the .cfg, such as outputs = 0x0000");
        }
        int wanted = on | (pattern & known & ~named) | (settings.outputs().orElse(0) & unknown);
        dialog.order(
                Command.WRITE_OUTPUTS.frame(settings.address(), inWireOrder(wanted)),
                () -> known &= ~(pattern ^ wanted));
        pattern = wanted;
        known = ALL;
        return unknown != 0;
    }

    private int inWireOrder(int word) {
        return settings.swapPorts() ? Short.toUnsignedInt(Short.reverseBytes((short) word)) : word;
    }

    private static int bit(int line) {
        return 1 << (line - 1);
    }
}
