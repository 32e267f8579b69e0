package org.cellwright.support.internal.io;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.guard.Operation;
import org.cellwright.driver.IoController;
import org.cellwright.support.internal.line.Alarm;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.line.Work;
import org.cellwright.support.internal.whiteboard.Futures;
import org.jspecify.annotations.Nullable;

/** One controller's outputs: writes and pulses. */
final class Outputs {
    private final Session session;
    private final IoController controller;
    private final List<DigitalLine> lines;
    private final OwnUse ownUse;
    private final Set<Work> waiting = new HashSet<>();
    private final Map<DigitalLine, Pulse> pulses = new HashMap<>();

    Outputs(Session session, IoController controller, List<DigitalLine> lines, OwnUse ownUse) {
        this.ownUse = ownUse;
        this.session = session;
        this.controller = controller;
        this.lines = lines;
    }

    /** From any thread. */
    CompletableFuture<Void> write(Map<DigitalLine, Boolean> values, Caller caller) {
        CompletableFuture<Void> result = new CompletableFuture<>();
        switchInTurn(values, caller, result, () -> result.complete(null));
        return result;
    }

    /** From any thread. */
    CompletableFuture<Void> pulse(DigitalLine line, Duration length, Caller caller) {
        Pulse pulse = new Pulse(line);
        switchInTurn(Map.of(line, true), caller, pulse.result, () -> {
            pulses.put(line, pulse);
            pulse.end.after(length);
        });
        return pulse.result;
    }

    void readBack() {
        controller.readOutputs().forEach((number, value) -> {
            DigitalLine line = lines.get(number - 1);
            line.update(Optional.of(line.translate(value)));
        });
    }

    /** Withholds the writes that wait and ends the pulses. Completes when no pulse is left on. */
    CompletableFuture<Void> stop(CellwrightException cause) {
        waiting.forEach(work -> work.cancel(cause));
        CompletableFuture<Void> allOff = new CompletableFuture<>();
        List<Pulse> running = List.copyOf(pulses.values());
        running.forEach(pulse -> pulse.switchOff(cause));
        if (!running.isEmpty() && session.isHeld()) {
            return CompletableFuture.failedFuture(new CellwrightException(
                    Reason.BUSY,
                    running.get(0).line.name() + " stays on until the controller is free to hear the end of its pulse",
                    true));
        }
        Futures.whenAll(running.stream().map(pulse -> pulse.off).toList(), allOff);
        return allOff;
    }

    void lost(CellwrightException cause) {
        List.copyOf(pulses.values()).forEach(pulse -> pulse.leftOn(cause));
    }

    private void switchInTurn(
            Map<DigitalLine, Boolean> values, Caller caller, CompletableFuture<Void> result, Runnable then) {
        Work work = Work.forCaller(null, () -> values.keySet().forEach(line -> permit(line, caller)));
        Consumer<CellwrightException> fail = failure -> result.completeExceptionally(Session.about(
                values.keySet().stream().map(DigitalLine::name).collect(Collectors.joining(", ")), failure));
        session.admit(
                () -> {
                    work.checkPermitted();
                    waiting.add(work);
                    session.submit(
                            work,
                            () -> {
                                send(values, work);
                                waiting.remove(work);
                                then.run();
                            },
                            failure -> {
                                waiting.remove(work);
                                fail.accept(failure);
                            });
                },
                fail);
    }

    private void permit(DigitalLine line, Caller caller) {
        session.whiteboard().permit(new Operation(Operation.Kind.OUTPUT, session.name(), line.name(), caller));
        if (pulses.containsKey(line)) {
            throw new CellwrightException(Reason.BUSY, line.name() + " is in a pulse; wait for its end");
        }
    }

    private void send(Map<DigitalLine, Boolean> values, Work work) {
        values.keySet().forEach(ownUse::warnOf);
        Map<Integer, Boolean> electrical = new LinkedHashMap<>();
        values.forEach((line, value) -> electrical.put(line.number(), line.translate(value)));
        try {
            controller.writeOutputs(electrical);
        } catch (RuntimeException failure) {
            if (work.hasActed()) {
                values.keySet().forEach(line -> line.update(Optional.empty()));
            }
            throw failure;
        }
        values.forEach((line, value) -> line.update(Optional.of(value)));
    }

    private final class Pulse {
        private final DigitalLine line;
        private final CompletableFuture<Void> result = new CompletableFuture<>();
        private final CompletableFuture<Void> off = new CompletableFuture<>();
        private final Alarm end = session.alarm(() -> switchOff(null));
        private boolean ending;

        Pulse(DigitalLine line) {
            this.line = line;
        }

        /** No guard is asked: a pulse that has begun must end. */
        void switchOff(@Nullable CellwrightException early) {
            if (ending) {
                return;
            }
            ending = true;
            end.cancel();
            Work work = Work.chore(null);
            session.submitFirst(
                    work,
                    () -> {
                        send(Map.of(line, false), work);
                        pulses.remove(line, this);
                        off.complete(null);
                        if (early == null) {
                            result.complete(null);
                        } else {
                            result.completeExceptionally(early.at(line.name()).withMayHaveActed(true));
                        }
                    },
                    this::leftOn);
        }

        void leftOn(CellwrightException cause) {
            end.cancel();
            pulses.remove(line, this);
            CellwrightException failure = new CellwrightException(
                    cause.reason(), line.name() + " may still be on after its pulse: " + cause.getMessage(), true);
            off.completeExceptionally(failure);
            result.completeExceptionally(failure);
        }
    }
}
