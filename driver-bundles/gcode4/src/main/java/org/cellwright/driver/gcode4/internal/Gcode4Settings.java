package org.cellwright.driver.gcode4.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellwright.api.Range;
import org.cellwright.driver.Settings;

/**
 * One board's configuration: its address, and all that its manual leaves open.
 *
 * @param homes by channel; an axis that is missing cannot be homed
 * @param outputs the pattern to assume for outputs that are unknown
 */
record Gcode4Settings(
        int address,
        Map<Integer, HomeCommand> homes,
        Optional<Integer> outputs,
        Feed feed,
        Arcs arcs,
        boolean readAck,
        boolean stopAck,
        boolean ioAfterStop,
        boolean swapPorts) {

    static final Map<String, String> DESCRIPTIONS = Map.of(
            "address", "The board's address on its line, 0 to 255 or 0x00 to 0xFF",
            "home", "zero for a G0 to the board's own origin, or the home command as a whole frame in hex",
            "outputs", "The pattern to assume while the outputs are unknown, such as 0x0000",
            "lead", "The millimetres in one revolution of a motor",
            "feed", "Whether F is the speed along the path or that of the fastest axis: path or axis",
            "arcs", "chords, or G2 and G3 with a centre that is relative to the start, or absolute",
            "readAck", "Whether 06 precedes the two bytes of a read, on or off",
            "stopAck", "Whether a stop is answered with 06, on or off",
            "ioAfterStop", "Whether a stopped board still takes the commands that do not move, on or off",
            "swapPorts", "The first byte holds lines 9 to 16, on or off");

    /** How an arc is sent. */
    enum Arcs {
        CHORDS,
        RELATIVE,
        ABSOLUTE
    }

    static Gcode4Settings read(Settings settings) {
        int address = settings.whole("address", 0, 0xFF).orElse(0xFFL).intValue();
        return new Gcode4Settings(
                address,
                HomeCommand.read(settings, address),
                settings.whole("outputs", 0, 0xFFFF).map(Long::intValue),
                new Feed(
                        settings.decimal("lead", new Range(0.01, 1000)),
                        settings.choice("feed", List.of("path", "axis"))
                                .orElse("path")
                                .equals("path")),
                settings.choice("arcs", Arcs.class).orElse(Arcs.CHORDS),
                settings.flag("readAck").orElse(true),
                settings.flag("stopAck").orElse(true),
                settings.flag("ioAfterStop").orElse(false),
                settings.flag("swapPorts").orElse(false));
    }
}
