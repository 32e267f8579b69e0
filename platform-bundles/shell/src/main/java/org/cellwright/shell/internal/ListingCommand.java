package org.cellwright.shell.internal;

import java.util.List;
import org.apache.karaf.shell.api.action.Option;

/** A command that prints a table, or JSON. */
public abstract class ListingCommand extends CellCommand {
    @Option(name = "--json", description = "Print one JSON array and nothing else.")
    boolean json;

    protected final boolean isJson() {
        return json;
    }

    protected final <T> void print(Call call, Listing<T> listing, List<T> rows) {
        if (json) {
            listing.printJson(call, rows.iterator());
        } else {
            listing.printTable(call, rows);
        }
    }
}
