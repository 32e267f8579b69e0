package org.cellwright.journal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** Brings a station's SQLite journal into the plant's shared database. Failures are as for {@link Journal}. */
@ProviderType
public interface JournalMove {
    /**
     * What a run has added. All are 0 if everything was there already.
     *
     * @param counters how many were raised
     * @param conflicts a sentence for each thing on which the station's journal and the plant's disagree, found in this
     *     run or an earlier one. Of very many, the last tells where the rest are.
     */
    @ProviderType
    record Report(Path file, long parts, long records, long jobs, long counters, List<String> conflicts) {
        public Report {
            conflicts = List.copyOf(conflicts);
        }
    }

    /**
     * Copies what the shared database does not have yet, under this station's name. The file is only read.
     *
     * @param file by default the one that this station used before
     * @param progress hears the percentage done, between transactions. If it throws, the move ends there, and the next
     *     one goes on from there.
     * @throws CellwrightException {@link Reason#UNSUPPORTED} if the journal in use is not a shared one, or {@link
     *     Reason#NOT_FOUND}
     */
    Report move(Optional<Path> file, IntConsumer progress);
}
