package org.cellwright.journal.internal;

import java.sql.SQLException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/** What a move has found to disagree. It is stored with what was moved, so an interruption loses none of it. */
final class Conflicts {
    private static final int MOST_SHOWN = 100;

    private Conflicts() {}

    static void add(Database.Writing writing, String sentence) throws SQLException {
        writing.sql()
                .update(
                        "INSERT INTO move_conflict (station, digest, sentence) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                        writing.station(),
                        HexFormat.of().formatHex(StoredText.digest(sentence)),
                        sentence);
    }

    static List<String> describe(Database.Writing writing) throws SQLException {
        Sql sql = writing.sql();
        List<String> sentences = sql.query(
                "SELECT u.name_key, COUNT(*) FROM counter_use u JOIN part p ON p.id = u.part_id WHERE u.rival > 0 AND p.station = ? GROUP BY u.name_key",
                row -> "The counter " + row.text(1) + " had given " + row.number(2)
                        + " of this station's values to other parts in the plant too",
                writing.station());
        Collections.sort(sentences);
        sentences.addAll(sql.query(
                "SELECT sentence FROM move_conflict WHERE station = ? ORDER BY id LIMIT ?",
                row -> row.text(1),
                writing.station(),
                MOST_SHOWN));
        long more = sql.number("SELECT COUNT(*) FROM move_conflict WHERE station = ?", writing.station()) - MOST_SHOWN;
        if (more > 0) {
            sentences.add("The table move_conflict has these and " + more + " more");
        }
        return sentences;
    }
}
