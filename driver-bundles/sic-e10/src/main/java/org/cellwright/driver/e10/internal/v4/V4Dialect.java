package org.cellwright.driver.e10.internal.v4;

import java.time.LocalDateTime;
import java.util.List;
import java.util.OptionalInt;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.e10.internal.dialect.Dialect;
import org.cellwright.driver.e10.internal.dialect.FileVariable;
import org.cellwright.driver.e10.internal.dialect.Impact;
import org.cellwright.driver.e10.internal.layout.Drawing;
import org.cellwright.driver.e10.internal.layout.FileStyle;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.driver.e10.internal.protocol.Envelope;
import org.cellwright.driver.e10.internal.protocol.Protocol;
import org.cellwright.driver.e10.internal.protocol.Verdict;
import org.cellwright.driver.e10.internal.text.TextDialect;

/** The V4 protocol. It has no query, no reset and no empty file, so the text protocol's serve. */
public record V4Dialect(boolean checksum, TextDialect text) implements Dialect {
    @Override
    public Command<String> probe() {
        return text.probe();
    }

    @Override
    public Command<Verdict> loadFile(String name) {
        return frame("file " + name, new Bytes().octet(Control.SOH).text(name));
    }

    @Override
    public Command<Verdict> setVariable(FileVariable variable) {
        return frame(
                variable.subject(),
                new Bytes().octet(Control.ENQ).text(variable.name() + "=" + variable.asText(Protocol.V4)));
    }

    @Override
    public Command<Verdict> emptyFile(FileStyle style) {
        return text.emptyFile(style);
    }

    /** Whether a frame's lines replace the loaded file or are added to it is not known, so it is emptied first. */
    @Override
    public List<Command<Verdict>> layout(Drawing drawing) {
        return List.of(emptyFile(drawing.style()), frame("layout", V4Layout.functions(drawing)));
    }

    @Override
    public Command<Verdict> save(String name) {
        return frame("saving of " + name, new Bytes().octet(Control.DLE).text(name));
    }

    @Override
    public Command<Verdict> start(boolean dryRun) {
        if (dryRun) {
            throw lacks("a dry run");
        }
        return frame("start", new Bytes().octet(Control.ACK));
    }

    @Override
    public Command<Verdict> reset() {
        return text.reset();
    }

    @Override
    public Command<Verdict> delete(String name, StoredFile.Kind kind) {
        throw lacks("the deletion of a file");
    }

    @Override
    public Command<Verdict> home(OptionalInt motors) {
        throw lacks("a run to home");
    }

    @Override
    public List<Command<Verdict>> impacts(int speed, List<Impact> points, boolean scribing) {
        throw lacks("impacts and paths");
    }

    @Override
    public Command<Verdict> setGlobal(int number, String value) {
        throw lacks("a global variable");
    }

    @Override
    public Command<Verdict> setGlobalIncrement(int number, int value) {
        throw lacks("a global increment");
    }

    @Override
    public Command<Verdict> setClock(LocalDateTime time) {
        throw lacks("the setting of the clock");
    }

    Command<Verdict> frame(String subject, Bytes functions) {
        return new Command<>(Protocol.V4, subject, Envelope.wrap(functions.toArray(), checksum), 1, V4Reply::verdict);
    }

    private static CellwrightException lacks(String what) {
        return Protocol.V4.lacks(what, Protocol.BINARY, Protocol.TEXT);
    }
}
