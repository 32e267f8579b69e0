package org.cellwright.driver.e10.internal;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.cellwright.driver.Settings;
import org.cellwright.driver.e10.internal.dialect.VariableTypes;
import org.cellwright.driver.e10.internal.layout.FileStyle;
import org.cellwright.driver.e10.internal.layout.LineStyle;
import org.cellwright.driver.e10.internal.layout.Window;
import org.cellwright.driver.e10.internal.protocol.Protocol;

/**
 * One e10's configuration.
 *
 * @param telegramGap how long a fieldbus telegram must stand; empty without fieldbus framing
 * @param pace bytes a second for what a frame has beyond its first 250
 * @param window in place of the one that the controller gives
 * @param scribing the kind of head, for when the controller cannot be asked
 */
record E10Settings(
        Protocol protocol,
        boolean checksum,
        Optional<Duration> telegramGap,
        boolean clearAfterMark,
        int pace,
        Duration markTimeout,
        Duration restartTimeout,
        Duration startPulse,
        Optional<Window> window,
        Optional<Boolean> scribing,
        int logoOrigin,
        VariableTypes variables,
        FileStyle fileStyle,
        LineStyle lineStyle) {

    static final Map<String, String> DESCRIPTIONS = Map.ofEntries(
            Map.entry("protocol", "binary, text or v4"),
            Map.entry("checksum", "Whether binary and V4 frames carry a checksum, on or off"),
            Map.entry("fieldbus", "Whether the link carries 16-byte fieldbus telegrams, on or off"),
            Map.entry("telegramGap", "How long a telegram that gets no receipt stands, such as 20ms"),
            Map.entry("clearAfterMark", "Loads an empty file after each mark, so that START cannot repeat it"),
            Map.entry("pace", "Bytes a second beyond a frame's first 250"),
            Map.entry("markTimeout", "The longest that a mark or a path may take, such as 2min"),
            Map.entry("restartTimeout", "The longest that a restart may take, such as 40s"),
            Map.entry("startPulse", "How long input 9 stays on after START is pressed in slave mode"),
            Map.entry("window", "The marking window in millimetres, such as 160 x 100"),
            Map.entry("scribing", "Whether the head scribes, where the controller cannot be asked, on or off"),
            Map.entry("logoOrigin", "The coordinate of a dot logo's bottom left dot, 0 or 1"),
            Map.entry("textVariables", "Variables of stored files that hold text"),
            Map.entry("increments", "Variables of stored files that are increments"),
            Map.entry("shiftIncrements", "Variables of stored files that count for each shift"),
            Map.entry("markSpeed", "The usual marking speed, 1 to 9"),
            Map.entry("fastSpeed", "The usual speed between dots, 1 to 9"),
            Map.entry("crossedZero", "Whether zeros are usually crossed, on or off"),
            Map.entry("force", "The usual force, 0 to 9"),
            Map.entry("quality", "The usual quality, 1 to 9"),
            Map.entry("spacing", "The usual space between characters, 0 to 100"),
            Map.entry("font", "The usual font: OCR, OCRA, COURIER, ARIAL, or another with its fontKind"),
            Map.entry("fontKind", "grid or truetype, for a font that the controller does not come with"));

    static E10Settings read(Settings settings) {
        return new E10Settings(
                settings.choice("protocol", Protocol.class).orElse(Protocol.BINARY),
                settings.flag("checksum").orElse(true),
                telegramGap(settings),
                settings.flag("clearAfterMark").orElse(true),
                settings.whole("pace", 30, 1_000_000).orElse(480L).intValue(),
                settings.duration("markTimeout", Duration.ofMillis(100), Duration.ofHours(2))
                        .orElse(Duration.ofMinutes(2)),
                settings.duration("restartTimeout", Duration.ofMillis(100), Duration.ofMinutes(5))
                        .orElse(Duration.ofSeconds(40)),
                settings.duration("startPulse", Duration.ofMillis(50), Duration.ofSeconds(10))
                        .orElse(Duration.ofMillis(250)),
                settings.get("window", Window::parse),
                settings.flag("scribing"),
                settings.whole("logoOrigin", 0, 1).orElse(0L).intValue(),
                VariableTypes.read(settings),
                FileStyle.USUAL.with(settings),
                LineStyle.USUAL.withTextOptions(settings));
    }

    private static Optional<Duration> telegramGap(Settings settings) {
        boolean fieldbus = settings.flag("fieldbus").orElse(false);
        Duration gap = settings.duration("telegramGap", Duration.ZERO, Duration.ofSeconds(1))
                .orElse(Duration.ofMillis(20));
        return fieldbus ? Optional.of(gap) : Optional.empty();
    }
}
