package org.cellwright.driver.e10.internal.binary;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.e10.internal.dialect.Dialect;
import org.cellwright.driver.e10.internal.dialect.FileVariable;
import org.cellwright.driver.e10.internal.dialect.Impact;
import org.cellwright.driver.e10.internal.layout.Content;
import org.cellwright.driver.e10.internal.layout.Drawing;
import org.cellwright.driver.e10.internal.layout.FileStyle;
import org.cellwright.driver.e10.internal.layout.Line;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.driver.e10.internal.protocol.Field;
import org.cellwright.driver.e10.internal.protocol.FileKinds;
import org.cellwright.driver.e10.internal.protocol.Message;
import org.cellwright.driver.e10.internal.protocol.Protocol;
import org.cellwright.driver.e10.internal.protocol.Verdict;
import org.cellwright.driver.e10.internal.text.TextDialect;
import org.cellwright.driver.e10.internal.text.TextLayout;

/** The binary protocol. */
public record BinaryDialect(Frames frames, TextDialect text) implements Dialect {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final String LINE = "line of the layout";
    private static final int DIAMETER = 2;
    private static final int COMMENT = 3;

    /** The inputs, with line 1 as bit 0. */
    @Override
    public Command<Integer> probe() {
        return frames.query("inputs", Code.GET_INPUTS.alone(), 1)
                .then(answer -> Optional.of(answer.returnCode()).filter(bits -> bits >= 0));
    }

    public List<Command<Verdict>> outputs(Map<Integer, Boolean> values) {
        List<Field> commands = new ArrayList<>();
        values.forEach((line, on) ->
                commands.add(Code.SET_OUTPUT.with(new Bytes().octet(line).flag(on))));
        return frames.orders("output", commands);
    }

    @Override
    public Command<Verdict> loadFile(String name) {
        return frames.order("file " + name, Code.LOAD_FILE.with(new Bytes().text(name)));
    }

    @Override
    public Command<Verdict> setVariable(FileVariable variable) {
        if (variable instanceof FileVariable.Undeclared) {
            return text.setVariable(variable);
        }
        Bytes data = new Bytes().text(variable.name());
        if (variable instanceof FileVariable.OneShift one) {
            data.octet('0' + one.shift() - 1).int32(one.value());
            return frames.order(variable.subject(), Code.SET_SHIFT_INCREMENT.with(data));
        }
        data.octet('=');
        if (variable instanceof FileVariable.Increment increment) {
            data.int32(increment.value());
        } else if (variable instanceof FileVariable.AllShifts all) {
            all.values().forEach(data::int32);
        } else {
            data.text(variable.asText(Protocol.BINARY));
        }
        return frames.order(variable.subject(), Code.SET_VARIABLE.with(data));
    }

    @Override
    public Command<Verdict> emptyFile(FileStyle style) {
        return frames.order("new file", newFile(style));
    }

    @Override
    public List<Command<Verdict>> layout(Drawing drawing) {
        List<Command<Verdict>> commands = new ArrayList<>();
        List<Field> frame = new ArrayList<>(List.of(newFile(drawing.style())));
        if (drawing.diameter() > 0) {
            frame.add(Code.FILE_OPTION.with(new Bytes().octet(DIAMETER).word(drawing.diameter())));
        }
        drawing.comment()
                .ifPresent(comment -> frame.add(Code.FILE_OPTION.with(
                        new Bytes().octet(COMMENT).text(comment).octet(Control.NUL))));
        List<Optional<Command<Verdict>>> borrowed = drawing.eachLine(line -> asText(line, drawing.style()));
        for (int i = 0; i < borrowed.size(); i++) {
            Line line = drawing.lines().get(i);
            if (borrowed.get(i).isPresent()) {
                close(frame, commands);
                commands.add(borrowed.get(i).get());
            } else {
                frame.add(BinaryLine.insert(line));
            }
            frame.addAll(BinaryLine.options(line.attributes()));
        }
        close(frame, commands);
        return commands;
    }

    @Override
    public Command<Verdict> save(String name) {
        return frames.order("saving of " + name, Code.SAVE_FILE.with(new Bytes().text(name)));
    }

    /** The manual gives its answer as a frame in one place, and as a bare ACK in another. */
    @Override
    public Command<Verdict> start(boolean dryRun) {
        return frames.order("start", Code.START.with(new Bytes().flag(dryRun)))
                .orAnsweredBy(new Message.ReturnCode(Control.ACK), Verdict.DONE);
    }

    @Override
    public Command<Verdict> reset() {
        return frames.order("reset", Code.RESET_ERROR.alone());
    }

    @Override
    public Command<Verdict> delete(String name, StoredFile.Kind kind) {
        return frames.order(
                FileKinds.describe(name, kind),
                Code.DELETE_FILE.with(new Bytes().fileName(name).octet(FileKinds.code(kind))));
    }

    @Override
    public Command<Verdict> home(OptionalInt motors) {
        Bytes data = new Bytes();
        motors.ifPresent(data::octet);
        return frames.order("run to home", Code.HOME.with(data));
    }

    /** Here, unlike in the text protocol, 1 lifts a scribing stylus and 0 lowers it. */
    @Override
    public List<Command<Verdict>> impacts(int speed, List<Impact> points, boolean scribing) {
        Bytes data = new Bytes().octet(speed);
        for (Impact point : points) {
            data.int32(point.x()).int32(point.y()).int32(point.z());
            data.octet(scribing ? 1 - point.strength() : point.strength());
        }
        return List.of(frames.order("impact", Code.IMPACT.with(data)));
    }

    @Override
    public Command<Verdict> setGlobal(int number, String value) {
        return frames.order(
                "global variable " + number,
                Code.SET_GLOBAL.with(new Bytes().octet('0' + number - 1).text(value)));
    }

    @Override
    public Command<Verdict> setGlobalIncrement(int number, int value) {
        return frames.order(
                "global increment " + number,
                Code.SET_GLOBAL_INCREMENT.with(new Bytes().octet(number - 1).int32(value)));
    }

    @Override
    public Command<Verdict> setClock(LocalDateTime time) {
        return frames.order("time", Code.SET_CLOCK.with(new Bytes().text(CLOCK.format(time))));
    }

    /** The binary line knows only the two automatic formats, and neither a reference nor a speed. */
    private Optional<Command<Verdict>> asText(Line line, FileStyle file) {
        if (!(line.content() instanceof Content.DataMatrix code)
                || (code.format().isAutomatic()
                        && !code.doubleReference()
                        && code.speed().isEmpty())) {
            return Optional.empty();
        }
        if (code.ownQuality() || !code.text().equals(code.text().strip())) {
            throw new CellwrightException(
                    Reason.UNSUPPORTED,
                    "a DataMatrix with a fixed format, a double reference or a speed goes as a text command, which"
                            + " takes no quality and no space at either end of the text");
        }
        return Optional.of(new TextLayout(text.lines()).dataMatrix(line, code, file));
    }

    private void close(List<Field> frame, List<Command<Verdict>> commands) {
        if (!frame.isEmpty()) {
            commands.addAll(frames.orders(LINE, frame));
            frame.clear();
        }
    }

    private static Field newFile(FileStyle style) {
        return Code.NEW_FILE.with(
                new Bytes().octet(style.markSpeed()).octet(style.fastSpeed()).flag(style.crossedZero()));
    }
}
