package org.cellwright.access;

import java.util.List;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The accounts of {@code etc/users.properties} and {@code etc/keys.properties}. A change applies to the next login, and
 * ends the account's sessions on the page and over OPC UA. A refusal is a {@link CellwrightException}.
 */
@ProviderType
public interface LocalAccounts {
    /** An account; {@code shell} says whether it may log in over SSH. */
    @ProviderType
    record Entry(String name, Optional<Role> role, boolean shell) {}

    List<Entry> list();

    void add(String name, String password, Role role, boolean shell);

    void setPassword(String name, String password);

    /** Replaces all of the account's roles. */
    void setRole(String name, Role role, boolean shell);

    void remove(String name);
}
