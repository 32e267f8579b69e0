package org.cellwright.access.internal;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.cellwright.access.Account;
import org.cellwright.access.Accounts;
import org.cellwright.access.AuditLog;
import org.cellwright.access.Identity;
import org.cellwright.access.Role;
import org.cellwright.access.SignInRefused;

/** Signs in through the realm, and slows those who guess. */
final class RealmAccounts implements Accounts {
    /** Failures that cost no wait: of one name from one place, and of all names from one place. */
    static final int FREE_FOR_NAME = 4;

    private static final int FREE_FOR_ORIGIN = 19;
    private static final int GUESSES_BY_STOPS = 10;
    private static final int LONGEST_INPUT = 1000;
    private static final int MOST_REMEMBERED = 1000;

    /** How long a right password is not put to the realm again, which may be a directory server. */
    private static final Duration TRUSTED = Duration.ofMinutes(1);

    private record SignedIn(String name, Role role, BooleanSupplier unchanged) implements Account {
        @Override
        public boolean isCurrent() {
            return unchanged.getAsBoolean();
        }
    }

    /** {@code guesses} are the other passwords that stops have come with since. */
    private record Known(Account account, ByteBuffer fingerprint, long since, Set<ByteBuffer> guesses) {}

    private final BiFunction<String, String, Optional<Identity>> realm;
    private final Passwords passwords;
    private final UsersFile file;
    private final AuditLog audit;
    private final LongSupplier nanoTime;
    private final Throttle byName;
    private final Throttle byOrigin;
    private final Map<String, Known> known = new ConcurrentHashMap<>();

    /** One slow check at a time: guesses cannot outrun their count, nor take every core from the machines. */
    private final ReentrantLock checking = new ReentrantLock(true);

    RealmAccounts(
            BiFunction<String, String, Optional<Identity>> realm,
            Passwords passwords,
            UsersFile file,
            AuditLog audit,
            LongSupplier nanoTime) {
        this.realm = realm;
        this.passwords = passwords;
        this.file = file;
        this.audit = audit;
        this.nanoTime = nanoTime;
        byName = new Throttle(FREE_FOR_NAME, nanoTime);
        byOrigin = new Throttle(FREE_FOR_ORIGIN, nanoTime);
    }

    @Override
    public Account signIn(String name, String password, String origin) throws SignInRefused {
        if (name.isEmpty() || password.isEmpty() || name.length() + password.length() > LONGEST_INPUT) {
            throw wrong();
        }
        String key = origin + "\n" + name;
        Optional<Account> again = recall(key, password, origin);
        if (again.isPresent()) {
            return again.get();
        }
        checking.lock();
        try {
            again = recall(key, password, origin);
            return again.isPresent() ? again.get() : check(key, name, password, origin);
        } finally {
            checking.unlock();
        }
    }

    /** A program that repeats an old password is one guess, and so holds up no stop of its neighbours. */
    @Override
    public Optional<Account> recognise(String name, String password, String origin) {
        Known before = known.get(origin + "\n" + name);
        if (before == null) {
            return Optional.empty();
        }
        byte[] given = passwords.fingerprint(password);
        synchronized (before.guesses()) {
            if (before.guesses().size() >= GUESSES_BY_STOPS) {
                return Optional.empty();
            } else if (!MessageDigest.isEqual(before.fingerprint().array(), given)) {
                before.guesses().add(ByteBuffer.wrap(given));
                return Optional.empty();
            }
        }
        return Optional.of(before.account()).filter(Account::isCurrent);
    }

    /** Others' failures from the same place, such as behind a proxy, do not hold up one who has signed in from there. */
    private Optional<Account> recall(String key, String password, String origin) throws SignInRefused {
        Known before = known.get(key);
        Duration wait = Collections.max(
                List.of(byName.waitFor(key), before == null ? byOrigin.waitFor(origin) : Duration.ZERO));
        if (!wait.isZero()) {
            Duration seconds =
                    Duration.ofSeconds(wait.plusSeconds(1).minusNanos(1).toSeconds());
            throw new SignInRefused("Too many failed tries; wait " + seconds.toSeconds() + " s", seconds);
        }
        return Optional.ofNullable(before)
                .filter(each -> nanoTime.getAsLong() - each.since() < TRUSTED.toNanos())
                .filter(each -> MessageDigest.isEqual(each.fingerprint().array(), passwords.fingerprint(password)))
                .map(Known::account)
                .filter(Account::isCurrent);
    }

    private Account check(String key, String name, String password, String origin) throws SignInRefused {
        file.tidy();
        List<String> standing = standing(name);
        Optional<Identity> identity = realm.apply(name, password);
        if (identity.isEmpty()) {
            byName.failed(key);
            byOrigin.failed(origin);
            // A name that does not exist is often a password typed into the wrong field.
            audit.record(standing.isEmpty() ? "unknown" : name, origin, "sign-in refused");
            throw wrong();
        }
        byName.forget(key);
        Role role = identity.get()
                .role()
                .orElseThrow(() -> new SignInRefused(
                        "This account has none of the roles viewer, operator and admin", Duration.ZERO));
        Account account = new SignedIn(name, role, () -> standing(name).equals(standing));
        if (known.size() >= MOST_REMEMBERED) {
            known.clear();
        }
        known.put(
                key,
                new Known(
                        account,
                        ByteBuffer.wrap(passwords.fingerprint(password)),
                        nanoTime.getAsLong(),
                        new HashSet<>()));
        return account;
    }

    /** The stored password and the roles; empty for an account that the realm has from elsewhere. */
    private List<String> standing(String name) {
        UsersText users = file.read();
        return users.find(name).stream()
                .flatMap(user -> Stream.concat(Stream.of(user.password()), users.rolesOf(user).stream()))
                .toList();
    }

    private static SignInRefused wrong() {
        return new SignInRefused("The name or the password is wrong", Duration.ZERO);
    }
}
