package org.cellwright.support.internal.host;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Wire;
import org.cellwright.support.internal.whiteboard.BoundedCalls;
import org.jspecify.annotations.Nullable;

/** A driver whose description has been read once and found sound. Only {@link #create} runs its code after that. */
final class VettedDriver implements DeviceDriver {
    private static final Pattern FAMILY = Pattern.compile("[a-z0-9]{1,32}");

    private final DeviceDriver driver;
    private final BoundedCalls calls;
    private final String family;
    private final String description;
    private final List<Integer> baudRates;
    private final OptionalInt probeRank;
    private final Map<String, String> keyDescriptions;

    /** Runs the driver's code, and throws if that does or its answers are of no use. */
    VettedDriver(DeviceDriver driver, BoundedCalls calls) {
        this.driver = driver;
        this.calls = calls;
        this.family = given(driver.family(), "family");
        this.description = given(driver.description(), "description");
        this.baudRates = List.copyOf(given(driver.baudRates(), "baudRates"));
        this.probeRank = given(driver.probeRank(), "probeRank");
        this.keyDescriptions = Map.copyOf(given(driver.keyDescriptions(), "keyDescriptions"));
        if (!FAMILY.matcher(family).matches() || DeviceConfiguration.NOT_FAMILIES.contains(family)) {
            throw wrong(Words.quote(family) + " cannot be a family: use up to 32 lower-case letters and digits, and"
                    + " neither cell nor laserbridge");
        } else if (baudRates.isEmpty()) {
            throw wrong("baudRates() is empty");
        }
    }

    private static <T> T given(@Nullable T value, String method) {
        if (value == null) {
            throw wrong(method + "() returned null");
        }
        return value;
    }

    private static CellwrightException wrong(String sentence) {
        return new CellwrightException(Reason.INTERNAL, sentence);
    }

    /** For whatever calls {@link #create}. */
    BoundedCalls calls() {
        return calls;
    }

    /** Empty if the driver cannot make a controller without settings; its devices then say what is wrong. */
    Map<String, String> keys() {
        try {
            return calls.call(() -> KeyDescriptions.of(this));
        } catch (CellwrightException broken) {
            return Map.of();
        }
    }

    @Override
    public String family() {
        return family;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public List<Integer> baudRates() {
        return baudRates;
    }

    @Override
    public OptionalInt probeRank() {
        return probeRank;
    }

    @Override
    public Map<String, String> keyDescriptions() {
        return keyDescriptions;
    }

    @Override
    public Controller create(Settings settings, Wire wire, Reports reports) {
        return driver.create(settings, wire, reports);
    }
}
