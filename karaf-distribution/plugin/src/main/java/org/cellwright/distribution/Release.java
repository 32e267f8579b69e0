package org.cellwright.distribution;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/**
 * The distribution that is being built.
 *
 * @param platform the version of Cellwright in it
 * @param time the time that every file in the archives bears
 */
record Release(Coordinates coordinates, String name, String platform, Instant time) {
    /** The project's {@code project.build.outputTimestamp}: ISO 8601 with an offset, or seconds since 1970. */
    static Instant timeOf(MavenProject project) throws MojoFailureException {
        String key = "project.build.outputTimestamp";
        String text = System.getProperty(key, project.getProperties().getProperty(key, ""));
        try {
            return text.matches("\\d{9,12}")
                    ? Instant.ofEpochSecond(Long.parseLong(text))
                    : OffsetDateTime.parse(text).toInstant().truncatedTo(ChronoUnit.SECONDS);
        } catch (DateTimeParseException e) {
            throw new MojoFailureException(
                    "%s is '%s'; write a time like 2027-01-31T00:00:00Z".formatted(key, text), e);
        }
    }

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
