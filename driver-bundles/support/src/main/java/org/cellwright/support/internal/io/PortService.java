package org.cellwright.support.internal.io;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.text.Words;
import org.cellwright.support.internal.whiteboard.Whiteboard;

/** One controller's lines as callers see them. */
record PortService(LineSet set, Caller caller) implements IoPort {
    private static final Duration LONGEST = Duration.ofDays(366);

    @Override
    public String device() {
        return set.session().name();
    }

    @Override
    public List<LineStatus> lines() {
        return set.lines().stream().map(DigitalLine::status).toList();
    }

    @Override
    public LineStatus line(String name) {
        return find(name).status();
    }

    @Override
    public CompletableFuture<List<LineStatus>> read() {
        return whiteboard().promise(() -> {
            set.checkReachable();
            return set.session().call(null, () -> {
                set.changed();
                return lines();
            });
        });
    }

    @Override
    public CompletableFuture<Void> write(Map<String, Boolean> outputs) {
        return whiteboard().promise(() -> {
            Map<DigitalLine, Boolean> values = new LinkedHashMap<>();
            outputs.forEach((name, value) -> {
                if (values.put(find(name, LineStatus.Direction.OUTPUT), value) != null) {
                    throw new CellwrightException(Reason.INVALID_INPUT, name + " is named twice");
                }
            });
            return values.isEmpty()
                    ? CompletableFuture.completedFuture(null)
                    : set.outputs().write(values, caller);
        });
    }

    @Override
    public CompletableFuture<Void> pulse(String output, Duration length) {
        return whiteboard()
                .promise(() -> set.outputs().pulse(find(output, LineStatus.Direction.OUTPUT), checked(length), caller));
    }

    @Override
    public CompletableFuture<Void> await(String input, boolean value, Duration timeout) {
        try {
            return set.inputs().await(find(input, LineStatus.Direction.INPUT), value, checked(timeout));
        } catch (CellwrightException refusal) {
            return CompletableFuture.failedFuture(refusal);
        }
    }

    @Override
    public Subscription watch() {
        return set.inputs().watch();
    }

    @Override
    public IoPort as(Caller other) {
        return new PortService(set, other);
    }

    @Override
    public String toString() {
        return "lines of " + device();
    }

    private static Duration checked(Duration time) {
        if (time.isNegative() || time.compareTo(LONGEST) > 0) {
            throw new CellwrightException(Reason.OUT_OF_RANGE, "a time must lie between zero and a year");
        }
        return time;
    }

    private DigitalLine find(String name) {
        return set.lines().stream()
                .filter(line -> line.name().equalsIgnoreCase(name))
                .findAny()
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_FOUND,
                        device() + " has no line " + Words.quote(name) + "; "
                                + Words.suggest(name, set.names().values())));
    }

    private DigitalLine find(String name, LineStatus.Direction wanted) {
        DigitalLine line = find(name);
        if (line.status().direction() != wanted) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    line.name()
                            + (wanted == LineStatus.Direction.INPUT
                                    ? " is an output; only an input can be waited for"
                                    : " is an input; only an output can be set"));
        }
        if (wanted == LineStatus.Direction.OUTPUT || !set.inputs().isReported(line)) {
            set.checkReachable();
        }
        return line;
    }

    private Whiteboard whiteboard() {
        return set.session().whiteboard();
    }
}
