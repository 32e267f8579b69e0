package org.cellwright.access;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** What an account may do. Each role includes those before it. */
@ProviderType
public enum Role {
    /** Reads, and may stop. */
    VIEWER,
    /** Also moves, switches, marks, runs jobs and decides about parts. */
    OPERATOR,
    /** Does everything. */
    ADMIN;

    /** The highest of the three among the realm's roles. */
    public static Optional<Role> highestOf(Collection<String> words) {
        return Stream.of(values()).filter(role -> words.contains(role.word())).max(Comparator.naturalOrder());
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    /** What somebody is told who needs this role and has a lesser one, or none. */
    public CellwrightException refusal(String user, Optional<Role> held) {
        return new CellwrightException(
                Reason.FORBIDDEN,
                "This needs the role " + word() + ", but " + user + " has "
                        + held.map(Role::word).orElse("none"));
    }

    /** Its name in Karaf's realm. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
