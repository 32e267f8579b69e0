package org.cellwright.config.internal;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a file that is meant as configuration.
 *
 * @param proper false for a near miss such as Notepad's {@code .cfg.txt}, which is reported and never acted on
 */
record FileName(Pid pid, boolean proper) {
    /** Backups ({@code .bak}, {@code ~}, {@code .removed}) do not match: their owner has put them aside. */
    private static final Pattern FORM = Pattern.compile(
            "cellwright([._ -])([^-]+?)(?:-(.*?))?(\\.cfg|(?:\\.cfg)?\\.(?:txt|conf|config|ini|properties)|\\.cfg[ .]+)",
            Pattern.CASE_INSENSITIVE);

    static Optional<FileName> of(Path file) {
        Matcher form = FORM.matcher(String.valueOf(file.getFileName()));
        if (!form.matches()) {
            return Optional.empty();
        }
        Optional<String> name = Optional.ofNullable(form.group(3))
                .filter(text -> !text.isEmpty())
                .map(text -> Normalizer.normalize(text, Normalizer.Form.NFC));
        boolean proper = form.group(1).equals(".") && form.group(4).equalsIgnoreCase(".cfg");
        return Optional.of(new FileName(new Pid(form.group(2).toLowerCase(Locale.ROOT), name), proper));
    }
}
