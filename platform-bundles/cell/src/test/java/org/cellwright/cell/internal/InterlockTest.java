package org.cellwright.cell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.Mark;
import org.cellwright.cell.CellStatus;
import org.cellwright.cell.InterlockStatus;
import org.cellwright.simulator.Simulation;
import org.junit.jupiter.api.Test;

class InterlockTest extends Shop {
    private Simulation doorOnBoard() {
        table("t");
        Simulation board = board();
        cell("one", "devices=T, board", "interlock.guard=DOOR");
        becomes("one", CellStatus.State.READY);
        return board;
    }

    @Test
    void aDoorOpenedAtRestRefusesStartsUntilItClosesAndIsToldOnce() {
        Simulation board = doorOnBoard();
        board.setInput(1, false);
        until(() -> !heard.isEmpty());

        assertThat(refusedMove("tx").describe()).startsWith("INTERLOCK").contains("interlock guard is open");
        assertThat(failure(axis("tx").home()).reason()).isEqualTo(Reason.INTERLOCK);
        assertThat(failure(rig.equipment().portOf("clamp").write(Map.of("clamp", true)))
                        .reason())
                .isEqualTo(Reason.INTERLOCK);
        assertThat(failure(rig.equipment().device("t").run("joystick-on", Map.of()))
                        .reason())
                .isEqualTo(Reason.INTERLOCK);

        board.setInput(1, true);
        becomes("one", CellStatus.State.READY);
        done(axis("tx").moveBy(0.1));
        assertThat(heard)
                .singleElement()
                .matches(stop -> stop.cause() == Reason.INTERLOCK && !stop.latched() && stop.concerns("t"));
    }

    @Test
    void aDoorOpenedDuringAMoveStopsItAndLatchesOnlyThatCell() {
        Simulation board = doorOnBoard();
        table("u");
        cell("two", "devices=u");
        CompletableFuture<?> move = crawl("tx");
        CompletableFuture<?> elsewhere = crawl("ux");

        board.setInput(1, false);
        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);
        assertThatThrownBy(() -> cells.reset("one", ANNA))
                .hasMessageContaining("stays stopped: interlock guard is open");

        board.setInput(1, true);
        until(() -> cells.status("one").interlocks().get(0).state() == InterlockStatus.State.CLOSED);
        assertThat(refusedMove("tx").describe()).startsWith("INTERLOCK").endsWith("until cell:reset one");
        cells.reset("ONE", ANNA);
        assertThat(axis("tx").status().moving()).isFalse();
        done(axis("tx").moveBy(0.1));
        assertThat(elsewhere).isNotDone();
        assertThat(heard).singleElement().matches(stop -> stop.cause() == Reason.INTERLOCK && stop.latched());
    }

    @Test
    void anInputWhoseDeviceIsRemovedStopsWhatMovesAndIsFollowedWhenItReturns() {
        doorOnBoard();
        CompletableFuture<?> move = crawl("tx");
        rig.remove("board");
        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);
        until(() -> cells.status("one").interlocks().get(0).message().contains("there is no input"));

        Simulation board = board();
        until(() -> cells.status("one").interlocks().get(0).state() == InterlockStatus.State.CLOSED);
        cells.reset("one", ANNA);
        becomes("one", CellStatus.State.READY);
        move = crawl("tx");
        board.setInput(1, false);
        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);
    }

    @Test
    void anInputWhoseControllerFallsSilentStopsWhatMoves() {
        Simulation board = doorOnBoard();
        CompletableFuture<?> move = crawl("tx");
        board.inject("silence");
        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);
        assertThat(cells.status("one").stop().orElseThrow().message()).contains("cannot be read");
    }

    @Test
    void nothingStartsOnAReadingFromBeforeAMarkAndTheMarkIsLeftAlone() {
        table("t");
        Simulation controller = markerWithDoor();
        cell("one", "devices=t, marker", "interlock.guard=door");
        becomes("one", CellStatus.State.READY);
        assertThat(cells.status("one").interlocks().get(0).message()).contains("only checked before each start");

        controller.inject("hold");
        Mark mark = marker().mark(MARK);
        done(mark.started());
        assertThat(refusedMove("tx")).hasMessageContaining("door cannot be read while marker is busy");
        controller.setInput(7, false);
        controller.inject("release");
        done(mark.finished());
        assertThat(refusedMove("tx").reason()).isEqualTo(Reason.INTERLOCK);
        assertThat(failure(marker().mark(MARK).finished()).mayHaveActed()).isFalse();
        assertThat(controller.state()).containsEntry("starts", "1");
    }

    @Test
    void nothingStartsWhileTheInputsOwnBoardMoves() {
        doorOnBoard();
        done(axis("board.1").home());
        becomes("one", CellStatus.State.READY);
        CompletableFuture<?> move = crawl("board.1");
        assertThat(refusedMove("tx")).hasMessageContaining("door cannot be read while board is busy");
        assertThat(move).isNotDone();
    }

    @Test
    void aFileThatIsEmptiedDuringAMoveStopsIt() {
        doorOnBoard();
        CompletableFuture<?> move = crawl("tx");
        cell("one");
        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);
        assertThat(cells.status("one").message()).contains("devices: is required");
    }
}
