package org.cellwright.simulator.e10.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The advanced option: what each terminal does, and whether the head stays where a cycle ends.
 */
record Wiring(List<Input> inputs, List<Output> outputs, boolean holdsAtEnd) {
    /** In the order of the option's codes. */
    enum Input {
        FREE,
        START,
        FILE_SELECTION,
        PAUSE_VALIDATION,
        HOME
    }

    /** In the order of the option's codes. The last has no code, and only the factory wiring has it. */
    enum Output {
        FREE,
        ERROR,
        LAST_DOT,
        CYCLE,
        PAUSE,
        READY,
        PART_OUT_OF_BOUNDS,
        NO_PART,
        STYLUS_GOOD
    }

    static final Wiring FACTORY = new Wiring(
            Stream.concat(Stream.of(Input.FREE, Input.START), Collections.nCopies(6, Input.FILE_SELECTION).stream())
                    .toList(),
            List.of(
                    Output.CYCLE,
                    Output.LAST_DOT,
                    Output.ERROR,
                    Output.PAUSE,
                    Output.READY,
                    Output.NO_PART,
                    Output.PART_OUT_OF_BOUNDS,
                    Output.STYLUS_GOOD),
            false);

    private static final int ITEMS = 10;
    private static final int BUFFER = 140;
    private static final int TERMINALS = 0x15;
    private static final int PRIORITY = 0x16;
    private static final int CYCLE = 0x18;

    /** The data that free every terminal but input 2, which starts a cycle. */
    static byte[] freed() {
        return ByteBuffer.wrap(ControlOption.ADVANCED.blank())
                .put(new byte[] {TERMINALS, 16, 0})
                .put(3 * ITEMS + 1, (byte) 1)
                .array();
    }

    /** What the table has no item for is as at the factory. Items that the manual does not define are passed over. */
    static Wiring read(Fields data) {
        Fields table = data.take("the table", 3 * ITEMS);
        byte[] buffer = data.bytes("the buffer", BUFFER);
        List<Input> inputs = FACTORY.inputs();
        List<Output> outputs = FACTORY.outputs();
        boolean holds = false;
        while (table.remaining() > 0) {
            int code = table.oneByte("an item's code", 0, 255);
            int length = table.oneByte("an item's length", 0, BUFFER);
            int offset = table.oneByte("an item's offset", 0, BUFFER - length);
            Fields item = new Fields(Arrays.copyOfRange(buffer, offset, offset + length));
            if (code == TERMINALS) {
                inputs = roles(item, "an input's setting", Input.values(), 4);
                outputs = roles(item, "an output's setting", Output.values(), 7);
                item.end();
            } else if (code == PRIORITY) {
                Stream.of("first", "second", "third").forEach(move -> item.oneByte("the " + move + " move", 0, 7));
                item.end();
            } else if (code == CYCLE) {
                item.flag("the start of the cycle");
                holds = item.oneByte("the end of the cycle", 0, 2) == 1;
                item.take("the lost steps", 1);
                item.end();
            }
        }
        return new Wiring(inputs, outputs, holds);
    }

    Input input(int number) {
        return inputs.get(number - 1);
    }

    /** An I/O line may name an output 9, which is no terminal. */
    Output output(int number) {
        return number > outputs.size() ? Output.FREE : outputs.get(number - 1);
    }

    private static <T> List<T> roles(Fields item, String what, T[] byCode, int highest) {
        List<T> roles = new ArrayList<>();
        while (roles.size() < Terminals.COUNT) {
            roles.add(byCode[item.oneByte(what, 0, highest)]);
        }
        return List.copyOf(roles);
    }
}
