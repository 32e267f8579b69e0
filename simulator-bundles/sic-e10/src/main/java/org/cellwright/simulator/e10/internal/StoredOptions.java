package org.cellwright.simulator.e10.internal;

import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The control options as they are stored, which is not yet how the controller behaves. */
final class StoredOptions {
    private static final int SLAVE_AT = 5;

    private final Map<ControlOption, byte[]> values = new EnumMap<>(ControlOption.class);
    private long writes;

    StoredOptions(Setup setup) {
        HexFormat hex = HexFormat.of();
        set(ControlOption.LANGUAGE, Fields.padded("US", 12));
        set(
                ControlOption.DEFAULTS,
                ByteBuffer.allocate(22)
                        .put(hex.parseHex("002D004102070903020081"))
                        .put(Fields.padded("OCR", 11))
                        .array());
        setSlave(setup.slave());
        set(ControlOption.MACHINE_NAME, Fields.padded("C151", 12));
        set(ControlOption.ACCESSORY, ThirdAxis.standard());
        if (setup.wiring() == Setup.Wired.FREE) {
            set(ControlOption.ADVANCED, Wiring.freed());
        }
        Stream.of(ControlOption.STATISTICS, ControlOption.GLOBAL_VARIABLES, ControlOption.GLOBAL_INCREMENTS)
                .forEach(option -> set(option, option.blank()));
        set(ControlOption.INCREMENT_BASE, Fields.padded("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ", 36));
        set(ControlOption.UNIT, new byte[] {1});
    }

    Optional<byte[]> get(ControlOption option) {
        return Optional.ofNullable(values.get(option)).map(byte[]::clone);
    }

    Optional<Fields> fields(ControlOption option) {
        return get(option).map(Fields::new);
    }

    void set(ControlOption option, byte[] data) {
        option.check(data);
        values.put(option, data);
        writes++;
    }

    void delete(ControlOption option) {
        values.remove(option);
        writes++;
    }

    void deleteAll() {
        values.clear();
        writes++;
    }

    /** Those that the controller makes for itself do not count. */
    long writes() {
        return writes;
    }

    /** For what the controller itself writes: globals and statistics. */
    ByteBuffer edit(ControlOption option) {
        return ByteBuffer.wrap(values.computeIfAbsent(option, ControlOption::blank));
    }

    void setSlave(boolean slave) {
        values.computeIfAbsent(ControlOption.KEYBOARD, none -> new byte[] {0, 2, 1, 0, 0, 0})[SLAVE_AT] =
                (byte) (slave ? 7 : 0);
    }

    void countCycle(int characters) {
        count(0, 1);
        count(1, characters);
    }

    /** The force is 1 to 9. */
    void countImpact(int force) {
        count(1 + force, 1);
    }

    private void count(int counter, int more) {
        ByteBuffer statistics = edit(ControlOption.STATISTICS);
        statistics.putInt(4 * counter, statistics.getInt(4 * counter) + more);
    }
}
