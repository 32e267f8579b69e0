package org.cellwright.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * On whose behalf work is asked for. Callers compare by identity, so one that is kept private is also a token: a guard
 * can admit its holder and refuse everybody else.
 */
@ProviderType
public final class Caller {
    /** The caller of a service that is used as the registry hands it out. */
    public static final Caller ANONYMOUS = new Caller("anonymous");

    private final String name;

    private Caller(String name) {
        this.name = name;
    }

    /** A new caller, distinct from all others. The name is for messages and logs. */
    public static Caller named(String name) {
        return new Caller(name);
    }

    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }
}
