package org.cellwright.jobs.internal.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps jobs off the heads under which a part may lie that nobody has looked at. */
public final class UnknownParts {
    private static final Logger LOG = LoggerFactory.getLogger(UnknownParts.class);
    private static final int NAMED = 5;

    private final Journal journal;
    private final Queue<String> unrecorded = new LinkedBlockingQueue<>();
    private final Path backlog;

    /** {@code backlog} keeps the unasked marks while the journal is away, since mending it restarts this service. */
    public UnknownParts(Journal journal, Path backlog) {
        this.journal = journal;
        this.backlog = backlog;
        try {
            if (Files.exists(backlog)) {
                Files.readAllLines(backlog).stream()
                        .filter(head -> !head.isBlank())
                        .forEach(unrecorded::add);
            }
        } catch (IOException e) {
            LOG.error(
                    "{} cannot be read, so an unasked mark may be missing from the journal: {}", backlog, e.toString());
        }
    }

    /** Notes a mark that nobody here started. No job starts from now on until the journal has it. */
    void noticed(String head) {
        unrecorded.add(head);
    }

    /** Tries to record what has been noticed. */
    public void record() {
        try {
            flush();
        } catch (CellwrightException e) {
            LOG.error("An unasked mark of {} is not in the journal yet: {}", unrecorded, e.describe());
        }
    }

    private synchronized void flush() {
        if (unrecorded.isEmpty()) {
            return;
        }
        try {
            for (String head = unrecorded.peek(); head != null; head = unrecorded.peek()) {
                journal.addUnasked(head);
                unrecorded.remove();
            }
        } finally {
            keepBacklog();
        }
    }

    private void keepBacklog() {
        try {
            if (unrecorded.isEmpty()) {
                Files.deleteIfExists(backlog);
            } else {
                Path folder = Files.createDirectories(requireNonNull(backlog.getParent()));
                Path draft = Files.write(folder.resolve(backlog.getFileName() + ".new"), unrecorded);
                Files.move(draft, backlog, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            LOG.error("{} cannot be brought up to date: {}", backlog, e.toString());
        }
    }

    /** Refuses while one of these heads, or this job, has an unknown part. */
    void refuse(List<String> heads, Optional<String> job) {
        flush();
        List<Part> parts = journal.unresolved().stream()
                .filter(part -> job.equals(Optional.of(part.details().job()))
                        || part.details().heads().stream()
                                .anyMatch(head -> heads.stream().anyMatch(head::equalsIgnoreCase)))
                .toList();
        if (!parts.isEmpty()) {
            String named = parts.stream().limit(NAMED).map(UnknownParts::name).collect(Collectors.joining(", "));
            throw new CellwrightException(
                    Reason.BUSY,
                    "The journal has as unknown " + named
                            + (parts.size() > NAMED ? " and " + (parts.size() - NAMED) + " more" : "")
                            + "; look at the part, take it out, and then use journal:resolve "
                            + parts.get(0).id()
                            + " marked|scrapped|unmarked");
        }
    }

    private static String name(Part part) {
        PartDetails details = part.details();
        return "part " + part.id() + " ("
                + (details.job().isEmpty()
                        ? "an unasked mark of " + String.join(", ", details.heads())
                        : "row " + details.row() + " of job " + details.job())
                + ")";
    }
}
