package org.cellwright.journal.internal;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one connection to the shared database, which a thread of its own brings back. While the database does not answer,
 * only that thread waits for it, and callers fail at once.
 */
final class SharedLink {
    private static final Logger LOG = LoggerFactory.getLogger(SharedLink.class);
    private static final int SECONDS_BETWEEN_TRIES = 1;
    private static final int TRIES_BETWEEN_PINGS = 5;
    private static final Duration SLOW = Duration.ofSeconds(1);

    /** What must be done before others use the connection. */
    interface Duty {
        void run(Sql sql, boolean fresh) throws SQLException, IOException;
    }

    private final PostgresAddress address;
    private final String application;
    private final Duty duty;
    private final ReentrantLock lock = new ReentrantLock(true);
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "cellwright-journal-link");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable Sql connection;
    private int quietTries;
    private volatile @Nullable CellwrightException trouble;
    private volatile boolean up;
    private volatile boolean silent;
    private volatile boolean closed;

    SharedLink(PostgresAddress address, String application, Duty duty) {
        this.address = address;
        this.application = application;
        this.duty = duty;
    }

    void watch() {
        var unused = watcher.scheduleWithFixedDelay(
                this::look, SECONDS_BETWEEN_TRIES, SECONDS_BETWEEN_TRIES, TimeUnit.SECONDS);
    }

    /** Runs the work, and once more on a new connection if the old one turns out to be lost. */
    <T> T use(Sql.Work<T> work) {
        refuseIfSilent();
        lock.lock();
        try {
            refuseIfSilent();
            return attempt(work);
        } finally {
            release();
        }
    }

    boolean isUp() {
        return up;
    }

    /** Why it is down. */
    Optional<CellwrightException> trouble() {
        return Optional.ofNullable(trouble);
    }

    /** Waits a moment at most. Whoever is still waiting for the database then closes the connection afterwards. */
    void close() {
        closed = true;
        watcher.shutdown();
        try {
            if (lock.tryLock() || lock.tryLock(2, TimeUnit.SECONDS)) {
                release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void look() {
        if (!lock.tryLock()) {
            return;
        }
        try {
            // An idle station must notice a loss too, to report it and to take its name again.
            if (!up || ++quietTries >= TRIES_BETWEEN_PINGS) {
                attempt(sql -> sql.number("SELECT 1"));
            }
        } catch (RuntimeException e) {
            LOG.debug("The journal is still away: {}", e.getMessage());
        } finally {
            release();
        }
    }

    private <T> T attempt(Sql.Work<T> work) {
        if (closed) {
            throw Database.closed();
        }
        quietTries = 0;
        boolean fresh = connection == null;
        Sql sql = connection == null ? connect() : connection;
        try {
            duty.run(sql, false);
            return work.run(sql);
        } catch (SQLException | IOException e) {
            if (fresh || !isLost(e) || timedOut(e)) {
                throw fail(e, timedOut(e));
            }
            disconnect();
            return attempt(work);
        }
    }

    private Sql connect() {
        long start = System.nanoTime();
        try {
            Sql sql = new Sql(address.connect(Map.of("ApplicationName", application)), Dialect.POSTGRESQL);
            connection = sql;
            duty.run(sql, true);
            if (trouble != null) {
                LOG.info("The journal {} is back", address);
            }
            silent = false;
            trouble = null;
            up = true;
            return sql;
        } catch (SQLException | IOException | RuntimeException | LinkageError e) {
            throw fail(e, System.nanoTime() - start >= SLOW.toNanos());
        }
    }

    private CellwrightException fail(Throwable failure, boolean slow) {
        disconnect();
        String sentence = isLost(failure)
                ? " cannot be reached (" + Database.cause(failure) + "); nothing is marked until it is back"
                : " cannot be used: " + Database.cause(failure);
        CellwrightException now =
                new CellwrightException(Reason.STORAGE, "The journal " + address + sentence, false, failure);
        CellwrightException before = trouble;
        if (before == null || !before.getMessage().equals(now.getMessage())) {
            LOG.warn("{}", now.describe());
        }
        trouble = now;
        silent = slow;
        return now;
    }

    private void refuseIfSilent() {
        CellwrightException known = trouble;
        if (silent && known != null && !closed) {
            throw new CellwrightException(Reason.STORAGE, known.getMessage(), false, known.getCause());
        }
    }

    /** The classes of SQLSTATE for a connection, for a server that stops or starts, and for a session cut off as idle. */
    private static boolean isLost(Throwable failure) {
        return failure instanceof SQLException e
                && Objects.toString(e.getSQLState(), "").matches("08(?!004)...|57P..|25P03");
    }

    private static boolean timedOut(Exception failure) {
        return failure.getCause() instanceof SocketTimeoutException;
    }

    private void release() {
        try {
            if (closed) {
                disconnect();
            }
        } finally {
            lock.unlock();
        }
    }

    private void disconnect() {
        up = false;
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            LOG.debug("The connection did not close cleanly: {}", e.getMessage());
        } finally {
            connection = null;
        }
    }
}
