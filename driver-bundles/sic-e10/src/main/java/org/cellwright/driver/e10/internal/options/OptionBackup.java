package org.cellwright.driver.e10.internal.options;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Words;
import org.cellwright.driver.BackupSection;
import org.cellwright.driver.DeviceParameter;

/**
 * Options in a backup: each as {@code option.<name>} with its exact bytes in hex, or {@code none}. That carries what no
 * typed parameter can, such as reserved bytes, Cyrillic text, and that an option is not set.
 */
public record OptionBackup(OptionStore store, Restarts restarts) implements BackupSection {
    private static final String NONE = "none";

    /** Those that are restored only with force, which a backup's section cannot ask for. */
    List<DeviceParameter> forced() {
        return List.of(
                forced(
                        ControlOption.THIRD_AXIS,
                        "The third axis's option in hex; a wrong one can drive it into its stop"),
                forced(
                        ControlOption.GLOBAL_INCREMENTS,
                        "The global increments in hex; older counts would mark serial numbers again"));
    }

    @Override
    public Map<String, String> save() {
        Map<String, String> entries = new LinkedHashMap<>();
        carried().forEach((key, option) -> entries.put(key, text(option)));
        return entries;
    }

    @Override
    public void check(String key, String value) {
        data(option(key), value);
    }

    @Override
    public boolean restore(String key, String value) {
        return store.put(option(key), data(option(key), value));
    }

    @Override
    public void restored() {
        restarts.reloadIfDue();
        if (!store.pending().isEmpty()) {
            restarts.restart();
        }
    }

    private DeviceParameter forced(ControlOption option, String description) {
        return DeviceParameter.setting(
                        key(option), description, new ValueType.Text(1000), "", () -> text(option), value -> {
                            store.put(option, data(option, value.toString()));
                            restarts.reloadIfDue();
                        })
                .with(Parameter.Access.FORCED);
    }

    private String text(ControlOption option) {
        return store.read(option).map(HexFormat.of().withUpperCase()::formatHex).orElse(NONE);
    }

    private static Optional<byte[]> data(ControlOption option, String value) {
        String hex = value.strip();
        if (hex.equalsIgnoreCase(NONE)) {
            return Optional.empty();
        }
        // Longer than the manual says is allowed, since a backup holds whatever the controller gave.
        if (hex.length() % 2 != 0
                || hex.length() < 2 * option.least()
                || hex.length() > 1000
                || !hex.chars().allMatch(HexFormat::isHexDigit)) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT, key(option) + " takes " + option.least() + " bytes in hex, or " + NONE);
        }
        return Optional.of(HexFormat.of().parseHex(hex));
    }

    private static ControlOption option(String key) {
        ControlOption option = carried().get(key);
        if (option == null) {
            throw new CellwrightException(
                    Reason.NOT_FOUND,
                    "a backup of an e10 has no entry " + Words.quote(key) + "; "
                            + Words.suggest(key, carried().keySet()));
        }
        return option;
    }

    /** The statistics count what this controller has done, and stay with it. */
    private static Map<String, ControlOption> carried() {
        Map<String, ControlOption> options = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Stream.of(ControlOption.values())
                .filter(option -> !option.needsForce() && option != ControlOption.STATISTICS)
                .forEach(option -> options.put(key(option), option));
        return options;
    }

    private static String key(ControlOption option) {
        return "option." + option.word();
    }
}
