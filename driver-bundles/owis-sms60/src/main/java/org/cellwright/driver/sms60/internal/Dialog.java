package org.cellwright.driver.sms60.internal;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Wire;

/** Exchanges with the controller. It sends nothing that would go unheard, and never overruns the input buffer. */
final class Dialog {
    /** 31 characters and a CR. */
    private static final int INPUT_BUFFER = 32;

    /** Six starts. */
    private static final int LONGEST_BURST = 24;

    private static final Duration LONGEST_COMMAND = Duration.ofMillis(70);

    private final Wire wire;
    private final Reports reports;
    private Activity activity = Activity.IDLE;

    /** What has been sent since the last reply, and so may still lie in the input buffer. */
    private int pendingBytes;

    private int pendingCommands;

    Dialog(Wire wire, Reports reports) {
        this.wire = wire;
        this.reports = reports;
    }

    Activity activity() {
        return activity;
    }

    void assume(Activity known) {
        activity = known;
    }

    boolean hears(Command command) {
        return command.isHeardDuring(activity);
    }

    void probe() {
        query(Command.STATUS.alone(), Optional::of);
    }

    StatusWord status() {
        StatusWord status = ask(Command.STATUS.alone(), StatusWord::parse);
        activity = status.activity();
        if (status.emergencyStop()) {
            reports.fault(
                    Reason.EMERGENCY_STOP,
                    "the controller's emergency stop was pressed; release it, then switch the controller off and on");
        } else {
            reports.faultCleared();
        }
        return status;
    }

    <T> T ask(Command.Sentence query, Function<String, Optional<T>> parser) {
        checkHeard(query);
        return query(query, parser);
    }

    long number(Command.Sentence query, long min, long max) {
        return ask(query, line -> Replies.number(line, min, max));
    }

    /** A setting is not acknowledged, so it is read back: a start must never follow one that was lost or garbled. */
    void set(Command setter, Command getter, int axis, long value) {
        Command.Sentence setting = setter.on(axis, value);
        for (int attempt = 0; attempt < 2; attempt++) {
            checkHeard(setting);
            send(List.of(setting), wire::send);
            if (number(getter.on(axis), Integer.MIN_VALUE, Integer.MAX_VALUE) == value) {
                return;
            }
        }
        throw new CellwrightException(Reason.DEVICE_ERROR, "the controller does not take " + setting.text());
    }

    /** Sends commands that start something, back to back. */
    void act(List<Command.Sentence> commands) {
        commands.forEach(this::checkHeard);
        send(commands, wire::act);
    }

    void tell(Command.Sentence command) {
        checkHeard(command);
        send(List.of(command), wire::send);
    }

    /** A stop can slip in after another command has found room, and must leave that room to it. */
    void leaveRoom() {
        makeRoom(LONGEST_BURST);
    }

    void checkHeard(Command.Sentence sentence) {
        if (!hears(sentence.command())) {
            throw new CellwrightException(
                    Reason.BUSY, "the controller does not hear " + sentence.text() + " while " + activity.words());
        }
    }

    private <T> T query(Command.Sentence query, Function<String, Optional<T>> parser) {
        byte[] bytes = encode(List.of(query));
        makeRoom(bytes.length);
        return wire.ask(bytes, in -> {
            in.allow(LONGEST_COMMAND.multipliedBy(pendingCommands));
            pendingBytes = 0;
            pendingCommands = 0;
            String line = in.until('\r').strip();
            return parser.apply(line).orElseThrow(() -> in.garbled(Words.quote(line) + " for " + query.text()));
        });
    }

    private void send(List<Command.Sentence> commands, Consumer<byte[]> way) {
        byte[] bytes = encode(commands);
        makeRoom(bytes.length);
        way.accept(bytes);
        pendingBytes += bytes.length;
        pendingCommands += commands.size();
    }

    /** Waits out the backlog rather than asking, because a stop may need the room and must not wait for a reply. */
    private void makeRoom(int bytes) {
        if (pendingBytes + bytes > INPUT_BUFFER) {
            wire.pause(LONGEST_COMMAND.multipliedBy(pendingCommands + 1L));
            pendingBytes = 0;
            pendingCommands = 0;
        }
    }

    private static byte[] encode(List<Command.Sentence> commands) {
        return commands.stream()
                .map(command -> command.text() + "\r")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.US_ASCII);
    }
}
