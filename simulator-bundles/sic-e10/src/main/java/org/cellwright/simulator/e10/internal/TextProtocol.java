package org.cellwright.simulator.e10.internal;

import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Bench;

/** Lines such as {@code LOADFILE PLATE}, answered by the command's name and a result. */
final class TextProtocol {
    private static final String OK = "OK";
    private static final String TIME = "uuuu MM dd HH mm ss";

    private final Dialect dialect;
    private final Machine machine;
    private final Memory memory;
    private final Configuration configuration;
    private final Bench bench;
    private Duration work = Duration.ZERO;

    TextProtocol(Dialect dialect, Machine machine, Bench bench) {
        this.dialect = dialect;
        this.machine = machine;
        this.bench = bench;
        memory = machine.memory;
        configuration = machine.configuration;
    }

    /** Takes a line with its LF, before which a CR is optional. */
    Answer serve(byte[] request, boolean waitedItsTurn) {
        int end = request.length > 1 && request[request.length - 2] == Ascii.CR ? 2 : 1;
        Fields line = new Fields(Arrays.copyOf(request, request.length - end));
        if (line.remaining() == 0) {
            return Answer.of();
        }
        work = Duration.ZERO;
        String command = "";
        String result;
        try {
            command = line.upTo(' ').text("the command", 1, 20);
            machine.received.add(Protocol.TEXT, command);
            result = command.equals("RUN") ? run(line, request, waitedItsTurn) : result(command, line);
        } catch (BadData bad) {
            bench.violation("Command " + Words.quote(command) + ": " + bad.getMessage());
            result = dialect.textError().words();
        }
        if (result.isEmpty()) {
            return Answer.of();
        }
        return new Answer(Ascii.line(command + " " + result + (dialect.space() ? " " : "")), work, () -> {});
    }

    private String result(String command, Fields line) {
        return switch (command) {
            case "LOADFILE" -> found(memory.load(line.name("the file name", 1, 11)));
            // One of the manual's examples has the longer name.
            case "SETVAR", "SETTEXTVAR" ->
                known(memory.setVariableFromText(variable(line), line.text("the value", 1, 127)));
            case "RESETERROR" -> done(line, () -> machine.errors = 0);
            case "NEWFILE" -> newFile(line);
            case "SETFILEOPTION" -> {
                int diameter = line.number("the diameter", 0, 0xFFFF);
                yield edit(
                        line, file -> file.withOptions(diameter, file.header().comment()));
            }
            case "INSERTTEXTLINE" -> insert(line, TextLines.text(line, configuration.defaultFont));
            case "INSERTPAUSELINE" -> insert(line, TextLines.pause(line));
            case "INSERTLOGOLINE" -> insert(line, TextLines.logo(line));
            case "INSERTECC200LINE" -> insert(line, TextLines.dataMatrix(line));
            case "INSERTAUTOZLINE" -> insert(line, TextLines.autoZ(line));
            case "INSERTMOVEZLINE", "INSERTROTATIONLINE", "SETLINEOPTION" ->
                throw new BadData("its syntax is not known");
            case "SAVEFILE" -> found(memory.save(line.name("the file name", 0, 11)));
            case "FILEDELETE" -> {
                FileKey key = FileKey.exact(
                        line.upTo(' ').name("the file name", 1, 11), line.number("the kind of file", 2, 5));
                line.end();
                yield found(memory.delete(key));
            }
            case "HOMEPOSITION" -> home(line);
            case "IMPACT" -> impact(line);
            default -> setting(command, line);
        };
    }

    private String setting(String command, Fields line) {
        return switch (command) {
            case "SETSHIFTINCVAR" -> {
                String name = variable(line);
                int shift = line.number("the shift", 1, Variable.ShiftIncrement.SHIFTS) - 1;
                int value = line.number("the value");
                line.end();
                yield known(memory.setShiftIncrement(name, shift, value));
            }
            case "SETGLOBALVAR" -> {
                configuration.globals.setText(global(line), line.text("the value", 0, Globals.LONGEST));
                yield OK;
            }
            case "SETGLOBALINC" -> {
                int number = global(line);
                int value = line.number("the value");
                yield done(line, () -> configuration.globals.setIncrement(number, value));
            }
            case "GETVERSION" -> {
                line.end();
                yield "5-0b4";
            }
            case "GETDATETIME" -> {
                line.end();
                yield configuration.calendar().format(DateTimeFormatter.ofPattern(TIME, Locale.ROOT));
            }
            case "SETDATETIME" -> {
                configuration.setCalendar(line.time(TIME));
                yield OK;
            }
            default -> throw new BadData("it is unknown");
        };
    }

    private String newFile(Fields line) {
        MarkingFile.Header header = new MarkingFile.Header(
                line.number("the marking speed", 1, 9),
                line.number("the fast speed", 1, 9),
                line.number("the crossed zero", 0, 1) == 1,
                0,
                "");
        memory.open(new MarkingFile(line.name("the file name", 0, 11), header, List.of(), Map.of()));
        return OK;
    }

    private String home(Fields line) {
        int motors = line.remaining() == 0 ? 7 : line.number("the motors", 1, 7);
        line.end();
        if (motors == 5 || motors == 6) {
            throw new BadData("the motors are " + motors + ", not 1, 2, 3, 4 or 7");
        }
        work = machine.head.home(motors);
        return status();
    }

    private String impact(Fields line) {
        int speed = line.number("the speed", 1, 9);
        Point to = new Point(line.number("X"), line.number("Y"), line.number("Z"));
        int force = configuration.model.scribing() ? line.number("the stylus", 0, 1) : line.number("the force", 0, 9);
        line.end();
        work = machine.head.strike(speed, List.of(new Head.Stroke(to, force)));
        return status();
    }

    private String status() {
        int bits = machine.errors;
        return bits == 0 ? OK : "ERROR " + (bits >> 16) + " " + ((bits >> 8) & 0xFF) + " " + (bits & 0xFF);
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
            case RUNNING -> OK;
            case NO_FILE -> "ERROR";
            case FAILED -> "";
        };
    }

    private String insert(Fields rest, FileLine line) {
        return edit(rest, file -> file.withLine(line));
    }

    private String edit(Fields rest, UnaryOperator<MarkingFile> change) {
        rest.end();
        return found(memory.edit(change));
    }

    private static String variable(Fields line) {
        return line.upTo(' ').name("the variable's name", 1, 20);
    }

    private static int global(Fields line) {
        return line.number("the number", 1, Globals.COUNT) - 1;
    }

    private static String done(Fields rest, Runnable action) {
        rest.end();
        action.run();
        return OK;
    }

    private static String found(boolean found) {
        return found ? OK : "ERROR";
    }

    private static String known(boolean known) {
        return known ? OK : "VAR NOT FOUND";
    }
}
