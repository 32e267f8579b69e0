package org.cellwright.web.internal.http;

import java.security.SecureRandom;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.cellwright.access.Account;
import org.cellwright.access.Role;

/** The pages that are signed in, by their cookies. */
public final class Sessions {
    private static final Duration IDLE = Duration.ofHours(12);
    private static final int MOST_FOR_AN_ACCOUNT = 50;

    private final class Session implements Account {
        private final Account account;
        private volatile long used = nanoTime.getAsLong();
        private volatile boolean ended;

        Session(Account account) {
            this.account = account;
        }

        @Override
        public String name() {
            return account.name();
        }

        @Override
        public Role role() {
            return account.role();
        }

        /** Asking counts as use, so that an open page, whose events ask, stays signed in. */
        @Override
        public boolean isCurrent() {
            if (ended || isIdle() || !account.isCurrent()) {
                return false;
            }
            used = nanoTime.getAsLong();
            return true;
        }

        boolean isIdle() {
            return nanoTime.getAsLong() - used > IDLE.toNanos();
        }
    }

    private final SecureRandom random = new SecureRandom();
    private final Map<String, Session> sessions = new ConcurrentHashMap<>();
    private final LongSupplier nanoTime;

    public Sessions(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    /** Gives the cookie's value. */
    String open(Account account) {
        sessions.values().removeIf(Session::isIdle);
        long now = nanoTime.getAsLong();
        sessions.entrySet().stream()
                .filter(entry -> entry.getValue().name().equals(account.name()))
                .map(entry -> Map.entry(entry.getKey(), now - entry.getValue().used))
                .sorted(Map.Entry.comparingByValue())
                .skip(MOST_FOR_AN_ACCOUNT - 1)
                .forEach(entry -> close(entry.getKey()));
        byte[] bytes = new byte[32];
        random.nextBytes(bytes);
        String token = Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
        sessions.put(token, new Session(account));
        return token;
    }

    Optional<Account> find(String token) {
        return Optional.<Account>ofNullable(sessions.get(token)).filter(Account::isCurrent);
    }

    void close(String token) {
        Session session = sessions.remove(token);
        if (session != null) {
            session.ended = true;
        }
    }
}
