package org.cellwright.access;

import org.osgi.annotation.versioning.ProviderType;

/** Somebody who has signed in. */
@ProviderType
public interface Account {
    String name();

    /** The highest role that the account had when it signed in. */
    Role role();

    /**
     * False once the account has been removed, or its password or roles have changed. A session that outlives one
     * request must ask before each, and end if not. It is cheap.
     */
    boolean isCurrent();
}
