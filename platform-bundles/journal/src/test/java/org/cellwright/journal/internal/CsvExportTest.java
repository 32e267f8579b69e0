package org.cellwright.journal.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.PartQuery;
import org.junit.jupiter.api.Test;

class CsvExportTest extends EitherDatabase {
    private static String export(Journal journal, PartQuery query) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        journal.export(query, ',', out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void noValueCanPassForAFormulaOrANumber() throws IOException {
        Journal journal = journal();
        close(open(journal, Map.of("A", "000123", "B", "=1+\"ø\"")), Outcome.MARKED);
        close(open(journal, Map.of("b", "x;=1", "C", "-2")), Outcome.UNKNOWN);

        assertThat(export(journal, PartQuery.all()))
                .startsWith("\uFEFFid,time,")
                .contains(",read,A,B,C\r\n1,2026-03-04T05:06:07Z,", ",\"\t000123\",\"\t=1+\"\"ø\"\"\",\r\n")
                .endsWith(",,\"\tx;\t=1\",\"\t-2\"\r\n");
        assertThat(export(journal, PartQuery.all().withOutcome(Outcome.UNKNOWN)).lines())
                .hasSize(2)
                .first()
                .asString()
                .endsWith(",read,b,C");
    }

    @Test
    void everyPageIsWritten() throws Exception {
        Journal journal = journal();
        journal.checkWritable();
        sql("WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2001)"
                + " INSERT INTO part SELECT i, 'p' || i, 'one', 'u', 'j', i, 'r', 'h', '' FROM n");
        sql("INSERT INTO record (uid, ordinal, kind, part_id, time_ms, station, outcome)"
                + " SELECT uid, id, 'closed', id, 0, 'one', 'marked' FROM part");

        assertThat(export(journal, PartQuery.all().withJob("j")).lines())
                .hasSize(2002)
                .doesNotHaveDuplicates();
        assertThat(export(journal, PartQuery.all().withJob("k")).lines()).hasSize(1);
    }
}
