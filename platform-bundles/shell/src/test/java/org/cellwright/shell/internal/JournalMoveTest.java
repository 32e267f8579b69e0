package org.cellwright.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cellwright.access.Role;
import org.cellwright.journal.JournalMove;
import org.cellwright.shell.internal.journal.JournalMoveCommand;
import org.junit.jupiter.api.Test;

class JournalMoveTest {
    private final Bench bench = new Bench();
    private final List<Optional<Path>> moved = new ArrayList<>();
    private boolean ctrlCMeanwhile;

    JournalMoveTest() {
        JournalMove move = (file, progress) -> {
            bench.pressedMeanwhile.set(ctrlCMeanwhile);
            progress.accept(50);
            moved.add(file);
            return new JournalMove.Report(
                    file.orElse(Path.of("journal.db")), 3, 6, 1, 2, List.of("SN is on two parts"));
        };
        bench.services.add(move);
    }

    @Test
    void itTellsWhatWasAddedAndEachConflict() throws Exception {
        assertThat(bench.run(new JournalMoveCommand())).isEqualTo("ok");
        assertThat(bench.run(new JournalMoveCommand(), "old.db")).isEqualTo("ok");

        assertThat(moved)
                .containsExactly(Optional.empty(), Optional.of(Path.of("old.db").toAbsolutePath()));
        assertThat(bench.out)
                .contains("Parts added: 3; records: 6; jobs: 1; counters raised: 2", "Conflict: SN is on two parts");
    }

    @Test
    void ctrlCEndsItAndClaimsNothing() throws Exception {
        ctrlCMeanwhile = true;

        assertThat(bench.run(new JournalMoveCommand())).startsWith("STOPPED");
        assertThat(moved).isEmpty();
        assertThat(bench.out).isEmpty();
    }

    @Test
    void itTakesOneFileAndAnAdministrator() throws Exception {
        assertThat(bench.run(new JournalMoveCommand(), "a.db", "b.db")).contains("one argument too many");
        bench.role = Optional.of(Role.OPERATOR);

        assertThat(bench.run(new JournalMoveCommand())).startsWith("FORBIDDEN");
        assertThat(moved).isEmpty();
    }
}
