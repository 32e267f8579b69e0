package org.cellwright.driver.e10.internal;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellwright.driver.Settings;

/**
 * One e10's configuration.
 *
 * @param pace bytes a second for what a frame has beyond its first 250
 * @param textVariables variables that are known to hold text, and so can be set in a checksummed frame
 */
record E10Settings(
        boolean checksum,
        boolean clearAfterMark,
        int pace,
        Duration markTimeout,
        Set<String> textVariables,
        FileStyle fileStyle,
        LineStyle lineStyle) {
    static E10Settings read(Settings settings) {
        settings.choice("protocol", List.of("binary"));
        return new E10Settings(
                settings.flag("checksum").orElse(true),
                settings.flag("clearAfterMark").orElse(true),
                settings.whole("pace", 30, 1_000_000).orElse(480L).intValue(),
                settings.duration("markTimeout", Duration.ofMillis(100), Duration.ofHours(2))
                        .orElse(Duration.ofMinutes(2)),
                settings.get("textVariables", E10Settings::variables).orElse(Set.of()),
                FileStyle.USUAL.with(settings),
                LineStyle.USUAL.withTextOptions(settings));
    }

    private static Set<String> variables(String list) {
        return Pattern.compile("[,\\s]+")
                .splitAsStream(list)
                .map(Names::variable)
                .collect(Collectors.toSet());
    }
}
