package org.cellwright.laserbridge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.until;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The laser's axis 1 is {@code x}, and its axis 2 is {@code y} the other way round, both at 0.01 mm a count. */
abstract class BridgeFixture {
    final FakeAxis x = new FakeAxis("x");
    final FakeAxis y = new FakeAxis("y");
    final FakeCell cell = new FakeCell();
    final Laser laser = new Laser(
            cell.equipment(),
            "door=shut axis.1.target=x axis.1.unitsPerCount=0.01 axis.2.target=y axis.2.unitsPerCount=-0.01"
                    + " axis.3.target=z axis.3.unitsPerCount=1");

    @BeforeEach
    void connect() {
        FakeAxis z = new FakeAxis("z");
        z.arrivesAtOnce = true;
        cell.axes.addAll(List.of(x, y, z));
        laser.connect();
    }

    @AfterEach
    void theLaserHasNoComplaint() {
        x.brakes = false;
        List<String> violations = laser.sim.violations();
        laser.close();
        assertThat(violations).isEmpty();
    }

    /**
     * Waits until the bridge has done all that follows from what has happened. A command for axis 3 passes through all
     * of its threads in order, and gets one frame, door open or closed.
     */
    final void settle() {
        for (int round = 0; round < 4; round++) {
            int before = laser.frames(3).size();
            laser.sim.move(3, round);
            until(() -> laser.frames(3).size() > before);
        }
    }

    final void move(int to) {
        laser.sim.move(1, to);
        settle();
    }

    final void home() {
        laser.sim.home(1);
        settle();
    }

    final void door(boolean closed) {
        cell.door = FakeCell.reading(Optional.of(closed));
        laser.bridge.lineChanged("board", cell.door);
        settle();
    }

    final void arrive() {
        x.arrive();
        settle();
    }

    final List<String> frames() {
        settle();
        return laser.frames(1);
    }
}
