package org.cellwright.journal;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a reader saw on a part.
 *
 * @param text empty if it read nothing
 */
@ProviderType
public record Reading(String reader, String expected, Optional<String> text) {
    public boolean matches() {
        return text.equals(Optional.of(expected));
    }

    /** {@code match}, {@code mismatch} or {@code no read}. */
    public String result() {
        return matches() ? "match" : text.isPresent() ? "mismatch" : "no read";
    }
}
