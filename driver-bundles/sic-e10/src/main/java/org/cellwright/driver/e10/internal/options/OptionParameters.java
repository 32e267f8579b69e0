package org.cellwright.driver.e10.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Words;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.driver.e10.internal.dialect.Dialect;
import org.cellwright.driver.e10.internal.dialog.Dialog;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Characters;
import org.cellwright.driver.e10.internal.protocol.Names;

/**
 * The values within the options, as typed parameters. A backup carries their options whole, so they are marked as live:
 * it need not carry them a second time.
 */
public record OptionParameters(Dialog dialog, Dialect dialect, OptionStore store, Restarts restarts) {
    private static final String AFTER_RESTART = " (takes effect at a restart)";
    private static final int LONGEST_BASE = 64;

    public List<DeviceParameter> all() {
        List<DeviceParameter> all = new ArrayList<>();
        all.add(named(ControlOption.LANGUAGE, "language", "The panel's language file, such as US" + AFTER_RESTART));
        all.add(named(ControlOption.BOOT_FILE, "bootFile", "The file that is loaded at start-up; empty for none"));
        all.add(named(
                        ControlOption.MACHINE,
                        "machine.name",
                        "The head's type, such as C151; a wrong one drives it into its stops")
                .with(Parameter.Access.FORCED));
        all.add(slot(ControlOption.UNIT, Slots.unit(), () -> new byte[] {1}, false));
        all.add(incrementBase());
        Slots.defaults().forEach(slot -> all.add(slot(ControlOption.DEFAULTS, slot, Slots::usualDefaults, false)));
        Slots.keyboard().forEach(slot -> all.add(slot(ControlOption.KEYBOARD, slot, Slots::usualKeyboard, false)));
        Advanced.slots().forEach(slot -> all.add(zeroed(ControlOption.ADVANCED, slot)));
        Slots.shifts().forEach(slot -> all.add(zeroed(ControlOption.SHIFTS, slot)));
        for (int number = 1; number <= Slots.TEN; number++) {
            all.add(global(number));
        }
        for (int number = 1; number <= Slots.TEN; number++) {
            all.add(globalIncrement(number));
            all.add(zeroed(ControlOption.GLOBAL_INCREMENTS, Slots.globalDigits(number)));
        }
        ThirdAxis.slots()
                .forEach(slot -> all.add(slot(ControlOption.THIRD_AXIS, slot, ThirdAxis::usual, false)
                        .named("thirdAxis." + slot.name())
                        .with(Parameter.Access.READ_ONLY)));
        Slots.statistics()
                .forEach(slot -> all.add(zeroed(ControlOption.STATISTICS, slot).with(Parameter.Access.READ_ONLY)));
        all.addAll(new OptionBackup(store, restarts).forced());
        return all;
    }

    /** An option that is a file's name. An empty name deletes it. */
    private DeviceParameter named(ControlOption option, String name, String description) {
        return live(
                name,
                description,
                new ValueType.Text(Names.LONGEST_FILE),
                "",
                () -> store.read(option)
                        .map(data -> Characters.decode(data, 0, Names.LONGEST_FILE))
                        .orElse(""),
                value -> put(option, value, text -> new Bytes().fileName(Names.file(text))));
    }

    private DeviceParameter incrementBase() {
        ControlOption option = ControlOption.INCREMENT_BASE;
        return live(
                "incrementBase",
                "The characters that an alphanumeric increment counts with, in order" + AFTER_RESTART,
                new ValueType.Text(LONGEST_BASE),
                "",
                () -> store.read(option)
                        .map(data -> Characters.decode(data, 0, data.length))
                        .orElse(""),
                value -> put(option, value, text -> {
                    String base = Characters.checked(text, LONGEST_BASE, false);
                    if (base.length() < 2 || base.chars().distinct().count() < base.length()) {
                        throw new CellwrightException(
                                Reason.INVALID_INPUT, Words.quote(text) + " is not 2 to 64 different characters");
                    }
                    return new Bytes().text(base);
                }));
    }

    private void put(ControlOption option, Object value, Function<String, Bytes> encoder) {
        store.put(
                option,
                Optional.of(value.toString())
                        .filter(text -> !text.isEmpty())
                        .map(encoder)
                        .map(Bytes::toArray));
        restarts.reloadIfDue();
    }

    /** Written with a command of its own, which acts at once. */
    private DeviceParameter global(int number) {
        return live(
                "global." + number,
                "Global variable " + number,
                new ValueType.Text(Slots.LONGEST_GLOBAL),
                "",
                () -> store.read(ControlOption.GLOBALS)
                        .map(data -> Slots.global(data, number))
                        .orElse(""),
                value -> dialog.perform(
                        dialect.setGlobal(number, Characters.checked(value.toString(), Slots.LONGEST_GLOBAL, false))));
    }

    private DeviceParameter globalIncrement(int number) {
        return live(
                "globalIncrement." + number,
                "Global increment " + number,
                new ValueType.Whole(0, Integer.MAX_VALUE),
                "",
                () -> store.read(ControlOption.GLOBAL_INCREMENTS)
                        .map(data -> Slots.globalIncrement(data, number))
                        .orElse(0L),
                value -> dialog.perform(dialect.setGlobalIncrement(number, ((Long) value).intValue())));
    }

    private DeviceParameter zeroed(ControlOption option, Slot slot) {
        return slot(option, slot, () -> new byte[option.least()], true);
    }

    /**
     * @param blank what the rest of the option gets if it is not set
     * @param blankHolds whether that is also what the controller goes by, so that it can be shown
     */
    private DeviceParameter slot(ControlOption option, Slot slot, Supplier<byte[]> blank, boolean blankHolds) {
        boolean needsRestart = !option.definesMachine() && option != ControlOption.STATISTICS;
        return live(
                slot.name(),
                slot.description() + (needsRestart ? AFTER_RESTART : ""),
                slot.type(),
                slot.unit(),
                () -> slot.get()
                        .apply(store.read(option)
                                .or(() -> blankHolds ? Optional.of(blank.get()) : Optional.empty())
                                .orElseThrow(() -> new CellwrightException(
                                        Reason.NOT_FOUND,
                                        "the option " + option.word()
                                                + " is not set, so the controller goes by its built-in values"))),
                value -> {
                    // On a blank first, so that a wrong value is refused before a byte is sent.
                    slot.put().accept(blank.get(), value);
                    Optional<byte[]> held = store.read(option);
                    byte[] data = held.map(byte[]::clone).orElseGet(blank);
                    slot.put().accept(data, value);
                    store.replace(option, held, Optional.of(data));
                    restarts.reloadIfDue();
                });
    }

    static DeviceParameter live(
            String name,
            String description,
            ValueType type,
            String unit,
            Supplier<Object> reader,
            Consumer<Object> writer) {
        return DeviceParameter.setting(name, description, type, unit, reader, value -> {
                    try {
                        writer.accept(value);
                    } catch (CellwrightException failure) {
                        throw failure.at(name);
                    }
                })
                .with(Parameter.Access.LIVE);
    }
}
