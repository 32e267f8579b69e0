package org.cellwright.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellwright.api.Reason;
import org.cellwright.cell.CellStatus;
import org.cellwright.cell.Cells;
import org.cellwright.cell.InterlockStatus;
import org.cellwright.shell.internal.cell.CellList;
import org.cellwright.shell.internal.cell.CellReset;
import org.cellwright.shell.internal.cell.CellStop;
import org.junit.jupiter.api.Test;

class CellCommandsTest {
    private final Bench bench = new Bench();
    private final List<Object> resets = new ArrayList<>();

    CellCommandsTest() {
        CellStatus one = new CellStatus(
                "one",
                CellStatus.State.INTERLOCKED,
                "door is off",
                List.of("table", "marker"),
                List.of(new InterlockStatus("guard", "door", InterlockStatus.State.OPEN, false, "off")),
                Optional.empty());
        Bench.Promise stop = arguments -> Bench.failed(Reason.UNSUPPORTED, arguments.get(0) + " runs on");
        Bench.Answer reset = resets::add;
        bench.services.add(bench.fake(
                Cells.class, "cells", Map.of("list", List.of(one), "stop", stop, "reset", reset, "resetAll", reset)));
    }

    @Test
    void theStatusSaysWhyAndWhichInterlockIsNotWatched() throws Exception {
        assertThat(bench.run(new CellList())).isEqualTo("ok");
        assertThat(bench.printed())
                .contains("guard=OPEN", "one: door is off", "guard is only checked before each start");
    }

    @Test
    void theJsonIsOneArrayAndNothingElse() throws Exception {
        bench.run(new CellList(), "--json");
        assertThat(bench.printed()).isEqualTo("""
                [{"name":"one","state":"INTERLOCKED","devices":["table","marker"],"interlocks":[{"label":"guard",\
                "input":"door","state":"OPEN","watched":false,"message":"off"}],"cause":null,"since":null,\
                "message":"door is off"}]""");
    }

    @Test
    void aStopTriesEveryCellAndShowsEveryFailure() throws Exception {
        assertThat(bench.run(new CellStop(), "one", "two")).contains("UNSUPPORTED: one runs on", "two runs on");
        assertThat(bench.run(new CellStop())).isEqualTo("ok");
        assertThat(bench.calls).last().asString().endsWith("cells.stopAll[olga]");
    }

    @Test
    void aCommandWhoseFeatureIsMissingNamesIt() throws Exception {
        Bench.Answer missing = arguments -> {
            throw new NoClassDefFoundError("org/cellwright/cell/Cells");
        };
        bench.services.add(0, bench.fake(Cells.class, "cells", Map.of("list", missing)));
        assertThat(bench.run(new CellList()))
                .startsWith("UNSUPPORTED: This command needs the feature cellwright-cell;");
    }

    @Test
    void aResetSaysWhoAsked() throws Exception {
        bench.run(new CellReset(), "one");
        bench.run(new CellReset());
        assertThat(resets).hasToString("[[one, olga], [olga]]");
    }
}
