package org.cellwright.journal.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.health.Finding;
import org.cellwright.journal.Counters;
import org.cellwright.journal.JobStore;
import org.cellwright.journal.Journal;
import org.cellwright.journal.JournalMove;
import org.cellwright.journal.Numbering;
import org.cellwright.journal.OpenPart;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.cellwright.journal.PartQuery;
import org.cellwright.journal.Reading;
import org.cellwright.journal.RecordFeed;
import org.jspecify.annotations.Nullable;

/** The journal, in whichever database the settings name. */
public final class SqlJournal implements Journal, AutoCloseable {
    private record Configured(Database database, String station) {}

    private final Supplier<JournalSettings> settings;
    private final StoreFolder store;
    private final Clock clock;
    private final Map<String, Long> inHandByKey = new ConcurrentHashMap<>();
    private final Set<String> runningJobs = ConcurrentHashMap.newKeySet();
    private final FeedListeners listeners = new FeedListeners();

    /** The key of each part whose opening may have been committed, for the failed record that its job adds next. */
    private final Map<PartDetails, String> abandoned = new ConcurrentHashMap<>();

    private @Nullable Configured configured;
    private volatile boolean closed;

    public SqlJournal(Path base, Path etc, Map<String, ?> properties, Clock clock) {
        this.settings = () -> JournalSettings.read(base, etc, properties);
        this.store = StoreFolder.in(base);
        this.clock = clock;
    }

    @Override
    public List<Part> find(PartQuery query) {
        return database().read(sql -> PartSearch.find(sql, inHand(), query));
    }

    @Override
    public String station() {
        return configured().station();
    }

    @Override
    public JobStore jobs() {
        return new SqlJobStore(this::database, this::station, clock, runningJobs);
    }

    @Override
    public Counters counters() {
        return new SqlCounters(this::database, clock);
    }

    @Override
    public RecordFeed feed() {
        return new SqlFeed(this::database, this::station, listeners);
    }

    @Override
    public List<Part> unresolved() {
        String here = station();
        return database().read(sql -> PartSearch.unresolved(sql, inHand(), here));
    }

    @Override
    public long export(PartQuery query, char separator, OutputStream out) throws IOException {
        return new CsvExport(this, query, separator).writeTo(out);
    }

    @Override
    public void checkWritable() {
        database().write(writing -> writing.sql().update("DELETE FROM open_part WHERE 1 = 0"));
        checkAvailable();
    }

    @Override
    public void checkAvailable() {
        database().checkAvailable();
    }

    @Override
    public Map<Integer, Part> holdersOf(List<Map<String, String>> combinations) {
        return database().read(sql -> HolderSearch.find(sql, inHand(), combinations));
    }

    @Override
    public OpenPart open(PartDetails details, Numbering numbering, Set<String> unique) {
        Database database = database();
        database.checkAvailable();
        abandoned.remove(details);
        String key = newKey();
        // In hand before the commit, so that neither a reader nor a new connection takes the part for a lost one.
        try {
            Part part = database.write(writing -> {
                inHandByKey.remove(key);
                database.checkComplete();
                Part opened = new Records(writing).open(key, details, numbering, unique);
                inHandByKey.put(key, opened.id());
                return opened;
            });
            listeners.wake();
            return new PartInHand(key, part);
        } catch (RuntimeException | Error e) {
            if (inHandByKey.containsKey(key)) {
                abandon(key, details, CellwrightException.from(e));
                inHandByKey.remove(key);
            }
            throw e;
        }
    }

    @Override
    public Part addFailed(PartDetails details, String error, Duration duration, List<Reading> readings) {
        String key = Objects.requireNonNullElseGet(abandoned.remove(details), SqlJournal::newKey);
        Fact.End end = end(Outcome.FAILED, Optional.of(error), duration, readings);
        long id = deliver(new Fact.Failed(key, details, end))
                .orElseThrow(() -> new CellwrightException(
                        Reason.STORAGE, "it waits in " + store.spool() + ", and is added when the database is back"));
        return Records.part(id, station(), details, end);
    }

    @Override
    public Part addUnasked(String head) {
        Instant now = Instant.ofEpochMilli(clock.millis());
        return Records.unasked(deliver(new Fact.Unasked(newKey(), now, head)).orElse(0), now, station(), head);
    }

    @Override
    public Part resolve(long part, Outcome outcome, String user) {
        if (outcome == Outcome.MARKING || outcome == Outcome.UNKNOWN) {
            throw new IllegalArgumentException("A part cannot be resolved as " + outcome.word());
        }
        Part resolved = database().write(writing -> new Records(writing).resolve(part, outcome, user, inHand()));
        listeners.wake();
        return resolved;
    }

    /** As {@link JournalMove#move}. */
    JournalMove.Report move(Optional<Path> file, IntConsumer progress) {
        if (!(database() instanceof SharedDatabase shared)) {
            throw new CellwrightException(
                    Reason.UNSUPPORTED,
                    "This station uses its own SQLite journal; first set url in " + JournalSettings.FILE
                            + " to the shared database");
        }
        try {
            return Move.run(file.isPresent() ? file.get() : store.journal(), shared, LocalDate.now(clock), progress);
        } catch (IOException e) {
            throw new CellwrightException(Reason.STORAGE, "The old journal cannot be found: " + e + "; name its file");
        } finally {
            listeners.wake();
        }
    }

    List<Finding> findings() {
        try {
            return database().findings();
        } catch (CellwrightException e) {
            return List.of(Troubles.unusable(e));
        }
    }

    /** Whether a failure is news: a shared database logs its own, and one after closing is none. */
    synchronized boolean needsLogging() {
        return !closed && (configured == null || configured.database() instanceof EmbeddedDatabase);
    }

    @Override
    public synchronized void close() {
        closed = true;
        listeners.close();
        if (configured != null) {
            configured.database().close();
        }
    }

    private Set<Long> inHand() {
        return Set.copyOf(inHandByKey.values());
    }

    private Database database() {
        if (closed) {
            throw Database.closed();
        }
        return configured().database();
    }

    private synchronized Configured configured() {
        if (configured == null) {
            if (closed) {
                throw Database.closed();
            }
            JournalSettings read = settings.get();
            Database.Owner owner = new Database.Owner(read.station(), clock, this::inHand, listeners::wake);
            configured = new Configured(read.location().open(store, owner), read.station());
        }
        return configured;
    }

    private void abandon(String key, PartDetails details, CellwrightException why) {
        abandoned.put(details, key);
        try {
            deliver(new Fact.Abandoned(
                    key, end(Outcome.FAILED, Optional.of(why.describe()), Duration.ZERO, List.of())));
        } catch (CellwrightException e) {
            // If the part is there, it will be settled as unknown.
            why.addSuppressed(e);
        }
    }

    private OptionalLong deliver(Fact fact) {
        OptionalLong part = database().deliver(fact);
        listeners.wake();
        return part;
    }

    private Fact.End end(Outcome outcome, Optional<String> error, Duration took, List<Reading> readings) {
        return new Fact.End(
                Instant.ofEpochMilli(clock.millis()),
                outcome,
                error,
                Duration.ofMillis(took.toMillis()),
                List.copyOf(readings));
    }

    private static String newKey() {
        return UUID.randomUUID().toString();
    }

    private final class PartInHand implements OpenPart {
        private final String key;
        private final Part part;
        private final AtomicBoolean ended = new AtomicBoolean();

        PartInHand(String key, Part part) {
            this.key = key;
            this.part = part;
        }

        @Override
        public long id() {
            return part.id();
        }

        @Override
        public Map<String, String> variables() {
            return part.variables();
        }

        @Override
        public Part close(Outcome outcome, Optional<String> error, Duration duration, List<Reading> readings) {
            if (outcome == Outcome.MARKING || outcome == Outcome.SCRAPPED) {
                throw new IllegalArgumentException("A part cannot be closed as " + outcome.word());
            }
            if (ended.getAndSet(true)) {
                throw new IllegalStateException("Part " + part.id() + " has been closed before");
            }
            try {
                Fact.End end = end(outcome, error, duration, readings);
                deliver(new Fact.Closed(key, end));
                return Records.part(part.id(), part.station(), part.details(), end);
            } finally {
                inHandByKey.remove(key);
            }
        }
    }
}
