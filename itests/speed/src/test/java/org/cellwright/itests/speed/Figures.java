package org.cellwright.itests.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;

/** Prints results, and collects them in target/figures.txt. */
final class Figures {
    private Figures() {}

    @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
    static void print(String form, Object... values) throws IOException {
        String line = String.format(Locale.ROOT, form, values) + "\n";
        System.out.print(line);
        Files.writeString(Path.of("target", "figures.txt"), line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
