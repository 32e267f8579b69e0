package org.cellwright.journal.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.cellwright.api.Reason;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostgresSettingsTest extends JournalFixture {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plant | write it like",
                "//127.0.0.1 | write it like",
                "//127.0.0.1:99999/plant | write it like",
                "//me:hunter2@127.0.0.1/plant | keys of their own",
                "//127.0.0.1/plant;password=hunter2 | keys of their own",
                "//127.0.0.1/plant?Password=hunter2 | keys of their own",
                "//127.0.0.1/plant?hunter2 | an option is unknown",
                "//127.0.0.1/plant?sslmod=verify-full | did you mean sslmode?",
                "//127.0.0.1/plant?sslmode=verify-ful | did you mean verify-full?",
                "//127.0.0.1/plant?ssl=yes | true or false",
                "//127.0.0.1/plant?sslpassword=hunter2% | stray %",
                "//127.0.0.1/plant?socketTimeout=0 | 1 to 999 seconds",
                "//127.0.0.1/plant?sslmode=require | user: PostgreSQL needs one"
            })
    void aWrongUrlIsExplainedAndNotRepeated(String rest, String cure) {
        SqlJournal journal = journal(Map.of("url", "jdbc:postgresql:" + rest));

        assertFails(journal::checkWritable, Reason.STORAGE, "cellwright.journal.cfg: ", cure);
        assertThat(journal.findings().toString()).contains(cure).doesNotContain("hunter");
        assertThat(base).isEmptyDirectory();
    }
}
