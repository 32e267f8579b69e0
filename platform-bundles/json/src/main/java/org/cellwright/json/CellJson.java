package org.cellwright.json;

import org.cellwright.cell.CellStatus;
import org.cellwright.cell.CellStop;
import org.cellwright.cell.InterlockStatus;
import org.osgi.annotation.versioning.ProviderType;

/** Cells. */
@ProviderType
public final class CellJson {
    private CellJson() {}

    public static JsonObject of(CellStatus cell) {
        return new JsonObject()
                .with("name", cell.name())
                .with("state", cell.state())
                .with("devices", cell.devices())
                .with(
                        "interlocks",
                        cell.interlocks().stream().map(CellJson::interlock).toList())
                .with("cause", cell.stop().map(CellStop::cause))
                .with("since", cell.stop().map(CellStop::time))
                .with("message", cell.message());
    }

    private static JsonObject interlock(InterlockStatus interlock) {
        return new JsonObject()
                .with("label", interlock.label())
                .with("input", interlock.input())
                .with("state", interlock.state())
                .with("watched", interlock.watched())
                .with("message", interlock.message());
    }
}
