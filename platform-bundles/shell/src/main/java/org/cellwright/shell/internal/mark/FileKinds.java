package org.cellwright.shell.internal.mark;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.shell.internal.Args;
import org.jspecify.annotations.Nullable;

/** The kinds of stored file as they are typed. */
final class FileKinds {
    private FileKinds() {}

    static String word(StoredFile.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The value of {@code --kind}, if it was given. */
    static Optional<StoredFile.Kind> option(@Nullable String text) {
        List<StoredFile.Kind> kinds = List.of(StoredFile.Kind.values());
        List<String> words = kinds.stream().map(FileKinds::word).toList();
        return Args.option("--kind", text, new ValueType.Choice(words)::convert)
                .map(word -> kinds.get(words.indexOf(word)));
    }
}
