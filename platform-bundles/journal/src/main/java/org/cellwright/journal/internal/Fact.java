package org.cellwright.journal.internal;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.cellwright.journal.JobState;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.PartDetails;
import org.cellwright.journal.Reading;

/** Something that has happened, whether or not the database can be told now. Adding it twice is as adding it once. */
sealed interface Fact {
    /** Returns the id of the part that it concerns, or 0 if there is none. */
    long addTo(Database.Writing writing) throws SQLException;

    /** How a part's steps ended. */
    record End(Instant time, Outcome outcome, Optional<String> error, Duration took, List<Reading> readings) {}

    /** The end of an open part. It gives 0, and adds nothing, in a database that does not have that part. */
    record Closed(String partKey, End end) implements Fact {
        @Override
        public long addTo(Database.Writing writing) throws SQLException {
            Optional<Long> id = PartSearch.idOf(writing.sql(), partKey);
            if (id.isPresent()) {
                records(writing, end.time()).closeOnce(id.get(), end);
            }
            return id.orElse(0L);
        }
    }

    /** A part that was never marked, because the answer to its opening was lost. It may or may not be there. */
    record Abandoned(String partKey, End end) implements Fact {
        @Override
        public long addTo(Database.Writing writing) throws SQLException {
            return new Closed(partKey, end).addTo(writing);
        }
    }

    /** A part that failed before it was opened. If it was {@link Abandoned} and is there, that is record enough. */
    record Failed(String partKey, PartDetails details, End end) implements Fact {
        @Override
        public long addTo(Database.Writing writing) throws SQLException {
            Optional<Long> id = PartSearch.idOf(writing.sql(), partKey);
            return id.isPresent() ? id.get() : records(writing, end.time()).addFailed(partKey, details, end);
        }
    }

    record Unasked(String partKey, Instant time, String head) implements Fact {
        @Override
        public long addTo(Database.Writing writing) throws SQLException {
            Optional<Long> id = PartSearch.idOf(writing.sql(), partKey);
            return id.isPresent() ? id.get() : records(writing, time).addUnasked(partKey, head);
        }
    }

    record JobChanged(String uid, Instant time, String job, JobState state, String user, String message)
            implements Fact {
        @Override
        public long addTo(Database.Writing writing) throws SQLException {
            SqlJobStore.changeOnce(writing, this);
            return 0;
        }
    }

    private static Records records(Database.Writing writing, Instant time) {
        return new Records(new Database.Writing(writing.sql(), writing.station(), time));
    }
}
