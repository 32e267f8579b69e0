package org.cellwright.support.internal.axis;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.cellwright.api.Range;
import org.cellwright.api.device.ValueType;
import org.cellwright.driver.AxisUnits;
import org.cellwright.driver.DeviceParameter;

/** One axis's parameters in its own unit. */
record ScaledParameters(Scale scale) implements AxisUnits {
    private static final ValueType ANY = new ValueType.Decimal(new Range(-Double.MAX_VALUE, Double.MAX_VALUE));

    @Override
    public DeviceParameter speed(
            String name, String description, Range steps, DoubleSupplier reader, DoubleConsumer writer) {
        return DeviceParameter.setting(
                name,
                description,
                new ValueType.Decimal(new Range(scale.speedToUnits(steps.min()), scale.speedToUnits(steps.max()))),
                scale.unit() + "/s",
                () -> scale.speedToUnits(reader.getAsDouble()),
                value -> writer.accept((Double) value * scale.stepsPerUnit()));
    }

    @Override
    public DeviceParameter velocity(String name, String description, DoubleSupplier reader) {
        return DeviceParameter.readOnly(
                name,
                description,
                ANY,
                scale.unit() + "/s",
                () -> scale.speedToUnits(reader.getAsDouble() * (scale.inverted() ? -1 : 1)));
    }

    @Override
    public DeviceParameter position(String name, String description, LongSupplier reader) {
        return DeviceParameter.readOnly(
                name, description, ANY, scale.unit(), () -> scale.toUnits((double) reader.getAsLong()));
    }

    @Override
    public DeviceParameter length(String name, String description, LongSupplier reader) {
        return DeviceParameter.readOnly(
                name,
                description,
                ANY,
                scale.unit(),
                () -> Scale.tidy((double) reader.getAsLong() / scale.stepsPerUnit()));
    }
}
