package org.cellwright.driver.e10.internal.options;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** The advanced option: a table of ten items (code, length, offset), and the 140 bytes that they point into. */
final class Advanced {
    static final List<String> INPUT_USES = List.of("none", "start", "fileSelection", "resume", "home");
    static final List<String> OUTPUT_USES =
            List.of("none", "error", "lastDot", "cycle", "paused", "ready", "partOutOfBounds", "noPart");
    static final int LINES = 8;

    private static final int IO = 0x15;
    private static final int AXIS_ORDER = 0x16;
    private static final int CYCLE = 0x18;
    private static final int TABLE = 30;
    private static final int BUFFER = 140;

    /** By the controller's sum of X 1, Y 2 and Z 4. */
    private static final List<String> MOTORS = List.of("none", "x", "y", "xy", "z", "xz", "yz", "xyz");

    private Advanced() {}

    static List<Slot> slots() {
        List<Slot> slots = new ArrayList<>();
        for (int line = 1; line <= LINES; line++) {
            String description = "What the controller itself uses input " + line + " for";
            slots.add(within(IO, Slot.choice("input." + line + ".use", description, line - 1, 0, INPUT_USES)));
        }
        for (int line = 1; line <= LINES; line++) {
            String description = "What the controller itself shows on output " + line;
            slots.add(
                    within(IO, Slot.choice("output." + line + ".use", description, LINES + line - 1, 0, OUTPUT_USES)));
        }
        for (int move = 1; move <= 3; move++) {
            String description = "The motors that run in move " + move + " of three";
            slots.add(within(AXIS_ORDER, Slot.choice("axisOrder." + move, description, move - 1, 0, MOTORS)));
        }
        slots.add(within(
                CYCLE,
                Slot.choice("cycle.start", "What the head does before the first dot", 0, 0, List.of("home", "hold"))));
        slots.add(within(
                CYCLE,
                Slot.choice(
                        "cycle.end",
                        "What the head does after the last dot",
                        1,
                        0,
                        List.of("home", "hold", "lostStepTest"))));
        slots.add(within(CYCLE, Slot.digit("cycle.lostSteps", "The limit of the lost step test", 2, 0, 255)));
        return slots;
    }

    /** The uses of the eight inputs and the eight outputs; empty while they are the factory's. */
    static Optional<byte[]> lineUses(byte[] data) {
        return Optional.ofNullable(items(data).get(IO)).map(item -> Arrays.copyOf(item, 2 * LINES));
    }

    /** What is assumed of an item that is not there. Those of the lines follow the manual's table of terminals. */
    static byte[] usual(int code) {
        return switch (code) {
            case AXIS_ORDER -> new byte[] {3, 4, 0};
            case CYCLE -> new byte[3];
            default -> factoryUses();
        };
    }

    static byte[] factoryUses() {
        return new byte[] {0, 1, 2, 2, 2, 2, 2, 2, 3, 2, 1, 4, 5, 7, 6, 0};
    }

    private static Slot within(int code, Slot slot) {
        return new Slot(
                slot.name(),
                slot.description(),
                slot.type(),
                slot.unit(),
                data -> slot.get().apply(item(items(data), code)),
                (data, value) -> {
                    Map<Integer, byte[]> items = items(data);
                    byte[] item = item(items, code);
                    slot.put().accept(item, value);
                    items.put(code, item);
                    pack(items, data);
                });
    }

    private static byte[] item(Map<Integer, byte[]> items, int code) {
        byte[] usual = usual(code);
        byte[] item = items.getOrDefault(code, usual);
        return Arrays.copyOf(item, Math.max(item.length, usual.length));
    }

    /** Items that the manual does not describe are kept too. */
    private static Map<Integer, byte[]> items(byte[] data) {
        Map<Integer, byte[]> items = new LinkedHashMap<>();
        for (int at = 0; at < TABLE; at += 3) {
            int length = data[at + 1] & 0xFF;
            int offset = data[at + 2] & 0xFF;
            if (data[at] != 0 && offset + length <= BUFFER) {
                items.putIfAbsent(data[at] & 0xFF, Arrays.copyOfRange(data, TABLE + offset, TABLE + offset + length));
            }
        }
        return items;
    }

    private static void pack(Map<Integer, byte[]> items, byte[] data) {
        if (items.size() * 3 > TABLE
                || items.values().stream().mapToInt(item -> item.length).sum() > BUFFER) {
            throw new CellwrightException(Reason.OUT_OF_RANGE, "the controller's advanced option is full");
        }
        Arrays.fill(data, (byte) 0);
        ByteBuffer table = ByteBuffer.wrap(data, 0, TABLE);
        ByteBuffer buffer = ByteBuffer.wrap(data, TABLE, BUFFER);
        items.forEach((code, item) -> {
            table.put(code.byteValue()).put((byte) item.length).put((byte) (buffer.position() - TABLE));
            buffer.put(item);
        });
    }
}
