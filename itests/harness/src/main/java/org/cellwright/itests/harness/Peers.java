package org.cellwright.itests.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs of others that some tests need. */
public final class Peers {
    private Peers() {}

    /** Finds a program on the PATH or in /usr/sbin. Without it, the test is skipped, or fails when CI=true. */
    public static Path require(String program) {
        Optional<Path> found = Stream.concat(
                        Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1)),
                        Stream.of("/usr/sbin"))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), program);
        return found.orElseThrow();
    }

    /** Skips the test if something is not there, or fails it when CI=true. */
    public static void require(boolean present, String what) {
        String message = "This test needs " + what + "; .ci/run installs it";
        if (!present && Boolean.parseBoolean(System.getenv("CI"))) {
            throw new AssertionError(message);
        }
        assumeTrue(present, message);
    }
}
