package org.cellwright.support.internal.axis;

import java.util.List;
import java.util.function.Consumer;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.Target;

/**
 * Targets that start together.
 *
 * @param seconds how long it takes, where the targets' own distances and speeds do not tell; otherwise 0
 */
record Stage(List<Target> targets, Consumer<AxisController> start, double seconds) {
    static Stage moves(List<Target> targets) {
        return new Stage(targets, controller -> controller.move(targets), 0);
    }

    boolean includes(Axis axis) {
        return targets.stream().anyMatch(target -> target.channel() == axis.channel());
    }
}
