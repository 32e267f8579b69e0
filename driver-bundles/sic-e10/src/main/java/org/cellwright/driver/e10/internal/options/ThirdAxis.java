package org.cellwright.driver.e10.internal.options;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Words;
import org.cellwright.driver.e10.internal.protocol.Bytes;

/** The option that describes the head's third axis. */
final class ThirdAxis {
    static final List<String> KINDS = List.of("none", "z", "onOffZ", "rotary", "feeder");

    private static final int KIND = 10;
    private static final int BITS = 11;
    private static final int DETAILS = 12;
    private static final int SPEEDS = 16;
    private static final List<String> CURRENTS = List.of("0", "0.75", "1", "1.5", "3");

    /** The last two bytes of each of the nine speeds, which the manual prescribes. */
    private static final String RAMPS = "9A61 9781 9591 93A1 A2B1 A2C1 A2D2 C2F4 C1F5";

    private static final Pattern SPEED = Pattern.compile("([0-9]{1,4})/([0-9]{1,4})");

    private ThirdAxis() {}

    static List<Slot> slots() {
        List<Slot> slots = new ArrayList<>(List.of(
                Slot.choice("kind", "What the third axis is", KIND, 0, KINDS),
                Slot.whole("length", "The third axis's travel", 0, 4, 0, Integer.MAX_VALUE, "step"),
                Slot.whole("offset", "Steps from its origin; onOffZ: the delay in, in ms", 4, 2, -32768, 32767, ""),
                Slot.whole(
                        "ratio",
                        "Steps a centimetre; rotary: a turn; onOffZ: the delay out, in ms",
                        6,
                        2,
                        0,
                        65535,
                        ""),
                Slot.digit("homeSpeed", "Its speed towards the origin, in tens of steps a second", 9, 15, 100),
                bits("sensorLevel", "What its sensor gives when active", 0, 1, List.of("0", "1"), ""),
                bits("holdingCurrent", "Its motor's current at rest", 1, 7, CURRENTS, "A"),
                bits("runCurrent", "Its motor's current in a cycle", 4, 7, CURRENTS, "A"),
                Slot.digit(
                        "a",
                        "z: auto-sensing fitted; onOffZ: per line, not per file; feeder: hidden return",
                        DETAILS,
                        0,
                        1),
                Slot.digit(
                        "b",
                        "z: the piston's length in 0.1 mm; onOffZ: input when in; feeder: part input",
                        DETAILS + 1,
                        0,
                        99),
                Slot.digit(
                        "c", "z: the sensing input; onOffZ: input when out; feeder: clamp output", DETAILS + 2, 0, 8),
                Slot.digit("d", "z: the sensor's level when active; onOffZ: its output", DETAILS + 3, 0, 8)));
        slots.add(new Slot(
                "speeds",
                "Nine pairs of start and top speed in steps a second, like 150/300 200/600 ...",
                new ValueType.Text(120),
                "",
                ThirdAxis::speeds,
                (data, value) -> setSpeeds(data, value.toString())));
        return slots;
    }

    /** No axis, with the manual's currents and all nine speeds at their lowest. */
    static byte[] usual() {
        Bytes data = new Bytes().int32(0).word(0).word(0).raw(new byte[] {3, 15, 0, (byte) 0x89, 0, 0, 0, 0});
        Pattern.compile(" ")
                .splitAsStream(RAMPS)
                .forEach(ramp -> data.octet(6).octet(4).raw(HexFormat.of().parseHex(ramp)));
        return data.toArray();
    }

    /** The lines that the axis is wired to, as {@code input 3} or {@code output 4}. */
    static List<String> lines(byte[] data) {
        int b = data[DETAILS + 1];
        int c = data[DETAILS + 2];
        return switch (Slot.word(KINDS, 0, data[KIND])) {
            case "z" -> data[DETAILS] == 0 ? List.of() : List.of("input " + c);
            case "onOffZ" -> List.of("input " + b, "input " + c, "output " + data[DETAILS + 3]);
            case "feeder" -> List.of("input " + b, "output " + c);
            default -> List.of();
        };
    }

    private static Slot bits(String name, String description, int shift, int mask, List<String> words, String unit) {
        return new Slot(
                name,
                description,
                new ValueType.Choice(words),
                unit,
                data -> Slot.word(words, 0, data[BITS] >> shift & mask),
                (data, value) -> data[BITS] =
                        (byte) ((data[BITS] & ~(mask << shift)) | words.indexOf(value.toString()) << shift));
    }

    private static String speeds(byte[] data) {
        return IntStream.range(0, 9)
                .map(speed -> SPEEDS + 4 * speed)
                .mapToObj(at -> ((data[at] & 0xFF) * 10 + 90) + "/" + ((data[at + 1] & 0xFF) * 15 + 90))
                .collect(Collectors.joining(" "));
    }

    /** Each is rounded down to what the controller can hold. */
    private static void setSpeeds(byte[] data, String text) {
        List<String> pairs =
                Pattern.compile("[,\\s]+").splitAsStream(text.strip()).toList();
        for (int speed = 0; speed < 9; speed++) {
            Matcher pair = SPEED.matcher(pairs.size() == 9 ? pairs.get(speed) : "");
            if (!pair.matches()) {
                throw new CellwrightException(
                        Reason.INVALID_INPUT, Words.quote(text) + " is not nine pairs of speeds like 150/300");
            }
            data[SPEEDS + 4 * speed] = (byte) ((new ValueType.Whole(150, 2090).convert(pair.group(1)) - 90) / 10);
            data[SPEEDS + 4 * speed + 1] = (byte) ((new ValueType.Whole(150, 3915).convert(pair.group(2)) - 90) / 15);
        }
    }
}
