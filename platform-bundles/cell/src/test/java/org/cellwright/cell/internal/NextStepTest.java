package org.cellwright.cell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;

import java.util.concurrent.CompletableFuture;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.motion.Move;
import org.cellwright.cell.CellStatus;
import org.cellwright.simulator.Simulation;
import org.junit.jupiter.api.Test;

/** The step that follows work which kept the interlock's own controller busy. */
class NextStepTest extends Shop {
    @Test
    void theStepsRightAfterAMarkAreNeverRefused() {
        table("t");
        markerWithDoor();
        cell("one", "devices=t, marker", "interlock.guard=door");
        becomes("one", CellStatus.State.READY);
        for (int i = 0; i < 8; i++) {
            done(marker().mark(MARK).finished().thenRun(() -> cells.checkStart("t")));
        }
        done(marker().mark(MARK).finished().thenCompose(marked -> axis("tx").moveBy(0.1)));
        assertThat(heard).isEmpty();
    }

    @Test
    void aDoorThatOpenedDuringAMarkIsKnownAtItsEnd() {
        Simulation controller = markerWithDoor();
        cell("one", "devices=marker", "interlock.guard=door");
        becomes("one", CellStatus.State.READY);
        controller.inject("hold");
        Mark mark = marker().mark(MARK);
        CompletableFuture<Void> next = mark.finished().thenRun(() -> cells.checkStart("marker"));
        done(mark.started());
        controller.setInput(7, false);
        controller.inject("release");
        assertThat(failure(next)).hasMessageContaining("guard is open");
    }

    @Test
    void theLegsOfABoardsMoveAndTheStepsAfterItAreNeverRefused() {
        table("t");
        board("axis.1.backlash=1");
        cell("one", "devices=t, board", "interlock.guard=door");
        becomes("one", CellStatus.State.READY);
        done(axis("board.1").home());
        for (double target : new double[] {30, 10, 30, 10}) {
            done(axis("board.1").moveTo(target).thenRun(() -> cells.checkStart("t")));
        }
        done(axis("board.1")
                .move(Move.to(5).atSpeed(0.3))
                .thenCompose(there -> axis("tx").moveBy(0.1)));
        assertThat(heard).isEmpty();
    }
}
