package org.cellwright.shell.internal.counter;

import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.journal.Counters;
import org.cellwright.journal.Journal;
import org.cellwright.json.JournalJson;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.Services;

/** Shows and sets the journal's counters. */
public final class CounterTable {
    private final Counters counters;

    public CounterTable(Services services) {
        counters = services.get(Journal.class).counters();
    }

    public List<String> names() {
        return counters.list().stream().map(Counters.Status::name).toList();
    }

    void list(Call call, boolean json) {
        print(
                call,
                json,
                counters.list(),
                new Listing<Counters.Status>(JournalJson::of)
                        .tableOnly("name", Counters.Status::name)
                        .tableOnly("next", Counters.Status::next)
                        .tableOnly("text", Counters.Status::text)
                        .tableOnly("restart", counter -> counter.restart().word())
                        .tableOnly("period", Counters.Status::period));
    }

    void gaps(Call call, String name, boolean json) {
        List<String> names = names();
        if (names.stream().noneMatch(name::equalsIgnoreCase)) {
            throw new CellwrightException(
                    Reason.NOT_FOUND, "There is no counter " + Words.quote(name) + "; " + Words.suggest(name, names));
        }
        print(
                call,
                json,
                counters.skips(name),
                new Listing<Counters.Skip>()
                        .field("time", skip -> skip.time())
                        .field("first", Counters.Skip::from)
                        .field("last", skip -> skip.to() - 1)
                        .field("period", Counters.Skip::period)
                        .field("station", Counters.Skip::station)
                        .field("user", Counters.Skip::user)
                        .field("cause", Counters.Skip::cause));
    }

    void set(Call call, String name, long next) {
        boolean known = names().stream().anyMatch(name::equalsIgnoreCase);
        Counters.Status set = counters.set(name, next, call.caller().name());
        call.println((known ? "The counter " : "The new counter ") + set.name() + " gives " + set.next() + " next"
                + (set.text().equals(Long.toString(next)) ? "" : ", written " + set.text()));
    }

    private static <T> void print(Call call, boolean json, List<T> rows, Listing<T> listing) {
        if (json) {
            listing.printJson(call, rows.iterator());
        } else {
            listing.printTable(call, rows);
        }
    }
}
