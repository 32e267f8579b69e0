package org.cellwright.driver.e10.internal.protocol;

import java.util.Optional;
import java.util.stream.Stream;
import org.cellwright.api.marking.StoredFile;

/** The numbers by which the controller knows the kinds of file. */
public final class FileKinds {
    private FileKinds() {}

    public static int code(StoredFile.Kind kind) {
        return switch (kind) {
            case MARKING -> 2;
            case DOT_LOGO -> 4;
            case VECTOR_LOGO -> 5;
        };
    }

    /** Empty for fonts, languages and whatever else the manual does not list. */
    public static Optional<StoredFile.Kind> of(int code) {
        return Stream.of(StoredFile.Kind.values())
                .filter(kind -> code(kind) == code)
                .findAny();
    }

    public static String describe(String name, StoredFile.Kind kind) {
        return switch (kind) {
            case MARKING -> "file " + name;
            case DOT_LOGO -> "dot logo " + name;
            case VECTOR_LOGO -> "vector logo " + name;
        };
    }
}
