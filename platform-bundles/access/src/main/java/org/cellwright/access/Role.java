package org.cellwright.access;

import java.util.Locale;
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

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    /** Its name in Karaf's realm. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
