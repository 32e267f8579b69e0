package org.cellwright.itests.harness;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;

/** Where the build has left things. The properties are set in itests/pom.xml. */
public final class Build {
    private Build() {}

    public static Path root() {
        return path("cellwright.root");
    }

    public static Path archive() {
        return path("cellwright.archive");
    }

    /** The archive of another distribution, such as {@code marking-station}. */
    public static Path archive(String distribution) {
        return root().resolve(
                        "karaf-distribution/%s/target/cellwright-%1$s-%s.tar.gz".formatted(distribution, version()));
    }

    public static String version() {
        return property("cellwright.version");
    }

    /** What the archive was packed from. */
    public static Path assembly() {
        return path("cellwright.assembly");
    }

    public static Path localRepository() {
        return path("cellwright.repository");
    }

    /** The demo's configuration of a device, with another port. */
    public static String demoConfiguration(String file, String port) throws IOException {
        return Files.readString(root().resolve("examples/demo").resolve(file))
                .replaceFirst("(?m)^port = .*", Matcher.quoteReplacement("port = " + port));
    }

    private static Path path(String property) {
        return Path.of(property(property)).normalize();
    }

    private static String property(String name) {
        return requireNonNull(System.getProperty(name), "Run this test with mvn verify");
    }
}
