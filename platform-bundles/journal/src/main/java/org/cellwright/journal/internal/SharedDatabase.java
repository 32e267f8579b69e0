package org.cellwright.journal.internal;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.health.Finding;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A plant's PostgreSQL database, as one station uses it. Each fact is on the station's disk before it is sent. */
final class SharedDatabase implements Database {
    private static final Logger LOG = LoggerFactory.getLogger(SharedDatabase.class);

    private final PostgresAddress address;
    private final StoreFolder store;
    private final Owner owner;
    private final Spool spool;
    private final Seat seat;
    private final SharedLink link;

    /** Whether the spool has a fact that nobody is delivering. */
    private final AtomicBoolean owed = new AtomicBoolean();

    private volatile Optional<Finding> objection = Optional.empty();
    private volatile List<Finding> warnings = List.of();

    private SharedDatabase(PostgresAddress address, StoreFolder store, Owner owner) {
        this.address = address;
        this.store = store;
        this.owner = owner;
        this.spool = new Spool(store.spool());
        this.seat = new Seat(owner.station(), store);
        this.link = new SharedLink(address, seat.application(), this::beforeUse);
    }

    static SharedDatabase watched(PostgresAddress address, StoreFolder store, Owner owner) {
        SharedDatabase database = new SharedDatabase(address, store, owner);
        database.link.watch();
        return database;
    }

    @Override
    public <T> T read(Sql.Work<T> work) {
        return link.use(work);
    }

    @Override
    public <T> T write(Addition<T> addition) {
        String write = UUID.randomUUID().toString();
        List<T> results = new ArrayList<>();
        try {
            return link.use(sql -> seat.wasLast(write)
                    ? results.get(results.size() - 1)
                    : sql.transaction(begun -> {
                        seat.sign(begun, write);
                        T result = addition.addTo(owner.writing(begun));
                        results.add(result);
                        return result;
                    }));
        } catch (CellwrightException e) {
            if (results.isEmpty() || e.reason() != Reason.STORAGE) {
                throw e;
            }
            throw new CellwrightException(
                    Reason.STORAGE, e.getMessage() + ". It may have taken this last change", false, e.getCause());
        }
    }

    @Override
    public OptionalLong deliver(Fact fact) {
        long spooled;
        try {
            spooled = spool.add(fact);
        } catch (SQLException | IOException e) {
            LOG.error(
                    "A record could not be spooled, and is lost unless the database takes it now: {}",
                    Database.cause(e));
            return OptionalLong.of(write(writing -> add(writing, fact)));
        }
        try {
            long part = write(writing -> add(writing, fact));
            forget(spooled);
            return OptionalLong.of(part);
        } catch (CellwrightException e) {
            if (e.reason() != Reason.STORAGE) {
                forget(spooled);
                throw e;
            }
            owed.set(true);
            return OptionalLong.empty();
        }
    }

    @Override
    public void checkComplete() {
        Optional<Finding> known = objection;
        if (known.isPresent()) {
            throw Troubles.refusal(known.get());
        }
    }

    @Override
    public void checkAvailable() {
        if (objection.isPresent()) {
            reconsider();
        } else if (!link.isUp() || owed.get()) {
            link.use(sql -> true);
        }
        checkComplete();
    }

    /** Looks again at what stands against marking, and settles what can be settled. */
    void reconsider() {
        owed.set(true);
        link.use(sql -> true);
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(warnings);
        link.trouble().map(Troubles::unusable).or(() -> objection).ifPresent(findings::add);
        try {
            int waiting = findings.size() > warnings.size() ? spool.waiting().size() : 0;
            if (waiting > 0) {
                findings.add(Troubles.waiting(waiting, spool.path()));
            }
        } catch (SQLException | IOException e) {
            findings.add(Troubles.unusable(new CellwrightException(Reason.STORAGE, Database.cause(e))));
        }
        return findings;
    }

    @Override
    public void close() {
        link.close();
        spool.close();
    }

    private long add(Writing writing, Fact fact) throws SQLException {
        long part = fact.addTo(writing);
        if (part == 0 && fact instanceof Fact.Closed) {
            throw Troubles.refusal(Troubles.behind(address.toString(), spool.path()));
        }
        return part;
    }

    private void forget(long spooled) {
        try {
            spool.remove(spooled);
        } catch (SQLException | IOException | CellwrightException e) {
            LOG.warn("A record that the database has stays in the spool for now: {}", Database.cause(e));
        }
    }

    private void beforeUse(Sql sql, boolean fresh) throws SQLException, IOException {
        if (fresh) {
            PostgresSession.prepare(sql, address);
            seat.take(sql);
            warnings = PostgresSession.warnings(sql, address, owner.clock());
        }
        if (owed.getAndSet(false) || fresh) {
            Optional<Finding> before = objection;
            objection = catchUp(sql);
            if (!objection.equals(before)) {
                objection.ifPresent(
                        found -> LOG.warn("{}", Troubles.refusal(found).describe()));
            }
            owner.recordsAdded().run();
        }
    }

    /** Returns what stands against marking. */
    private Optional<Finding> catchUp(Sql sql) throws SQLException, IOException {
        // Taken first: a part leaves the hand only when its end is in the spool, so none can slip between the two.
        Set<Long> inHand = owner.inHand().get();
        Optional<String> lastPart = spool.lastPart();
        if (lastPart.isPresent() && PartSearch.idOf(sql, lastPart.get()).isEmpty()) {
            return Optional.of(Troubles.behind(address.toString(), spool.path()));
        }
        for (Spool.Waiting waiting : spool.waiting()) {
            try {
                sql.transaction(begun -> waiting.fact().addTo(owner.writing(begun)));
            } catch (CellwrightException e) {
                LOG.warn("A job's end that waited for the database is out of date: {}", e.describe());
            }
            spool.remove(waiting.id());
        }
        seat.checkPlace(sql);
        sql.transaction(begun -> new Records(owner.writing(begun)).settle(inHand));
        Optional<Finding> unmoved = OldJournal.objection(store.journal(), sql);
        if (unmoved.isEmpty()) {
            spool.noteDatabase(address.toString());
        }
        return unmoved;
    }
}
