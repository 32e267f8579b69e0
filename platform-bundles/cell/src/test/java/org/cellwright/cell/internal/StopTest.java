package org.cellwright.cell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.Mark;
import org.cellwright.cell.CellStatus;
import org.cellwright.cell.CellStop;
import org.cellwright.simulator.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StopTest extends Shop {
    @Test
    void withNoCellFileAStopHoldsEveryDeviceUntilItIsReset() {
        table("t");
        CompletableFuture<?> move = crawl("tx");
        done(cells.stopAll(ANNA));
        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);

        table("later");
        assertThat(refusedMove("laterx").describe()).startsWith("STOPPED").contains("by anna", "cell:reset");
        until(() -> !heard.isEmpty());
        assertThat(heard.get(0).devices()).containsExactly("t");
        cells.resetAll(ANNA);
        done(axis("tx").moveBy(0.1));
    }

    @Test
    void aStopTriesEveryDeviceAndNamesTheMarkThatRunsOn() {
        table("t");
        Simulation controller = device("e10", "marker");
        cell("one", "devices=marker, t");
        controller.inject("hold");
        Mark mark = marker().mark(MARK);
        done(mark.started());
        CompletableFuture<?> move = crawl("tx");

        assertThat(failure(cells.stop("one", ANNA))).hasMessageContaining("marker has no abort command");
        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);
        assertThat(cells.status("one").state()).isEqualTo(CellStatus.State.STOPPED);
        controller.inject("release");
        done(mark.finished());
    }

    @Test
    void aMistypedNameStopsEverything() {
        table("t");
        cell("one", "devices=t");
        assertThat(failure(cells.stop("oen", ANNA)))
                .hasMessageContaining("everything was stopped")
                .hasMessageContaining("did you mean one?");
        assertThat(refusedMove("tx").reason()).isEqualTo(Reason.STOPPED);
    }

    @Test
    void aControllersEmergencyStopStopsTheCellUntilBothAreReset() {
        Simulation table = table("t");
        table("u");
        cell("one", "devices=t, u");
        CompletableFuture<?> move = crawl("ux");
        table.inject("emergency-stop");
        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);
        assertThatThrownBy(() -> cells.resetAll(ANNA)).hasMessageContaining("t reports an emergency stop");

        done(rig.equipment().device("t").run("reset", Map.of()));
        assertThat(refusedMove("ux").reason()).isEqualTo(Reason.EMERGENCY_STOP);
        cells.reset("one", ANNA);
        done(axis("ux").moveBy(0.1));
        assertThat(heard).extracting(CellStop::cause).containsOnly(Reason.EMERGENCY_STOP);
    }

    @Test
    void aStopOutlivesARestartAReconfigurationAndItsFile() {
        table("t");
        cell("one", "devices=t");
        done(cells.stop("one", ANNA));
        stopCells();
        startCells();
        assertThat(cells.status("one").message()).contains("by anna");
        assertThat(refusedMove("tx").reason()).isEqualTo(Reason.STOPPED);

        cell("renamed", "devices=t");
        assertThatThrownBy(() -> cells.reset("renamed", ANNA)).hasMessageContaining("stopped as part of one");
        cells.reset("one", ANNA);
        stopCells();
        startCells();
        done(axis("tx").moveBy(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "stops=1\n1.cell=one\n"})
    void aDamagedRecordOfStopsHoldsEverything(String content) throws IOException {
        stopCells();
        Files.writeString(store.resolve("stopped-cells.properties"), content);
        startCells();
        assertThatThrownBy(() -> cells.checkStart("any")).hasMessageContaining("any cell may have been stopped");
        cells.resetAll(ANNA);
        cells.checkStart("any");
    }

    @Test
    void aStopHoldsAndSaysSoIfItCannotBeSaved() throws IOException {
        Files.createDirectory(store.resolve("stopped-cells.properties.new"));
        assertThat(failure(cells.stopAll(ANNA))).hasMessageContaining("a restart would undo this");
        assertThatThrownBy(() -> cells.checkStart("any")).hasMessageContaining("cell:reset");
    }

    @Test
    void aListenerThatHangsHoldsUpNeitherTheStopNorAnother() {
        CompletableFuture<Void> released = new CompletableFuture<>();
        plant.audience().add(stop -> released.join());
        done(cells.stopAll(ANNA));
        done(cells.stopAll(ANNA));
        until(() -> heard.size() == 2);
        assertThat(released.complete(null)).isTrue();
    }
}
