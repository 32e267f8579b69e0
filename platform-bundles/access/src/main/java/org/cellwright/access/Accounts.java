package org.cellwright.access;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The accounts of Karaf's realm. */
@ProviderType
public interface Accounts {
    /**
     * Checks a password. A first check takes a fraction of a second on purpose; repeating a right one is cheap, so a
     * program may send it with every request. After a few failures, further tries are refused for a growing time.
     *
     * @param origin the interface and the peer's address, without a port, such as {@code http 127.0.0.1}
     */
    Account signIn(String name, String password, String origin) throws SignInRefused;

    /**
     * For a stop alone: the account, if this password has signed in from there before. It waits neither for other
     * logins nor for the end of a pause after failed ones. If it is empty, {@link #signIn} decides.
     */
    default Optional<Account> recognise(String name, String password, String origin) {
        return Optional.empty();
    }
}
