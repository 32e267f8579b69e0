package org.cellwright.journal.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.journal.Counters;
import org.cellwright.journal.JobStore;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Numbering;
import org.cellwright.journal.OpenPart;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.cellwright.journal.PartQuery;
import org.cellwright.journal.Reading;
import org.cellwright.journal.RecordFeed;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The journal service. It connects when it is needed, and again after each failure. */
@Component(
        service = Journal.class,
        immediate = true,
        configurationPid = JournalSettings.PID,
        configurationPolicy = ConfigurationPolicy.OPTIONAL)
public final class SqlJournal implements Journal, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SqlJournal.class);

    private record Store(SqliteFile file, String station) {}

    private interface Addition<T> {
        T addTo(Records records) throws SQLException;
    }

    private final Supplier<JournalSettings> settings;
    private final Clock clock;
    private final Set<Long> inHand = new HashSet<>();
    private final FeedListeners listeners = new FeedListeners();
    private final Database database = new Database() {
        @Override
        public <T> T read(Sql.Work<T> work) {
            return use(work);
        }

        @Override
        public <T> T write(Database.Addition<T> addition) {
            return use(sql -> sql.transaction(locked -> addition.addTo(writing(locked))));
        }
    };
    private @Nullable Store store;
    private @Nullable Sql connection;
    private boolean closed;

    @Activate
    public SqlJournal(BundleContext context, Map<String, Object> properties) {
        this(
                folder(context, "karaf.base", "."),
                folder(context, "karaf.etc", "etc"),
                properties,
                Clock.system(ZoneId.systemDefault()));
        Thread opener = new Thread(this::openEarly, "cellwright-journal-open");
        opener.setDaemon(true);
        opener.start();
    }

    public SqlJournal(Path base, Path etc, Map<String, ?> properties, Clock clock) {
        this.settings = () -> JournalSettings.read(base, etc, properties);
        this.clock = clock;
    }

    private static Path folder(BundleContext context, String property, String fallback) {
        return Path.of(Objects.requireNonNullElse(context.getProperty(property), fallback));
    }

    /** Settles what a crash left open, and spares the first job the wait. */
    private synchronized void openEarly() {
        try {
            if (!closed) {
                checkWritable();
            }
        } catch (CellwrightException e) {
            LOG.warn("{}", e.describe());
        }
    }

    @Override
    public List<Part> find(PartQuery query) {
        return use(sql -> PartSearch.find(sql, inHand, query));
    }

    @Override
    public synchronized String station() {
        return store().station();
    }

    @Override
    public JobStore jobs() {
        return new SqlJobStore(database, this::station);
    }

    @Override
    public Counters counters() {
        return new SqlCounters(database, clock);
    }

    @Override
    public RecordFeed feed() {
        return new SqlFeed(database, this::station, listeners);
    }

    @Override
    public List<Part> unresolved() {
        return find(PartQuery.all().withOutcome(Outcome.UNKNOWN).first(Integer.MAX_VALUE)).stream()
                .filter(part -> part.station().equals(station()))
                .toList();
    }

    @Override
    public long export(PartQuery query, char separator, OutputStream out) throws IOException {
        return new CsvExport(this, query, separator).writeTo(out);
    }

    @Override
    public void checkWritable() {
        use(sql -> sql.transaction(locked -> {
            locked.update("DELETE FROM open_part WHERE 1 = 0");
            return true;
        }));
    }

    @Override
    public long nextValue(String counter) {
        return new SqlCounters(database, clock).status(counter).next();
    }

    @Override
    public Map<Integer, Part> holdersOf(List<Map<String, String>> combinations) {
        return use(sql -> HolderSearch.find(sql, inHand, combinations));
    }

    @Override
    public synchronized OpenPart open(PartDetails details, Numbering numbering, Set<String> unique) {
        Part part = add(records -> records.open(details, numbering, unique));
        inHand.add(part.id());
        return new OpenPart() {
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
                return closePart(part, outcome, error, duration, readings);
            }
        };
    }

    private synchronized Part closePart(
            Part part, Outcome outcome, Optional<String> error, Duration duration, List<Reading> readings) {
        if (outcome == Outcome.MARKING || outcome == Outcome.SCRAPPED) {
            throw new IllegalArgumentException("A part cannot be closed as " + outcome.word());
        }
        if (!inHand.contains(part.id())) {
            throw new IllegalStateException("Part " + part.id() + " has been closed before");
        }
        try {
            return add(records -> records.close(part, outcome, error, Optional.of(duration), readings));
        } finally {
            inHand.remove(part.id());
        }
    }

    @Override
    public Part addFailed(PartDetails details, String error, Duration duration, List<Reading> readings) {
        return add(records -> records.addFailed(details, error, duration, readings));
    }

    @Override
    public Part addUnasked(String head) {
        return add(records -> records.addUnasked(head));
    }

    @Override
    public Part resolve(long part, Outcome outcome, String user) {
        if (outcome == Outcome.MARKING || outcome == Outcome.UNKNOWN) {
            throw new IllegalArgumentException("A part cannot be resolved as " + outcome.word());
        }
        return add(records -> records.resolve(part, outcome, user, inHand));
    }

    @Deactivate
    @Override
    public synchronized void close() {
        closed = true;
        listeners.close();
        disconnect();
    }

    private <T> T add(Addition<T> addition) {
        T added = database.write(writing -> addition.addTo(new Records(writing)));
        listeners.wake();
        return added;
    }

    private Database.Writing writing(Sql sql) {
        return new Database.Writing(sql, store().station(), Instant.ofEpochMilli(clock.millis()));
    }

    private synchronized <T> T use(Sql.Work<T> work) {
        if (closed) {
            throw new CellwrightException(Reason.STORAGE, "The journal is being stopped or reconfigured; try again");
        }
        SqliteFile file = store().file();
        Sql sql;
        try {
            file.checkInPlace();
            sql = connection == null ? connect(file) : connection;
        } catch (SQLException | IOException | RuntimeException | LinkageError e) {
            throw unusable(file, e);
        }
        try {
            return work.run(sql);
        } catch (SQLException e) {
            throw unusable(file, e);
        }
    }

    private Store store() {
        if (store == null) {
            JournalSettings read = settings.get();
            store = new Store(new SqliteFile(read.database()), read.station());
        }
        return store;
    }

    private Sql connect(SqliteFile file) throws SQLException, IOException {
        Sql sql = file.connect();
        connection = sql;
        for (Part part : sql.transaction(locked -> new Records(writing(locked)).settle(inHand))) {
            LOG.warn(
                    "Part {} of job {} has no recorded end, and is unknown",
                    part.id(),
                    part.details().job());
            listeners.wake();
        }
        return sql;
    }

    private CellwrightException unusable(SqliteFile file, Throwable failure) {
        disconnect();
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        // The message of a file system's exception is often only the path.
        String cause = root instanceof IOException || root.getMessage() == null ? root.toString() : root.getMessage();
        return new CellwrightException(
                Reason.STORAGE,
                "The journal " + file + " cannot be used: " + cause.strip().replaceAll("\\s+", " "),
                false,
                failure);
    }

    private void disconnect() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            LOG.warn("The journal did not close cleanly: {}", e.getMessage());
        } finally {
            connection = null;
        }
    }
}
