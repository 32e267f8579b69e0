package org.cellwright.driver.gcode4.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Settings;

/**
 * A command that homes. The manual mentions one and does not give it, so it comes from the configuration.
 *
 * @param hex the whole frame
 * @param ends where it leaves each channel that it moves, in steps
 */
record HomeCommand(String hex, Map<Integer, Long> ends) {

    private static final List<Integer> ALL = List.of(1, 2, 3, 4);

    /** By channel. An axis's own key goes before the board's. */
    static Map<Integer, HomeCommand> read(Settings settings, int address) {
        Map<Integer, HomeCommand> homes = new HashMap<>();
        settings.get("home", text -> parse(text, address, ALL)).ifPresent(homes::putAll);
        for (int channel : ALL) {
            settings.get("axis." + channel + ".home", text -> parse(text, address, List.of(channel)))
                    .ifPresent(homes::putAll);
        }
        return Map.copyOf(homes);
    }

    byte[] frame() {
        return HexFormat.of().parseHex(hex);
    }

    private static Map<Integer, HomeCommand> parse(String text, int address, List<Integer> channels) {
        if (text.equalsIgnoreCase("zero")) {
            return channels.stream().collect(Collectors.toMap(channel -> channel, channel -> zero(address, channel)));
        }
        String hex = text.replaceAll("(?i)0x|[\\s,]", "");
        if (!hex.matches("(\\p{XDigit}{2}){3,257}")) {
            throw wrong(text, "is neither zero nor a frame in hex, with its length, address and command");
        }
        byte[] frame = HexFormat.of().parseHex(hex);
        if ((frame[0] & 0xFF) != frame.length - 2) {
            throw wrong(
                    text, "must begin with %02X, the count of the bytes after the address".formatted(frame.length - 2));
        }
        if ((frame[1] & 0xFF) != address) {
            throw wrong(
                    text, "is for another board; its second byte must be this one's address, %02X".formatted(address));
        }
        Map<Integer, Long> ends = ends(frame, channels);
        if (Collections.disjoint(ends.keySet(), channels)) {
            throw wrong(text, "is a command that does not home this axis");
        }
        HomeCommand command = new HomeCommand(hex, ends);
        return channels.stream()
                .filter(ends::containsKey)
                .collect(Collectors.toMap(channel -> channel, channel -> command));
    }

    /** An absolute G code says for itself which axes it takes where. No other documented command finds a position. */
    private static Map<Integer, Long> ends(byte[] frame, List<Integer> channels) {
        Optional<Command> known = Command.of(frame[2]);
        if (known.isEmpty()) {
            return channels.stream().collect(Collectors.toMap(channel -> channel, channel -> 0L));
        }
        Map<Integer, Long> ends = new HashMap<>();
        if (known.get() == Command.ABSOLUTE && frame.length > 4) {
            Block.decode(Arrays.copyOfRange(frame, 3, frame.length - 1))
                    .ifPresent(block -> block.coordinates()
                            .forEach((letter, steps) -> ends.put(Block.AXES.indexOf(letter) + 1, steps)));
        }
        ends.keySet().retainAll(ALL);
        return ends;
    }

    private static HomeCommand zero(int address, int channel) {
        Block block = new Block(0, Map.of(Block.letter(channel), 0L), OptionalInt.empty());
        return new HomeCommand(
                HexFormat.of().formatHex(Command.ABSOLUTE.frame(address, block.encode())), Map.of(channel, 0L));
    }

    private static CellwrightException wrong(String text, String why) {
        return new CellwrightException(Reason.INVALID_INPUT, Words.quote(text) + " " + why);
    }
}
