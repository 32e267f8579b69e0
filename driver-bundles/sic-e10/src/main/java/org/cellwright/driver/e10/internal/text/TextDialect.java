package org.cellwright.driver.e10.internal.text;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.e10.internal.dialect.Dialect;
import org.cellwright.driver.e10.internal.dialect.FileVariable;
import org.cellwright.driver.e10.internal.dialect.Impact;
import org.cellwright.driver.e10.internal.layout.Drawing;
import org.cellwright.driver.e10.internal.layout.FileStyle;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.FileKinds;
import org.cellwright.driver.e10.internal.protocol.Protocol;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/** The text protocol. The other two borrow from it what they lack. */
public record TextDialect(TextLines lines) implements Dialect {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("uuuu MM dd HH mm ss", Locale.ROOT);

    @Override
    public Command<String> probe() {
        return lines.query("version", "GETVERSION", 1);
    }

    public Command<String> version() {
        return lines.query("version", "GETVERSION", " 6.1.002".length());
    }

    public Command<LocalDateTime> clock() {
        return lines.query("clock", "GETDATETIME", " 2007 06 05 14 25 30".length())
                .then(TextDialect::time);
    }

    @Override
    public Command<Verdict> loadFile(String name) {
        return lines.order("file " + name, "LOADFILE", name);
    }

    @Override
    public Command<Verdict> setVariable(FileVariable variable) {
        String subject = variable.subject();
        if (variable instanceof FileVariable.OneShift one) {
            return lines.order(subject, "SETSHIFTINCVAR", one.name(), one.shift(), one.value());
        }
        return lines.order(subject, "SETVAR", variable.name(), TextLines.lastArgument(variable.asText(Protocol.TEXT)));
    }

    @Override
    public Command<Verdict> emptyFile(FileStyle style) {
        return lines.order("new file", "NEWFILE", style.markSpeed(), style.fastSpeed(), style.crossedZero() ? 1 : 0);
    }

    @Override
    public List<Command<Verdict>> layout(Drawing drawing) {
        if (drawing.comment().isPresent()) {
            throw Protocol.TEXT.lacks("a comment", Protocol.BINARY);
        }
        List<Command<Verdict>> commands = new ArrayList<>(List.of(emptyFile(drawing.style())));
        if (drawing.diameter() > 0) {
            commands.add(lines.order("diameter", "SETFILEOPTION", drawing.diameter()));
        }
        commands.addAll(drawing.eachLine(line -> new TextLayout(lines).insert(line, drawing.style())));
        return commands;
    }

    @Override
    public Command<Verdict> save(String name) {
        return lines.order("saving of " + name, "SAVEFILE", name);
    }

    @Override
    public Command<Verdict> start(boolean dryRun) {
        return dryRun ? lines.order("start", "RUN", "SIMULATION") : lines.order("start", "RUN");
    }

    @Override
    public Command<Verdict> reset() {
        return lines.order("reset", "RESETERROR");
    }

    @Override
    public Command<Verdict> delete(String name, StoredFile.Kind kind) {
        return lines.order(FileKinds.describe(name, kind), "FILEDELETE", name, FileKinds.code(kind));
    }

    @Override
    public Command<Verdict> home(OptionalInt motors) {
        return lines.order(
                "run to home", "HOMEPOSITION", motors.stream().boxed().toArray());
    }

    @Override
    public List<Command<Verdict>> impacts(int speed, List<Impact> points, boolean scribing) {
        return points.stream()
                .map(point -> lines.order("impact", "IMPACT", speed, point.x(), point.y(), point.z(), point.strength()))
                .toList();
    }

    @Override
    public Command<Verdict> setGlobal(int number, String value) {
        return lines.order("global variable " + number, "SETGLOBALVAR", number, TextLines.lastArgument(value));
    }

    @Override
    public Command<Verdict> setGlobalIncrement(int number, int value) {
        return lines.order("global increment " + number, "SETGLOBALINC", number, value);
    }

    @Override
    public Command<Verdict> setClock(LocalDateTime time) {
        return lines.order("time", "SETDATETIME", CLOCK.format(time));
    }

    private static Optional<LocalDateTime> time(String answer) {
        try {
            return Optional.of(LocalDateTime.parse(answer.replaceAll(" +", " "), CLOCK));
        } catch (DateTimeException notATime) {
            return Optional.empty();
        }
    }
}
