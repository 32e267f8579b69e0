package org.cellwright.shell.internal;

import org.apache.felix.service.command.Process;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Parser;
import org.apache.karaf.shell.api.console.Session;
import org.jline.reader.LineReader;

/**
 * Hands a command on untouched. Karaf's default rebuilds what comes over ssh or from a script out of its words, which
 * turns {@code SN="a;b"} into {@code a ; b} and two spaces into one.
 */
@Service
public final class VerbatimParser implements Parser {
    @Override
    public CommandLine parse(Session session, String command, int cursor) {
        // The console passes only the statement under the cursor, yet runs the buffer that it gets back.
        String buffer = command;
        if (session.get(".jline.reader") instanceof LineReader reader
                && Process.Utils.current() == null
                && reader.isReading()
                && reader.getBuffer().toString().contains(command)) {
            buffer = reader.getBuffer().toString();
        }
        return new Line(command, cursor, buffer);
    }

    @Override
    public String preprocess(Session session, CommandLine line) {
        return ((Line) line).command();
    }

    /** Its words serve completion alone, and so end at the cursor. */
    private record Line(String command, int cursor, String buffer) implements CommandLine {
        @Override
        public String[] getArguments() {
            String typed = cursor > command.length() ? command + " " : command.substring(0, Math.max(0, cursor));
            return typed.stripLeading().split("\\s+", -1);
        }

        @Override
        public int getCursorArgumentIndex() {
            return getArguments().length - 1;
        }

        @Override
        public String getCursorArgument() {
            return getArguments()[getCursorArgumentIndex()];
        }

        @Override
        public int getArgumentPosition() {
            return getCursorArgument().length();
        }

        @Override
        public int getBufferPosition() {
            return cursor;
        }

        @Override
        public String getBuffer() {
            return buffer;
        }
    }
}
