package org.cellwright.support.internal.axis;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.LimitSwitch;
import org.cellwright.api.motion.Move;
import org.cellwright.api.text.Words;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Target;
import org.cellwright.support.internal.settings.Section;

/**
 * One axis's configuration, and the checks that follow from it alone.
 *
 * @param configured whether the file has any key for it
 * @param travel the soft limits within the controller's range, in units
 * @param backlash in units; every move ends with at least this much travel in the direction of its sign
 * @param tolerance in units
 */
record AxisSettings(
        int channel,
        String name,
        boolean configured,
        Scale scale,
        Range travel,
        Set<LimitSwitch> softLimits,
        Optional<Range> speeds,
        Optional<Double> speed,
        double backlash,
        double tolerance,
        boolean requireHome,
        Optional<Duration> homeTimeout,
        Optional<Duration> moveTimeout,
        Duration settle,
        double arcTolerance) {
    private static final Range ANY = new Range(-1e12, 1e12);
    private static final double ROUNDING = 1e-6;

    static AxisSettings read(Settings all, String device, int channel, AxisController controller) {
        Section settings = new Section(all, "axis." + channel + ".");
        String name = settings.get("name", Words::checkName).orElse(device + "." + channel);
        Scale scale = readScale(settings, controller);

        Range countable = scale.toUnits(controller.positions());
        Optional<Double> min = settings.decimal("min", countable);
        Optional<Double> max = settings.decimal("max", countable);
        double low = min.orElse(countable.min());
        double high = max.orElse(countable.max());
        if (low > high) {
            settings.refuse("max", scale.show(high) + " is below min, " + scale.show(low));
        }
        Set<LimitSwitch> softLimits = EnumSet.noneOf(LimitSwitch.class);
        min.ifPresent(limit -> softLimits.add(LimitSwitch.LOW));
        max.ifPresent(limit -> softLimits.add(LimitSwitch.HIGH));

        Optional<Range> speeds = controller
                .speeds()
                .map(steps -> new Range(scale.speedToUnits(steps.min()), scale.speedToUnits(steps.max())));
        Optional<Double> speed = settings.decimal("speed", speeds.orElse(ANY));
        if (speed.isPresent() && speeds.isEmpty()) {
            settings.refuse("speed", "this controller takes no speed; remove the line");
        }
        double span = countable.max() - countable.min();
        double backlash = settings.decimal("backlash", new Range(-span, span)).orElse(0.0);
        double tolerance = settings.decimal("tolerance", new Range(0, span)).orElse(0.0);
        boolean requireHome = settings.flag("requireHome").orElse(true);
        Optional<Duration> homeTimeout = settings.duration("homeTimeout", Duration.ofMillis(100), Duration.ofHours(24));
        Optional<Duration> moveTimeout = settings.duration("moveTimeout", Duration.ofMillis(100), Duration.ofHours(24));
        Duration settle = settings.duration("settle", Duration.ZERO, Duration.ofMinutes(1))
                .orElse(Duration.ZERO);
        double oneStep = 1 / scale.stepsPerUnit();
        double arcTolerance = controller.capabilities().contains(AxisCapability.PATH)
                ? settings.decimal("arcTolerance", new Range(0, span)).orElse(oneStep)
                : oneStep;
        return new AxisSettings(
                channel,
                name,
                settings.isUsed(),
                scale,
                low > high ? countable : new Range(low, high),
                softLimits,
                speeds,
                speed,
                backlash,
                tolerance,
                requireHome,
                homeTimeout,
                moveTimeout,
                settle,
                arcTolerance);
    }

    private static Scale readScale(Section settings, AxisController controller) {
        OptionalDouble builtIn = controller.stepsPerMillimetre();
        Optional<Double> given = settings.decimal("stepsPerUnit", new Range(1e-6, 1e12));
        String natural = given.isPresent() || builtIn.isPresent() ? "mm" : "step";
        String unit = settings.get("unit", AxisSettings::checkUnit).orElse(natural);
        if (given.isEmpty() && !unit.equalsIgnoreCase(natural)) {
            settings.refuse("stepsPerUnit", "is required with the unit " + unit + ": the steps in one " + unit);
        }
        return new Scale(
                unit,
                given.orElse(builtIn.orElse(1)),
                settings.decimal("offset", ANY).orElse(0.0),
                settings.flag("invert").orElse(false));
    }

    private static String checkUnit(String unit) {
        if (!unit.matches("[\\p{L}°%]{1,16}")) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT, Words.quote(unit) + " is not a unit, such as mm or deg");
        }
        return List.of("mm", "deg", "step").stream()
                .filter(unit::equalsIgnoreCase)
                .findAny()
                .orElse(unit);
    }

    /** The travel in whole steps, rounded inward so that no step lies beyond a soft limit. */
    Range travelSteps() {
        double one = scale.toSteps(travel.min());
        double other = scale.toSteps(travel.max());
        double first = Math.ceil(Math.min(one, other) - ROUNDING);
        return new Range(first, Math.max(first, Math.floor(Math.max(one, other) + ROUNDING)));
    }

    long withinTravel(double steps) {
        Range allowed = travelSteps();
        return Math.round(Math.max(allowed.min(), Math.min(allowed.max(), steps)));
    }

    Target target(long steps, boolean relative, OptionalDouble speed) {
        return new Target(channel, steps, relative, speed, (long) (tolerance * scale.stepsPerUnit() + ROUNDING));
    }

    boolean isAt(long target, long position) {
        return Math.abs(target - position) <= tolerance * scale.stepsPerUnit() + ROUNDING;
    }

    CellwrightException outsideTravel(double target) {
        return new CellwrightException(
                Reason.OUT_OF_RANGE, scale.show(target) + " is outside the travel of " + travel + " " + scale.unit());
    }

    void checkSpeed(double wanted) {
        Range allowed =
                speeds.orElseThrow(() -> new CellwrightException(Reason.UNSUPPORTED, "this controller takes no speed"));
        if (!allowed.contains(wanted)) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE,
                    "the speed " + scale.show(wanted) + "/s is outside " + allowed + " " + scale.unit() + "/s");
        }
    }

    /** The checks that need no position. */
    void checkForm(Move move) {
        if (!Double.isFinite(move.value())) {
            throw new CellwrightException(Reason.INVALID_INPUT, move.value() + " is not a position or a distance");
        }
        move.speed().ifPresent(this::checkSpeed);
        if (move.relative()
                && !softLimits.containsAll(EnumSet.allOf(LimitSwitch.class))
                && Math.abs(move.value()) > travel.max() - travel.min()) {
            throw outsideTravel(move.value());
        }
    }
}
