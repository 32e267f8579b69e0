package org.cellwright.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cellwright.api.device.TraceEntry.Direction;
import org.cellwright.kit.TraceFile.Line;

/**
 * A trace as steps, and how far it has been played. A poll may be passed over or answered again; nothing else may. Not
 * thread-safe.
 */
final class Script {
    /** An idle device is asked the same once a second, which a replay need not wait out. */
    private static final int MOST_REPEATS = 3;

    enum Kind {
        POLL,
        COMMAND,
        /** What the device sends besides the answer to a poll. */
        MESSAGE,
        OPENED,
        LOST
    }

    /** @param answer of a poll that got one */
    record Step(Kind kind, Line line, Optional<Line> answer) {
        boolean sends(byte[] bytes) {
            return line.is(Direction.SENT) && Arrays.equals(line.entry().bytes(), bytes);
        }

        private boolean isBarrier() {
            return kind == Kind.COMMAND || kind == Kind.LOST;
        }

        private boolean repeats(Step other) {
            return answer.isPresent()
                    && other.sends(line.entry().bytes())
                    && answer.map(Line::text).equals(other.answer.map(Line::text));
        }
    }

    private final List<Step> steps = new ArrayList<>();
    private final Pattern polls;
    private int next;

    Script(List<Line> lines, Pattern polls) {
        this.polls = polls;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            Kind kind = switch (line.entry().direction()) {
                case SENT -> polls.matcher(line.text()).matches() ? Kind.POLL : Kind.COMMAND;
                case RECEIVED -> Kind.MESSAGE;
                case OPENED -> Kind.OPENED;
                case LOST -> Kind.LOST;
            };
            boolean answered = kind == Kind.POLL
                    && i + 1 < lines.size()
                    && lines.get(i + 1).is(Direction.RECEIVED);
            Step step = new Step(kind, line, answered ? Optional.of(lines.get(++i)) : Optional.empty());
            if (steps.size() < MOST_REPEATS
                    || !steps.subList(steps.size() - MOST_REPEATS, steps.size()).stream()
                            .allMatch(step::repeats)) {
                steps.add(step);
            }
        }
    }

    /** The line that is due, or else the last. */
    Line here() {
        return steps.get(Math.min(next, steps.size() - 1)).line();
    }

    boolean isPoll(byte[] bytes) {
        return polls.matcher(here().show(bytes)).matches();
    }

    /** The next command or loss of the link, which nothing may pass. */
    Optional<Step> barrier() {
        return steps.stream().skip(next).filter(Step::isBarrier).findFirst();
    }

    /** The first command that has not been sent. */
    Optional<Step> owed() {
        return steps.stream()
                .skip(next)
                .filter(step -> step.kind() == Kind.COMMAND)
                .findFirst();
    }

    /** Goes up to the step that sends these bytes, if it is within reach, and gives the messages on the way. */
    List<Line> approach(byte[] bytes) {
        for (int i = next; i < steps.size(); i++) {
            if (steps.get(i).sends(bytes)) {
                List<Step> passed = steps.subList(next, i);
                next = i;
                return passed.stream()
                        .filter(step -> step.kind() == Kind.MESSAGE)
                        .map(Step::line)
                        .toList();
            } else if (steps.get(i).isBarrier()) {
                break;
            }
        }
        return List.of();
    }

    /** Takes the step that is due, if it is such a one. */
    Optional<Step> take(Predicate<Step> wanted) {
        return next < steps.size() && wanted.test(steps.get(next)) ? Optional.of(steps.get(next++)) : Optional.empty();
    }

    /** The last time that this poll was made, if it was. */
    Optional<Step> recall(byte[] bytes) {
        return steps.stream()
                .limit(next)
                .filter(step -> step.kind() == Kind.POLL && step.sends(bytes))
                .reduce((earlier, later) -> later);
    }
}
