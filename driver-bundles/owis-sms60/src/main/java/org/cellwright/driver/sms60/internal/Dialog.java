package org.cellwright.driver.sms60.internal;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Wire;

/** Exchanges with the controller. It sends nothing that would go unheard, and never overruns the input buffer. */
final class Dialog {
    /** 31 characters and a CR. */
    private static final int INPUT_BUFFER = 32;

    /** Six starts. */
    private static final int LONGEST_BURST = 24;

    private static final Duration LONGEST_COMMAND = Duration.ofMillis(70);
    private static final Duration ASK_AGAIN = Duration.ofMillis(8);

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
        query(Command.STATUS.alone(), (line, in) -> {
            // On IEEE-488 that may have been an old reply, with the probe's own yet to take its place. Fetch that too.
            in.allow(LONGEST_COMMAND.multipliedBy(2));
            in.peek(LONGEST_COMMAND.plus(ASK_AGAIN));
            in.fetchAgain();
            return line;
        });
    }

    StatusWord status() {
        StatusWord status = ask(Command.STATUS.alone(), StatusWord::parse).withServiceRequest(wire.serviceRequest());
        activity = status.activity();
        if (status.emergencyStop()) {
            reports.fault(
                    Reason.EMERGENCY_STOP,
                    "the controller's emergency stop was pressed; release it, then run the action reset");
        } else {
            reports.faultCleared();
        }
        return status;
    }

    <T> T ask(Command.Sentence query, Function<String, Optional<T>> parser) {
        checkHeard(query);
        return query(
                query,
                (line, in) ->
                        parser.apply(line).orElseThrow(() -> in.garbled(Words.quote(line) + " for " + query.text())));
    }

    long number(Command.Sentence query, long min, long max) {
        return ask(query, line -> Replies.number(line, min, max));
    }

    /** A count of steps. */
    long number(Command.Sentence query) {
        return number(query, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** In steps a second. */
    double speed(Command.Sentence query) {
        return Speed.toSteps(number(query, 1, Speed.TOP));
    }

    /** A setting is not acknowledged, so it is read back: a start must never follow one that was lost or garbled. */
    void set(Command.Sentence setter, Command.Sentence getter, String value) {
        set(setter, getter, value, wire::send);
    }

    /** As {@link #set}, for a setting that is itself what the caller asked for, so that sending it is acting. */
    void change(Command.Sentence setter, Command.Sentence getter, String value) {
        set(setter, getter, value, wire::act);
    }

    private void set(Command.Sentence setter, Command.Sentence getter, String value, Consumer<byte[]> way) {
        Command.Sentence setting = setter.to(value);
        for (int attempt = 0; attempt < 2; attempt++) {
            checkHeard(setting);
            send(List.of(setting), way);
            if (number(getter) == Long.parseLong(value)) {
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

    /** Sends a command that cannot be read back. Only the status word, cleared before it, shows a refusal. */
    void order(Command.Sentence command, Supplier<StatusWord> status) {
        checkHeard(command);
        var unused = status.get();
        act(List.of(command));
        StatusWord after = status.get();
        // An emergency stop has cut the power itself, and nothing must keep the reset from being sent.
        boolean moot = after.emergencyStop()
                && (command.command() == Command.MOTOR_OFF || command.command() == Command.MOTOR_ON);
        if (after.commandError() && !moot) {
            throw new CellwrightException(Reason.DEVICE_ERROR, "the controller refused " + command.text());
        }
    }

    /** Keeps quiet while the controller starts, and then discards the junk that it may send. */
    void awaitStartUp(Duration time) {
        wire.pause(time);
        wire.distrust();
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

    private <T> T query(Command.Sentence query, BiFunction<String, Incoming, T> reader) {
        byte[] bytes = encode(List.of(query));
        makeRoom(bytes.length);
        return wire.ask(bytes, in -> {
            in.allow(LONGEST_COMMAND.multipliedBy(pendingCommands));
            pendingBytes = 0;
            pendingCommands = 0;
            String line = Replies.line(in);
            // On IEEE-488, an output buffer that is still empty reads as "?".
            while (line.equals("?")) {
                in.peek(ASK_AGAIN);
                in.fetchAgain();
                line = Replies.line(in);
            }
            return reader.apply(line, in);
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
