package org.cellwright.journal.internal;

import java.nio.file.Path;
import java.time.Duration;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.health.Finding;

/** What can be wrong with a journal, worded once for a refusal and for the doctor. */
final class Troubles {
    private static final String SUBJECT = "journal";

    private Troubles() {}

    static CellwrightException refusal(Finding finding) {
        return new CellwrightException(Reason.STORAGE, finding.problem() + ". " + finding.cure());
    }

    static Finding unusable(CellwrightException failure) {
        return Finding.error(
                SUBJECT,
                failure.getMessage(),
                "Mend that; the journal tries again by itself, and nothing is marked until then");
    }

    static Finding waiting(long facts, Path spool) {
        return Finding.warning(
                SUBJECT,
                (facts == 1 ? "One record waits" : facts + " records wait") + " in " + spool + " for the database",
                "Keep that file; it is emptied as soon as the database can be used");
    }

    static Finding notMoved(Path file) {
        return Finding.error(
                SUBJECT,
                file + " has parts, jobs or counters that the shared database lacks, so a number could be marked twice",
                "Run journal:move; or, if that file holds only trials, rename it");
    }

    static Finding unreadable(Path file, Throwable failure) {
        return Finding.error(
                SUBJECT,
                file + " may have parts that the shared database lacks, and cannot be read: " + Database.cause(failure),
                "Mend it and run journal:move; or, if it is not needed, rename it");
    }

    static Finding switchedBack(String shared, Path file, Path spool) {
        return Finding.error(
                SUBJECT,
                "This station has used " + shared + ", and " + file + " does not know the numbers given there",
                "Set url back; or raise each counter past them with counter:set, abort the jobs in job:list, and delete "
                        + spool);
    }

    static Finding behind(String database, Path spool) {
        return Finding.error(
                SUBJECT,
                database
                        + " lacks the last part that this station made, so it is an older copy or another database, and could give a number again",
                "Correct url; or raise each counter past the last number marked with counter:set, abort the jobs in job:list, stop this server and delete "
                        + spool);
    }

    static Finding notDurable(String database) {
        return Finding.warning(
                SUBJECT,
                database + " runs with fsync = off, so a power cut there can lose records",
                "Set fsync = on in postgresql.conf");
    }

    static Finding clocksDiffer(Duration by) {
        return Finding.warning(
                SUBJECT,
                "This server's clock and the database's differed by " + by.abs().toSeconds()
                        + " s when it connected, and the records and dated counters follow this server's",
                "Keep both on the plant's time server");
    }
}
