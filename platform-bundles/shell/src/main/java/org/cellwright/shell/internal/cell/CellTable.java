package org.cellwright.shell.internal.cell;

import java.util.ArrayList;
import java.util.List;
import org.cellwright.cell.CellStatus;
import org.cellwright.cell.Cells;
import org.cellwright.json.CellJson;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.Services;

/** Cells as the shell shows them. Apart from the commands, which Karaf must be able to load without the cell bundle. */
public record CellTable(Services services) {
    public List<String> names() {
        return all().stream()
                .map(CellStatus::name)
                .filter(name -> !name.equals(CellStatus.OUTSIDE))
                .toList();
    }

    List<CellStatus> all() {
        return services.get(Cells.class).list();
    }

    CellStatus one(String name) {
        return services.get(Cells.class).status(name);
    }

    static Listing<CellStatus> listing() {
        return new Listing<CellStatus>(CellJson::of)
                .tableOnly("name", CellStatus::name)
                .tableOnly("state", CellStatus::state)
                .tableOnly("devices", CellStatus::devices)
                .tableOnly(
                        "interlocks",
                        cell -> cell.interlocks().stream()
                                .map(each -> each.label() + "=" + each.state())
                                .toList());
    }

    /** Sentences, which are too long for a table. */
    static List<String> notes(List<CellStatus> cells) {
        List<String> notes = new ArrayList<>();
        for (CellStatus cell : cells) {
            if (!cell.message().isEmpty()) {
                notes.add(cell.name() + ": " + cell.message());
            }
            cell.interlocks().stream()
                    .filter(interlock -> !interlock.watched())
                    .forEach(interlock -> notes.add(cell.name() + ": interlock " + interlock.label()
                            + " is only checked before each start while the controller of " + interlock.input()
                            + " marks or moves"));
        }
        return notes;
    }
}
