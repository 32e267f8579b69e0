package org.cellwright.json;

import java.time.Duration;
import org.cellwright.journal.Counters;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.cellwright.journal.Reading;
import org.cellwright.journal.RecordFeed;
import org.osgi.annotation.versioning.ProviderType;

/** Parts, their records, and counters. */
@ProviderType
public final class JournalJson {
    private JournalJson() {}

    public static JsonObject of(Part part) {
        PartDetails details = part.details();
        return new JsonObject()
                .with("id", part.id())
                .with("time", part.time())
                .with("recipe", part.recipe())
                .with("outcome", part.outcome().word())
                .with("variables", part.variables())
                .with("error", part.error())
                .with("station", part.station())
                .with("user", details.user())
                .with("job", details.job())
                .with("row", details.row())
                .with("recipeHash", details.recipeHash())
                .with("heads", details.heads())
                .with("durationMs", part.duration().map(Duration::toMillis))
                .with("resolvedBy", part.resolvedBy())
                .with(
                        "readings",
                        part.readings().stream().map(JournalJson::reading).toList());
    }

    public static JsonObject of(RecordFeed.Entry record) {
        return new JsonObject()
                .with("id", record.id())
                .with("kind", record.kind().word())
                .with("time", record.time())
                .with("user", record.user())
                .with("partKey", record.partKey())
                .with("part", of(record.part()));
    }

    public static JsonObject of(Counters.Status counter) {
        return new JsonObject()
                .with("name", counter.name())
                .with("next", counter.next())
                .with("text", counter.text())
                .with("restart", counter.restart().word())
                .with("period", counter.period());
    }

    private static JsonObject reading(Reading reading) {
        return new JsonObject()
                .with("expected", reading.expected())
                .with("read", reading.text())
                .with("reader", reading.reader())
                .with("result", reading.result());
    }
}
