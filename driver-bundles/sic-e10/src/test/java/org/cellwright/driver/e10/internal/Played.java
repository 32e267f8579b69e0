package org.cellwright.driver.e10.internal;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Action;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Wire;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.kit.ScriptedBytes;

/** The driver on a wire that plays back replies, and keeps what was sent. Strings have one character for each byte. */
final class Played implements Wire, Reports {
    final List<String> sent = new ArrayList<>();
    final List<String> reported = new ArrayList<>();
    final Parts parts;
    final E10Controller controller;
    private final Deque<String> replies = new ArrayDeque<>();

    /** Without checksums, as the manual's examples are, unless the settings say otherwise. */
    Played(String settings) {
        Map<String, String> keys = new HashMap<>(Bench.with("checksum=off"));
        keys.putAll(Bench.with(settings));
        parts = Parts.of(E10Settings.read(new org.cellwright.support.internal.settings.FileSettings(keys)), this, this);
        controller = new E10Controller(parts);
    }

    /** Bytes in hex, with text between quotes: {@code 02 00 35 'TEST' 03}. A {@code *11} repeats the byte before it. */
    static String bytes(String notation) {
        StringBuilder bytes = new StringBuilder();
        Matcher token =
                Pattern.compile("'([^']*)'|(\\p{XDigit}{2})(?:\\*([0-9]+))?").matcher(notation);
        while (token.find()) {
            bytes.append(
                    token.group(1) != null
                            ? token.group(1)
                            : Character.toString(HexFormat.fromHexDigits(token.group(2)))
                                    .repeat(token.group(3) == null ? 1 : Integer.parseInt(token.group(3))));
        }
        return bytes.toString();
    }

    static String string(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** The next exchanges get these replies. Any after them get a plain success. */
    Played replying(String... next) {
        replies.addAll(List.of(next));
        return this;
    }

    void hear(String unasked) {
        ScriptedBytes in = new ScriptedBytes(unasked);
        while (in.remaining() > 0) {
            controller.unasked(in);
        }
    }

    Object get(String name) {
        return parameter(name).reader().get();
    }

    void set(String name, Object value) {
        DeviceParameter parameter = parameter(name);
        parameter.writer().accept(parameter.description().type().convert(value));
    }

    void run(String name, String arguments) {
        DeviceAction action = controller.actions().stream()
                .filter(each -> each.description().name().equals(name))
                .findAny()
                .orElseThrow();
        Map<String, String> given = Bench.with(arguments);
        String unused = action.code()
                .apply(action.description().arguments().stream()
                        .filter(argument -> given.containsKey(argument.name()))
                        .collect(Collectors.toMap(
                                Action.Argument::name,
                                argument -> argument.type().convert(given.get(argument.name())))));
    }

    private DeviceParameter parameter(String name) {
        return controller.parameters().stream()
                .filter(each -> each.description().name().equals(name))
                .findAny()
                .orElseThrow();
    }

    private static String success(String request) {
        if (request.charAt(0) != Control.STX) {
            return request.strip().split(" ", 2)[0] + " OK\r\n";
        }
        if (!request.startsWith("\2\0" + "5")) {
            return "\6";
        }
        StringBuilder reply = new StringBuilder("\2");
        for (int at = 3; at < request.length() - 1; at += 3 + (request.charAt(at + 1) << 8) + request.charAt(at + 2)) {
            reply.append(request.charAt(at)).append("\0\1\6");
        }
        return reply + "\3";
    }

    @Override
    public void send(byte[] command) {
        sent.add(string(command));
    }

    @Override
    public <T> T ask(byte[] query, Function<Incoming, T> reply) {
        send(query);
        return reply.apply(new ScriptedBytes(replies.isEmpty() ? success(string(query)) : replies.remove()));
    }

    @Override
    public void act(byte[] command) {
        send(command);
    }

    @Override
    public <T> T act(byte[] command, Function<Incoming, T> reply) {
        return ask(command, reply);
    }

    @Override
    public void notActed() {
        reported.add("not acted");
    }

    @Override
    public OptionalInt serviceRequest() {
        return OptionalInt.empty();
    }

    @Override
    public void distrust() {}

    @Override
    public void pause(Duration time) {}

    @Override
    public void pace(int burst, int bytesPerSecond) {}

    @Override
    public void fault(Reason reason, String sentence) {
        reported.add(sentence);
    }

    @Override
    public void faultCleared() {
        reported.add("cleared");
    }

    @Override
    public void warning(String sentence) {
        reported.add(sentence);
    }

    @Override
    public void changed() {
        reported.add("changed");
    }

    @Override
    public void startAfresh(String why) {
        reported.add(why);
    }

    @Override
    public void interrupted() {
        reported.add("interrupted");
    }

    @Override
    public void markReached(MarkPhase phase) {
        reported.add(phase.name());
    }

    @Override
    public void startRequested() {
        reported.add("button");
    }
}
