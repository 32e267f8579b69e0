package org.cellwright.journal.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.cellwright.api.Reason;
import org.cellwright.journal.JobStore;
import org.cellwright.journal.Journal;
import org.cellwright.journal.StoredJob;
import org.junit.jupiter.api.Test;

class JobStoreTest extends EitherDatabase {
    private static void add(Journal journal, String id, String key) {
        addJob(journal, id, Optional.of(new JobStore.RequestKey(key, "asked " + id)));
    }

    @Test
    void aRequestKeyOutlastsARestartAndStartsOneJobOnEachStation() {
        try (SqlJournal first = journal()) {
            add(first, "a", "k");
        }
        Journal journal = journal();
        add(journal(Map.of("station", "two")), "b", "k");

        assertFails(() -> add(journal, "c", "k"), Reason.DUPLICATE, "job a");
        assertThat(journal.jobs().requested("k")).contains(new JobStore.Requested("a", "asked a"));
        assertThat(journal.jobs().requested("K")).isEmpty();
        assertThat(journal.jobs().list(9)).extracting(StoredJob::id).containsExactly("a");
    }
}
