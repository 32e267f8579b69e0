package org.cellwright.kit;

import java.time.Duration;
import java.util.List;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.Point;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.SimulatorFamily;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What the conformance tests must know of a driver. A test class gives it by implementing the contracts of the parts
 * that its device has: {@link AxisContract}, {@link HeadContract}, {@link IoContract} and {@link ReaderContract}.
 */
@ConsumerType
public interface Fixture {
    DeviceDriver driver();

    SimulatorFamily simulator();

    /** What really happens at this simulated device. */
    Truth truth(Simulation simulation);

    default String port() {
        return "sim:?speedup=20";
    }

    /**
     * Lines of the device's file, without its port. Those for an axis give axis 1 a scale and an upper limit that its
     * slowest move takes at least five seconds to reach.
     */
    default List<String> settings() {
        return List.of();
    }

    /** More lines, with which a mark whose end is never reported fails after about a second. */
    default List<String> shortTimeouts() {
        return List.of();
    }

    /** A short move in the axis's unit: at least 50 steps, a hundredth of the travel at most, and over in a moment. */
    default double stride() {
        return 1;
    }

    /** A layout that marks this text and nothing else. */
    default MarkRequest layout(String text) {
        return MarkRequest.layout(List.of(LayoutItem.Text.of(text, Point.of(10, 10), 3)));
    }

    /** A file in the simulator, with variables that make it mark this text and nothing else. */
    default MarkRequest storedFile(String text) {
        throw new AssertionError("The head marks stored files, so its fixture must implement storedFile");
    }

    /** How long to wait for what must happen, before a test fails. */
    default Duration patience() {
        return Duration.ofSeconds(20);
    }
}
