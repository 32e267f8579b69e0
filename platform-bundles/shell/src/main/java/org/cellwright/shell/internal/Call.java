package org.cellwright.shell.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.text.Words;

/** One run of a command: who asks, with what, and where the answer goes. */
public final class Call {
    private static final Duration TICK = Duration.ofMillis(100);

    private final Args args;
    private final Services services;
    private final Screen screen;
    private final Caller caller;
    private int interrupts;
    private boolean failedSilently;

    Call(Args args, Services services, Screen screen, Caller caller) {
        this.args = args;
        this.services = services;
        this.screen = screen;
        this.caller = caller;
    }

    public Args args() {
        return args;
    }

    public Services services() {
        return services;
    }

    public Equipment equipment() {
        return services.get(Equipment.class);
    }

    public Devices devices() {
        return new Devices(services);
    }

    public Caller caller() {
        return caller;
    }

    /** Prints a line, with control characters spelled out. */
    public void println(String line) {
        screen.println(Words.visible(line));
    }

    /** Has the command end with a failure's status and no message, which would spoil its JSON. */
    public void failSilently() {
        failedSilently = true;
    }

    boolean hasFailedSilently() {
        return failedSilently;
    }

    public void progress(String text) {
        screen.progress(text);
    }

    /** Goes on only if the user says yes at a terminal. {@code option} is how a script says so. */
    public void confirm(String question, String option) {
        String answer = screen.prompt(question + " (yes/no) ", false)
                .orElseThrow(() -> new CellwrightException(
                        Reason.INVALID_INPUT, "There is no terminal to ask at; add " + option + " to go on"));
        if (!answer.strip().matches("(?i)y(es)?")) {
            throw new CellwrightException(Reason.STOPPED, "The answer was not yes; nothing was done");
        }
    }

    /** Reads an answer without showing it; empty without a terminal. */
    public Optional<String> askSecret(String question) {
        return screen.prompt(question, true);
    }

    /** Waits a moment, or less for a future, and returns how often Ctrl-C has been pressed so far. */
    int tick(CompletableFuture<?> future) {
        if (screen.waitFor(future, TICK)) {
            interrupts++;
        }
        return interrupts;
    }

    boolean wasInterrupted() {
        return tick(CompletableFuture.completedFuture(null)) > 0;
    }

    /** Runs a step about ten times a second until Ctrl-C. */
    public void repeat(Runnable step) {
        do {
            step.run();
        } while (tick(new CompletableFuture<Void>()) == 0);
    }

    /** Waits until a condition holds, for about this long at most, or until Ctrl-C. */
    public void waitUntil(BooleanSupplier condition, Duration most) {
        long ticks = most.dividedBy(TICK);
        while (ticks > 0 && !condition.getAsBoolean() && tick(new CompletableFuture<Void>()) == 0) {
            ticks--;
        }
    }

    /** Fails if Ctrl-C has been pressed. */
    public void checkGoingOn() {
        if (wasInterrupted()) {
            throw new CellwrightException(Reason.STOPPED, "Interrupted; the rest of the command was not carried out");
        }
    }

    /** Makes a request that is short and cannot be stopped, unless Ctrl-C came first, and waits for its answer. */
    public <T> T ask(Supplier<CompletableFuture<T>> request) {
        checkGoingOn();
        return new Work<>(request.get()).await(this);
    }
}
