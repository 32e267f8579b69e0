package org.cellwright.simulator.e10.internal;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Bench;

/** Lines such as {@code LOADFILE PLATE}, answered by the command's name and a result. */
final class TextProtocol {
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,10}");

    private final Machine machine;
    private final Bench bench;

    TextProtocol(Machine machine, Bench bench) {
        this.machine = machine;
        this.bench = bench;
    }

    /** Takes a line with its LF, before which a CR is optional. */
    Answer serve(byte[] request, boolean waitedItsTurn) {
        int end = request.length > 1 && request[request.length - 2] == Ascii.CR ? 2 : 1;
        Fields line = new Fields(Arrays.copyOf(request, request.length - end));
        if (line.remaining() == 0) {
            return Answer.of();
        }
        String command = "";
        String result;
        try {
            command = line.upTo(' ').text("the command", 1, 20);
            result = switch (command) {
                case "LOADFILE" -> machine.memory.load(line.name("the file name", 1, 11)) ? "OK" : "ERROR";
                case "SETVAR" -> setVariable(line);
                case "RUN" -> run(line, request, waitedItsTurn);
                case "RESETERROR" -> {
                    line.end();
                    machine.errors = 0;
                    yield "OK";
                }
                case "GETVERSION" -> {
                    line.end();
                    yield "5-0b4";
                }
                default -> throw new BadData("it is unknown, or not simulated");
            };
        } catch (BadData bad) {
            bench.violation("Command " + Words.quote(command) + ": " + bad.getMessage());
            result = "BAD FORMAT";
        }
        return result.isEmpty() ? Answer.of() : Answer.of(Ascii.line(command + " " + result));
    }

    private String setVariable(Fields line) {
        String name = line.upTo(' ').name("the variable's name", 1, 20);
        String value = line.text("the value", 1, 127);
        boolean known = machine.memory.setVariable(
                name,
                old -> old instanceof Variable.Increment counter
                        ? new Variable.Increment(number(value), counter.digits())
                        : new Variable.Text(value));
        return known ? "OK" : "VAR NOT FOUND";
    }

    private static int number(String text) {
        if (!WHOLE.matcher(text).matches() || Long.parseLong(text) != (int) Long.parseLong(text)) {
            throw new BadData(Words.quote(text) + " is no value for an increment");
        }
        return Integer.parseInt(text);
    }

    /** Empty if the machine has answered for itself. */
    private String run(Fields line, byte[] request, boolean waitedItsTurn) {
        String mode = line.text("the mode", 0, 10);
        if (!mode.isEmpty() && !mode.equals("SIMULATION")) {
            throw new BadData(Words.quote(mode) + " is no mode");
        }
        if (!waitedItsTurn) {
            bench.violation("A start did not wait for the answer before it");
        }
        return switch (machine.start(request, !mode.isEmpty())) {
            case RUNNING -> "OK";
            case NO_FILE -> "ERROR";
            case FAILED -> "";
        };
    }
}
