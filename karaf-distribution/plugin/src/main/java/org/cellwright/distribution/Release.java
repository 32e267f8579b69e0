package org.cellwright.distribution;

import java.time.Instant;
import java.util.stream.Collectors;

/**
 * The distribution that is being built.
 *
 * @param platform the version of Cellwright in it
 * @param time the time that every file in the archives bears
 */
record Release(Coordinates coordinates, String name, String platform, Instant time) {
    /** Fills the placeholders of a properties file, whose encoding is ISO-8859-1. */
    String fill(String properties) {
        return properties
                .replace("@project.name@", escaped(name))
                .replace("@project.version@", escaped(coordinates.version()))
                .replace("@cellwright.version@", escaped(platform));
    }

    private static String escaped(String text) {
        return text.chars()
                .mapToObj(c -> c < ' ' || c > '~' || c == '\\' ? "\\u%04X".formatted(c) : Character.toString(c))
                .collect(Collectors.joining());
    }
}
