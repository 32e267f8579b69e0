package org.cellwright.driver.e10.internal.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Words;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Characters;
import org.cellwright.driver.e10.internal.protocol.Names;

/** What the simpler options hold, and where. */
final class Slots {
    static final int TEN = 10;
    static final int LONGEST_GLOBAL = 23;
    private static final int SHIFT_SIZE = 22;
    private static final int LONGEST_SHIFT_NAME = 19;
    private static final Pattern TIME = Pattern.compile("([01]?[0-9]|2[0-3]):([0-5][0-9])");

    private Slots() {}

    static List<Slot> defaults() {
        return List.of(
                Slot.millimetres("defaults.width", "The width of a new line's characters at the panel", 0),
                Slot.millimetres("defaults.height", "The height of a new line's characters", 2),
                Slot.digit("defaults.spacing", "A new line's spacing", 4, 0, 100),
                Slot.digit("defaults.markSpeed", "A new file's marking speed", 5, 1, 9),
                Slot.digit("defaults.force", "A new line's force", 7, 0, 9),
                Slot.digit(
                        "defaults.quality", "A new line's quality: 1 is 5x7 dots, 2 is 9x13, more is vectors", 8, 1, 9),
                Slot.flag("defaults.crossedZero", "Whether a new file crosses its zeros", 9, 1),
                Slot.choice(
                        "defaults.fontKind", "The kind of a new line's font", 10, 129, List.of("grid", "", "truetype")),
                Slot.text("defaults.font", "A new line's font", 11, Names.LONGEST_FILE, Names::file));
    }

    /** What the other values are when the first is written: those of a layout that sets nothing. */
    static byte[] usualDefaults() {
        return Arrays.copyOf(
                new Bytes()
                        .word(21)
                        .word(30)
                        .raw(new byte[] {2, 5, 7, 5, 2, 0})
                        .octet(129)
                        .text("OCR")
                        .toArray(),
                ControlOption.DEFAULTS.least());
    }

    static List<Slot> keyboard() {
        return List.of(
                Slot.choice(
                        "keyboard.layout",
                        "The external keyboard's layout",
                        1,
                        1,
                        List.of("azerty", "qwerty", "qwertz")),
                Slot.flag("keyboard.confirm", "Whether the panel asks before it drops unsaved changes", 2, 1),
                Slot.flag("keyboard.locked", "Whether the keyboard is locked", 3, 1),
                Slot.flag("keyboard.russian", "Whether the keyboard is Russian", 4, 1),
                Slot.flag("keyboard.slave", "Slave mode: START marks nothing, and is only reported", 5, 7));
    }

    static byte[] usualKeyboard() {
        return new byte[] {0, 2, 1, 0, 0, 0};
    }

    static Slot unit() {
        return Slot.choice("unit", "The unit that the panel shows", 0, 0, List.of("inch", "mm"));
    }

    static List<Slot> statistics() {
        List<Slot> slots = new ArrayList<>();
        slots.add(count("cycles", "Cycles run", 0, 4));
        slots.add(count("characters", "Characters marked", 4, 4));
        for (int force = 1; force <= 9; force++) {
            slots.add(count("impacts." + force, "Impacts with force " + force, 4 + 4 * force, 4));
        }
        slots.add(count("steps.x", "Steps of the X motor", 44, 6));
        slots.add(count("steps.y", "Steps of the Y motor", 50, 6));
        slots.add(count("steps.z", "Steps of the third motor", 56, 6));
        slots.add(count("autoSensings", "Auto-sensings run", 62, 6));
        slots.add(count("stepsUp", "Steps with a scribing stylus up", 68, 6));
        slots.add(count("stepsDown", "Steps with a scribing stylus down", 74, 6));
        return slots;
    }

    static List<Slot> shifts() {
        List<Slot> slots = new ArrayList<>();
        for (int shift = 1; shift <= TEN; shift++) {
            int at = (shift - 1) * SHIFT_SIZE;
            slots.add(Slot.text(
                    "shift." + shift + ".name",
                    "The name of shift " + shift + "; empty if it is not used",
                    at,
                    LONGEST_SHIFT_NAME,
                    text -> Characters.checked(text, LONGEST_SHIFT_NAME, false)));
            slots.add(timeOfDay("shift." + shift + ".start", "When shift " + shift + " begins, like 06:30", at + 20));
        }
        return slots;
    }

    /** Its size stands before all the values, and counts where the text ends. */
    static String global(byte[] data, int number) {
        int length = Math.min(data[number - 1] & 0xFF, LONGEST_GLOBAL);
        return Characters.decode(data, TEN + (number - 1) * (LONGEST_GLOBAL + 1), length);
    }

    static long globalIncrement(byte[] data, int number) {
        return Slot.number(data, TEN + 4 * (number - 1), 4, false);
    }

    static Slot globalDigits(int number) {
        return Slot.digit(
                "globalIncrement." + number + ".digits", "The size of global increment " + number, number - 1, 0, 23);
    }

    private static Slot count(String name, String description, int at, int size) {
        return Slot.whole("statistics." + name, description, at, size, 0, (1L << (8 * size)) - 1, "");
    }

    /** Kept as the hour times 100, plus the minute. */
    private static Slot timeOfDay(String name, String description, int at) {
        return new Slot(
                name,
                description,
                new ValueType.Text(5),
                "",
                data -> {
                    long time = Slot.number(data, at, 2, false);
                    return String.format(Locale.ROOT, "%02d:%02d", time / 100, time % 100);
                },
                (data, value) -> {
                    Matcher time = TIME.matcher(value.toString());
                    if (!time.matches()) {
                        throw new CellwrightException(
                                Reason.INVALID_INPUT,
                                Words.quote(value.toString()) + " is not a time of day; write one like 06:30");
                    }
                    Slot.setNumber(data, at, 2, Long.parseLong(time.group(1) + time.group(2)));
                });
    }
}
