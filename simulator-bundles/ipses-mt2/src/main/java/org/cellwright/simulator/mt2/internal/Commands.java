package org.cellwright.simulator.mt2.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The command set. A refused command changes nothing. */
final class Commands {
    private static final String AXIS = "([XY12])";
    private static final String NUMBER = "([+-]?\\d{1,18})";

    @FunctionalInterface
    private interface Order {
        void run(Matcher command) throws Refusal;
    }

    private record Query(Pattern form, Function<Matcher, String> answer) {}

    private record Command(Pattern form, Order order) {}

    private final Hardware hardware;
    private final Unit unit;
    private final List<Query> queries = new ArrayList<>();
    private final List<Command> commands = new ArrayList<>();

    Commands(Hardware hardware, Unit unit) {
        this.hardware = hardware;
        this.unit = unit;
        query("U", given -> unit.readStatus());
        query("W", given -> unit.readPositions());
        query("\\?", given -> "MT2 1.0");
        query("S" + AXIS + "\\?", given -> Integer.toString(axis(given).speed));
        query("C" + AXIS + "\\?", given -> Integer.toString(axis(given).holdingCurrent));
        command("P" + NUMBER + "," + NUMBER, given -> moveTo(unit.axes, position(given, 1), position(given, 2)));
        command(AXIS + NUMBER, given -> moveTo(List.of(axis(given)), position(given, 2) / hardware.microsteps()));
        command("D" + NUMBER + "," + NUMBER, given -> moveBy(unit.axes, position(given, 1), position(given, 2)));
        command("D" + NUMBER, given -> moveBy(List.of(unit.x), position(given, 1)));
        command("H", given -> home(unit.axes));
        command("H" + AXIS, given -> home(List.of(axis(given))));
        command("K", given -> unit.axes.forEach(Axis::stop));
        command("K" + AXIS, given -> axis(given).stop());
        command("G" + AXIS, given -> runEndlessly(axis(given), 1));
        command("G" + AXIS + "," + NUMBER, given -> runEndlessly(axis(given), Long.parseLong(given.group(2))));
        command("F" + AXIS + "," + NUMBER, given -> setCounter(axis(given), position(given, 2)));
        command("S" + AXIS + "," + NUMBER, this::setSpeed);
        command("C" + AXIS + "," + NUMBER, given -> axis(given).holdingCurrent = number(given, 2, 0, 2));
        command("L" + NUMBER, given -> unit.setOutput(number(given, 1, 0, 1) == 1));
        command("M", given -> unit.storeSpeeds());
    }

    /** Gives the reply, if the command is a query. */
    Optional<String> execute(String line) throws Refusal {
        for (Query query : queries) {
            Matcher given = query.form().matcher(line);
            if (given.matches()) {
                return Optional.of(query.answer().apply(given));
            }
        }
        for (Command command : commands) {
            Matcher given = command.form().matcher(line);
            if (given.matches()) {
                command.order().run(given);
                if (!hardware.readClears()) {
                    unit.errors = 0;
                }
                return Optional.empty();
            }
        }
        throw new Refusal(ErrorBit.NOT_ACKNOWLEDGED, "it is not a command");
    }

    private void query(String form, Function<Matcher, String> answer) {
        queries.add(new Query(Pattern.compile(form, Pattern.CASE_INSENSITIVE), answer));
    }

    private void command(String form, Order order) {
        commands.add(new Command(Pattern.compile(form, Pattern.CASE_INSENSITIVE), order));
    }

    private void moveTo(List<Axis> axes, long... targets) throws Refusal {
        requireRest(unit.axes);
        for (Axis axis : hardware.needsBoth() ? unit.axes : axes) {
            if (!axis.isKnown()) {
                throw new Refusal(
                        ErrorBit.ILLEGAL, "the position of " + axis.name + " is unknown", !unit.restartUnseen);
            }
        }
        start(
                axes,
                IntStream.range(0, axes.size())
                        .mapToLong(i -> targets[i] - axes.get(i).counter())
                        .toArray());
    }

    private void moveBy(List<Axis> axes, long... distances) throws Refusal {
        requireFree(axes);
        for (int i = 0; i < axes.size(); i++) {
            long end = axes.get(i).counter() + distances[i];
            if (axes.get(i).isKnown() && (end < Hardware.LOWEST || end > Hardware.HIGHEST)) {
                throw new Refusal(ErrorBit.OUT_OF_RANGE, "it would end at " + end + ", outside the counter's range");
            }
        }
        start(axes, distances);
    }

    private void start(List<Axis> axes, long[] distances) {
        unit.starts++;
        Duration late = unit.lateness.take();
        boolean halfway = unit.halfway.take();
        for (int i = 0; i < axes.size(); i++) {
            axes.get(i).moveBy(halfway ? distances[i] / 2 : distances[i], late);
        }
    }

    private void home(List<Axis> axes) throws Refusal {
        requireFree(axes);
        Duration late = unit.lateness.take();
        Axis.Mishap mishap = unit.mishap.take();
        unit.starts++;
        axes.forEach(axis -> axis.home(mishap, late));
    }

    private void runEndlessly(Axis axis, long direction) throws Refusal {
        if (direction == 0) {
            throw new Refusal(ErrorBit.OUT_OF_RANGE, "0 is no direction");
        }
        requireFree(List.of(axis));
        unit.starts++;
        axis.runEndlessly(Long.signum(direction), unit.lateness.take());
    }

    private void setCounter(Axis axis, long value) throws Refusal {
        requireFree(List.of(axis));
        axis.setCounter(value);
    }

    private void setSpeed(Matcher given) throws Refusal {
        int speed = number(given, 2, Hardware.SLOWEST, Hardware.FASTEST);
        requireRest(unit.axes);
        axis(given).speed = speed;
    }

    /** For the commands of which the manual does not say whether the other axis may run. */
    private void requireFree(List<Axis> axes) throws Refusal {
        requireRest(hardware.independent() ? axes : unit.axes);
    }

    private static void requireRest(List<Axis> axes) throws Refusal {
        for (Axis axis : axes) {
            if (axis.isBusy()) {
                throw new Refusal(ErrorBit.ILLEGAL, axis.name + " is running");
            }
        }
    }

    private Axis axis(Matcher given) {
        return "Xx1".contains(given.group(1)) ? unit.x : unit.y;
    }

    private static long position(Matcher given, int group) throws Refusal {
        return number(given, group, Hardware.LOWEST, Hardware.HIGHEST);
    }

    private static int number(Matcher given, int group, int min, int max) throws Refusal {
        long value = Long.parseLong(given.group(group));
        if (value < min || value > max) {
            throw new Refusal(ErrorBit.OUT_OF_RANGE, value + " is outside " + min + " to " + max);
        }
        return (int) value;
    }
}
