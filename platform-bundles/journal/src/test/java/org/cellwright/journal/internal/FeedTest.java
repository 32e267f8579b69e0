package org.cellwright.journal.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.cellwright.api.Reason;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.Reading;
import org.cellwright.journal.RecordFeed;
import org.cellwright.journal.RecordFeed.Entry;
import org.cellwright.journal.RecordFeed.Kind;
import org.junit.jupiter.api.Test;

class FeedTest extends EitherDatabase {
    @Test
    void everyRecordOfThisStationComesInOrderWithItsPartAsItThenWas() {
        SqlJournal first = journal();
        Journal other = journal(Map.of("station", "two"));
        List<Reading> read = List.of(new Reading("cam", "1", Optional.of("1")));
        Part marked = numbered(first).close(Outcome.MARKED, Optional.empty(), TOOK, read);
        numbered(other);
        first.addFailed(details(Map.of()), "TIMEOUT: no part", TOOK, List.of());
        first.addUnasked("left");
        first.resolve(marked.id(), Outcome.SCRAPPED, "olga");
        numbered(first);
        first.close();

        RecordFeed feed = journal().feed();
        List<Entry> entries = feed.after(0, 100);
        assertThat(entries)
                .extracting(entry -> entry.position() + " " + entry.kind().word() + " "
                        + entry.part().outcome().word() + " " + entry.user())
                .containsExactly(
                        "1 opened marking operator",
                        "2 closed marked operator",
                        "3 failed failed operator",
                        "4 unasked unknown ",
                        "5 resolved scrapped olga",
                        "6 opened marking operator",
                        "7 settled unknown operator");
        assertThat(entries.get(0).part().readings()).isEmpty();
        assertThat(entries.get(1).part()).isEqualTo(marked);
        assertThat(entries.get(4).partKey())
                .isEqualTo(entries.get(0).partKey())
                .isNotEqualTo(entries.get(2).partKey());
        assertThat(entries)
                .extracting(Entry::id)
                .doesNotHaveDuplicates()
                .doesNotContain(other.feed().after(0, 1).get(0).id());
        assertThat(feed.after(2, 2)).isEqualTo(entries.subList(2, 4));
        assertThat(feed.end()).isEqualTo(7);
        assertThat(other.feed().after(0, 9)).extracting(Entry::kind).containsExactly(Kind.OPENED);
    }

    @Test
    void aConsumersPositionOutlastsARestartAndNeverGoesBackOrPastTheEnd() {
        try (SqlJournal first = journal()) {
            close(numbered(first), Outcome.MARKED);
            first.feed().advance("mqtt", 2);
            first.feed().advance("mqtt", 1);
            assertFails(() -> first.feed().advance("mqtt", 3), Reason.OUT_OF_RANGE, "ends at record 2");
        }
        RecordFeed feed = journal().feed();

        assertThat(feed.position("mqtt")).isEqualTo(2);
        assertThat(feed.position("another")).isZero();
        assertThat(journal(Map.of("station", "two")).feed().position("mqtt")).isZero();
    }

    @Test
    void aListenerThatHangsDelaysNeitherAPartNorAnotherListener() throws Exception {
        Journal journal = journal();
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        BlockingQueue<Long> ends = new LinkedBlockingQueue<>();
        journal.feed().onAdded(released::join);
        journal.feed().onAdded(() -> ends.add(journal.feed().end()));

        for (long end = 1; end <= 3; end++) {
            numbered(journal);
            long heard = ends.take();
            while (heard < end) {
                heard = ends.take();
            }
            assertThat(heard).isEqualTo(end);
        }
        released.complete(true);
    }
}
