package org.cellwright.shell.internal.journal;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartQuery;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;

/** One search of the journal, which never holds more than a page of it. */
final class PartSearch {
    private static final int LONGEST_TABLE = 1000;

    private final Call call;
    private final Journal journal;
    private final PartQuery query;

    PartSearch(Call call, Optional<String> outcome, Optional<Long> id) {
        this.call = call;
        journal = call.services().get(Journal.class);
        PartQuery named = PartQuery.all().withVariables(call.args().assignments());
        PartQuery ended = outcome.map(Outcome::parse).map(named::withOutcome).orElse(named);
        query = id.map(ended::withId).orElse(ended);
    }

    void print(Optional<Integer> newest, boolean json) {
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
        return new Listing<Part>()
                .field("id", Part::id)
                .jsonOnly("time", Part::time)
                .tableOnly("time", part -> part.time().truncatedTo(ChronoUnit.SECONDS))
                .field("recipe", Part::recipe)
                .field("outcome", part -> part.outcome().word())
                .field("variables", Part::variables)
                .field("error", Part::error)
                .jsonOnly("station", Part::station)
                .jsonOnly("user", part -> part.details().user())
                .jsonOnly("job", part -> part.details().job())
                .jsonOnly("row", part -> part.details().row())
                .jsonOnly("recipeHash", part -> part.details().recipeHash())
                .jsonOnly("heads", part -> part.details().heads())
                .jsonOnly("durationMs", part -> part.duration().map(Duration::toMillis));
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
