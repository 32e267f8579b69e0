package org.cellwright.driver;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.cellwright.api.Range;
import org.osgi.annotation.versioning.ProviderType;

/** Makes parameters that users see in an axis's unit from values that the controller holds in steps. */
@ProviderType
public interface AxisUnits {
    /** A speed setting. The reader and the writer work in steps a second, within {@code steps}. */
    DeviceParameter speed(String name, String description, Range steps, DoubleSupplier reader, DoubleConsumer writer);

    /** A read-only velocity, signed by the axis's own sense of direction. */
    DeviceParameter velocity(String name, String description, DoubleSupplier reader);

    /** A read-only position. */
    DeviceParameter position(String name, String description, LongSupplier reader);

    /** A read-only length, which offset and direction do not touch. */
    DeviceParameter length(String name, String description, LongSupplier reader);
}
