package org.cellwright.shell.internal.journal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Numbers;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartQuery;
import org.cellwright.json.JournalJson;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.ServerFile;
import org.jspecify.annotations.Nullable;

/** One search of the journal, which never holds more than a page of it. */
final class PartSearch {
    private static final int LONGEST_TABLE = 1000;
    private static final int LONGEST_LAST = 10_000;

    private final Call call;
    private final Journal journal;
    private final PartQuery query;
    private final Optional<Integer> newest;

    PartSearch(Call call, @Nullable String outcome, @Nullable String id, @Nullable String job, @Nullable String last) {
        this.call = call;
        newest = Args.option("--last", last, new ValueType.Whole(1, LONGEST_LAST)::convert)
                .map(Long::intValue);
        journal = call.services().get(Journal.class);
        PartQuery named = PartQuery.all().withVariables(call.args().assignments());
        PartQuery ended = Optional.ofNullable(outcome)
                .map(Outcome::parse)
                .map(named::withOutcome)
                .orElse(named);
        PartQuery ofJob = Optional.ofNullable(job).map(ended::withJob).orElse(ended);
        query = Args.option("--id", id, Numbers::parseWhole).map(ofJob::withId).orElse(ofJob);
    }

    /** Returns the number of parts. Ctrl-C leaves no file. */
    long export(ServerFile file, char separator, boolean overwrite) {
        PartQuery chosen = newest.flatMap(
                        parts -> journal.find(query.last(parts)).stream().findFirst())
                .map(oldest -> query.after(oldest.id() - 1))
                .orElse(query);
        AtomicLong parts = new AtomicLong();
        file.write(out -> parts.set(journal.export(chosen, separator, new Interruptible(out))), overwrite);
        return parts.get();
    }

    void print(boolean json) {
        if (json) {
            listing()
                    .printJson(
                            call,
                            newest.map(parts -> journal.find(query.last(parts)).iterator())
                                    .orElseGet(Pages::new));
            return;
        }
        List<Part> parts = journal.find(query.last(newest.orElse(LONGEST_TABLE + 1)));
        boolean cut = newest.isEmpty() && parts.size() > LONGEST_TABLE;
        listing().printTable(call, cut ? parts.subList(1, parts.size()) : parts);
        if (cut) {
            call.println("These are the newest " + LONGEST_TABLE + "; --json prints all.");
        }
    }

    private static Listing<Part> listing() {
        return new Listing<Part>(JournalJson::of)
                .tableOnly("id", Part::id)
                .tableOnly("time", Part::time)
                .tableOnly("recipe", Part::recipe)
                .tableOnly("outcome", part -> part.outcome().word())
                .tableOnly("variables", Part::variables)
                .tableOnly("error", Part::error);
    }

    private final class Interruptible extends FilterOutputStream {
        Interruptible(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            call.checkGoingOn();
            out.write(bytes, offset, length);
        }

        @Override
        public void flush() throws IOException {
            call.checkGoingOn();
            out.flush();
        }
    }

    private final class Pages implements Iterator<Part> {
        private List<Part> page = journal.find(query);
        private int next;

        @Override
        public boolean hasNext() {
            if (next == query.limit()) {
                call.checkGoingOn();
                page = journal.find(query.after(page.get(next - 1).id()));
                next = 0;
            }
            return next < page.size();
        }

        @Override
        public Part next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return page.get(next++);
        }
    }
}
