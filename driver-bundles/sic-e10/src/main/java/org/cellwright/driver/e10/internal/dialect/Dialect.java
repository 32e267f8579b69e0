package org.cellwright.driver.e10.internal.dialect;

import java.time.LocalDateTime;
import java.util.List;
import java.util.OptionalInt;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.e10.internal.layout.Drawing;
import org.cellwright.driver.e10.internal.layout.FileStyle;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/**
 * One protocol's commands for what several protocols can do. Nothing is sent here. A method throws {@link
 * Reason#UNSUPPORTED} for what its protocol cannot express.
 */
public interface Dialect {
    /** A light query that changes nothing. */
    Command<?> probe();

    Command<Verdict> loadFile(String name);

    Command<Verdict> setVariable(FileVariable variable);

    Command<Verdict> emptyFile(FileStyle style);

    /** The first begins a new file. Only it may be sent twice: any other would double a line. */
    List<Command<Verdict>> layout(Drawing drawing);

    Command<Verdict> save(String name);

    /** Alone in its string: a failed command does not end one, so a start behind it would mark what was there before. */
    Command<Verdict> start(boolean dryRun);

    Command<Verdict> reset();

    Command<Verdict> delete(String name, StoredFile.Kind kind);

    /** The motors are 1 for X, 2 for Y and 4 for the third axis, added up; empty for all. */
    Command<Verdict> home(OptionalInt motors);

    /** When scribing, a point's strength lowers a stylus, and is not the force of an impact. */
    List<Command<Verdict>> impacts(int speed, List<Impact> points, boolean scribing);

    /** Globals count from 1 to 10. */
    Command<Verdict> setGlobal(int number, String value);

    Command<Verdict> setGlobalIncrement(int number, int value);

    Command<Verdict> setClock(LocalDateTime time);
}
