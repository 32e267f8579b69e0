package org.cellwright.simulator.sms60.internal;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.cellwright.api.Subscription;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.History;

/** A command, ended by CR, holds its place in the small buffer until it has been processed. */
final class InputBuffer {
    private static final int CAPACITY = 32;
    private static final Duration UNFINISHED = Duration.ofMillis(300);

    final History<String> commands = new History<>();

    /** Takes each query and its reply, without terminators. */
    BiConsumer<String, String> replies;

    private final Controller controller;
    private final Bench bench;
    private final Supplier<Duration> commandTime;
    private final StringBuilder unfinished = new StringBuilder();
    private final Deque<String> waiting = new ArrayDeque<>();
    private Subscription timeout = () -> {};
    private Subscription processing = () -> {};

    InputBuffer(Hardware hardware, Controller controller, Bench bench) {
        this.controller = controller;
        this.bench = bench;
        replies = (query, reply) -> bench.reply(line(query), line(reply));
        // Seeded, so that a run can be repeated.
        Random spread = new Random(60);
        commandTime = () -> hardware.commandTime().orElseGet(() -> Duration.ofMillis(spread.nextInt(30, 71)));
    }

    void receive(byte[] bytes) {
        if (!controller.isListening()) {
            checkNotResetting();
            return;
        }
        int lost = 0;
        for (byte next : bytes) {
            if (held() >= CAPACITY) {
                lost++;
            } else if (next == '\r') {
                finishCommand();
            } else {
                unfinished.append((char) (next & 0xFF));
            }
        }
        if (lost > 0) {
            bench.violation("The input buffer overflowed; bytes lost: " + lost);
        }
        timeout.close();
        if (!unfinished.isEmpty()) {
            timeout = bench.clock().afterReal(UNFINISHED, this::dropUnfinished);
        }
    }

    void clear() {
        timeout.close();
        processing.close();
        unfinished.setLength(0);
        waiting.clear();
    }

    boolean holdsQuery() {
        return waiting.stream().anyMatch(command -> command.startsWith("?"));
    }

    private int held() {
        return unfinished.length()
                + waiting.stream().mapToInt(command -> command.length() + 1).sum();
    }

    private void finishCommand() {
        String command = unfinished.toString();
        unfinished.setLength(0);
        if (!command.isEmpty() && bench.hears(line(command))) {
            commands.add(command);
            waiting.add(command);
            if (waiting.size() == 1) {
                processing = bench.clock().after(commandTime.get(), this::process);
            }
        }
    }

    private void process() {
        String command = waiting.remove();
        if (controller.isListening()) {
            controller.execute(command).ifPresent(reply -> replies.accept(command, reply));
        }
        if (!controller.isListening() && held() > 0) {
            checkNotResetting();
            clear();
        } else if (!waiting.isEmpty()) {
            processing = bench.clock().after(commandTime.get(), this::process);
        }
    }

    private void dropUnfinished() {
        bench.violation(Words.quote(unfinished.toString()) + " was left unfinished for 300 ms");
        unfinished.setLength(0);
        controller.status.commandError = true;
    }

    private void checkNotResetting() {
        if (controller.isResettingOnRequest()) {
            bench.violation("Bytes were sent during the start-up after a reset");
        }
    }

    static byte[] line(String text) {
        return (text + '\r').getBytes(StandardCharsets.ISO_8859_1);
    }
}
