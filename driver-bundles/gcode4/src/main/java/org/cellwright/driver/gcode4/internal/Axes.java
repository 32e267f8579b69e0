package org.cellwright.driver.gcode4.internal;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.Target;

/** The four axes. The board tells no position, so each is the last target whose move was reported as ended. */
final class Axes {

    private final Dialog dialog;
    private final Gcode4Settings settings;
    private final Map<Integer, Long> positions = new HashMap<>();
    private final Set<Integer> homed = new HashSet<>();
    private Set<Integer> moving = Set.of();
    private Runnable onArrival = () -> {};
    private Duration longest = Duration.ZERO;
    private Duration delay = Duration.ZERO;
    private boolean delayRead;

    Axes(Dialog dialog, Gcode4Settings settings) {
        this.dialog = dialog;
        this.settings = settings;
    }

    void forget() {
        positions.clear();
        homed.clear();
        onArrival = () -> {};
    }

    void arrived() {
        onArrival.run();
    }

    /** The manual does not say when the delay passes, so every move is allowed it. */
    int readDelay() {
        int millis = dialog.read(Command.READ_DELAY);
        delay = Duration.ofMillis(millis);
        delayRead = true;
        return millis;
    }

    void writeDelay(int millis) {
        dialog.order(Command.WRITE_DELAY.frame(settings.address(), millis), () -> delay = Duration.ofMillis(millis));
    }

    Duration longestMove() {
        return longest;
    }

    boolean isMoving(int channel) {
        return dialog.isMoving() && moving.contains(channel);
    }

    AxisReading reading(int channel) {
        return AxisReading.of(position(channel), isMoving(channel), homed.contains(channel));
    }

    /** G0 if no target has a speed, and otherwise G1. A move of no length is not sent: its 05 might never come. */
    void move(List<Target> targets) {
        dialog.checkNotStopped();
        if (targets.stream().allMatch(target -> distance(target).equals(OptionalLong.of(0)))) {
            return;
        }
        boolean relative = targets.stream().anyMatch(Target::relative);
        Map<Character, Long> coordinates = new LinkedHashMap<>();
        targets.stream()
                .sorted(Comparator.comparingInt(Target::channel))
                .forEach(target -> coordinates.put(
                        Block.letter(target.channel()), relative ? knownDistance(target) : target.steps()));
        OptionalInt feed = targets.stream().allMatch(target -> target.speed().isEmpty())
                ? OptionalInt.empty()
                : OptionalInt.of(settings.feed().along(targets, this::distance));
        double length = targets.stream()
                .mapToDouble(target -> (double) distance(target).orElse(farthest(target.steps())))
                .reduce(0, Math::hypot);
        Block block = new Block(feed.isEmpty() ? 0 : 1, coordinates, feed);
        start(relative ? Command.RELATIVE : Command.ABSOLUTE, block, targets, length);
    }

    void arc(Target x, Target y, long centreX, long centreY, boolean clockwise) {
        dialog.checkNotStopped();
        long toCentreX = centreX - (x.steps() - knownDistance(x));
        long toCentreY = centreY - (y.steps() - knownDistance(y));
        boolean relative = settings.arcs() == Gcode4Settings.Arcs.RELATIVE;
        Map<Character, Long> coordinates = new LinkedHashMap<>();
        coordinates.put('X', x.steps());
        coordinates.put('Y', y.steps());
        coordinates.put('I', relative ? toCentreX : centreX);
        coordinates.put('J', relative ? toCentreY : centreY);
        OptionalInt feed = OptionalInt.of(settings.feed().revolutions(x.speed().orElseThrow()));
        double circle = 2 * Math.PI * Math.hypot((double) toCentreX, (double) toCentreY);
        start(Command.ABSOLUTE, new Block(clockwise ? 2 : 3, coordinates, feed), List.of(x, y), circle);
    }

    void home(HomeCommand command) {
        Set<Integer> channels = command.ends().keySet();
        dialog.start(command.frame(), time((double) farthest(0), Feed.RAPID), () -> {
            moving = channels;
            positions.keySet().removeAll(channels);
            homed.removeAll(channels);
            onArrival = () -> {
                positions.putAll(command.ends());
                homed.addAll(channels);
            };
        });
    }

    private void start(Command command, Block block, List<Target> targets, double length) {
        if (!delayRead) {
            // A board that was found stopped has not told it.
            readDelay();
        }
        longest = time(length, block.feed().orElse(Feed.RAPID));
        dialog.start(command.frame(settings.address(), block.encode()), longest, () -> {
            moving = targets.stream().map(Target::channel).collect(Collectors.toSet());
            onArrival = () -> targets.forEach(this::reach);
        });
    }

    private void reach(Target target) {
        if (target.relative()) {
            positions.computeIfPresent(target.channel(), (channel, from) -> from + target.steps());
        } else {
            positions.put(target.channel(), target.steps());
        }
    }

    private Duration time(double steps, int revolutions) {
        return delay.plusMillis((long) Math.ceil(1000 * steps / settings.feed().slowest(revolutions)));
    }

    private OptionalLong position(int channel) {
        Long steps = positions.get(channel);
        return steps == null ? OptionalLong.empty() : OptionalLong.of(steps);
    }

    private OptionalLong distance(Target target) {
        return target.relative()
                ? OptionalLong.of(target.steps())
                : position(target.channel()).stream()
                        .map(from -> target.steps() - from)
                        .findAny();
    }

    private long knownDistance(Target target) {
        return distance(target)
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_HOMED,
                        "one move cannot mix targets and distances while the positions are unknown; home the axes"));
    }

    /** How far away a position can be. */
    private static long farthest(long steps) {
        return Math.abs(steps) + (long) Block.POSITIONS.max();
    }
}
