package org.cellwright.access.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.apache.karaf.jaas.modules.Encryption;
import org.cellwright.access.AuditLog;

/**
 * What Karaf's realm asks about every password. Karaf names neither the account nor the peer, so guesses over SSH are
 * slowed by account alone; {@link RealmAccounts} knows better, and slows its own.
 */
final class PasswordCheck implements Encryption {
    private final Passwords passwords;
    private final UsersFile file;
    private final Throttle throttle;
    private final AuditLog audit;

    /** Set on a thread that is in {@link #signingIn}; true once the realm has found a password to check. */
    @SuppressWarnings("ThreadLocalUsage") // There is one instance, and a static one would be state outside it.
    private final ThreadLocal<Boolean> checked = new ThreadLocal<>();

    PasswordCheck(Passwords passwords, UsersFile file, Throttle throttle, AuditLog audit) {
        this.passwords = passwords;
        this.file = file;
        this.throttle = throttle;
        this.audit = audit;
    }

    /** Runs a login that is slowed already. A refusal takes equally long whether or not the name exists. */
    <T> Optional<T> signingIn(String password, Supplier<Optional<T>> login) {
        checked.set(false);
        try {
            Optional<T> result = login.get();
            if (result.isEmpty() && !checked.get()) {
                passwords.pretendToCheck(password);
            }
            return result;
        } finally {
            checked.remove();
        }
    }

    @Override
    public String encryptPassword(String plain) {
        return passwords.hash(plain);
    }

    @Override
    public boolean checkPassword(String password, String stored) {
        if (checked.get() != null) {
            checked.set(true);
            return passwords.matches(password, stored);
        }
        if (!throttle.waitFor(stored).isZero()) {
            return false;
        }
        if (passwords.matches(password, stored)) {
            throttle.forget(stored);
            return true;
        }
        throttle.failed(stored);
        String name = file.read().accounts().stream()
                .filter(user -> user.password().equals(stored))
                .map(UserLine::name)
                .findFirst()
                .orElse("unknown");
        audit.record(name, "shell", "sign-in refused");
        return false;
    }
}
