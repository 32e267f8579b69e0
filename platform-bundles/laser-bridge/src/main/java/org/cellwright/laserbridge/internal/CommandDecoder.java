package org.cellwright.laserbridge.internal;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds commands, such as {@code 2112345<CR>}, in bytes that may be cut anywhere. The frames have no checksum, so only
 * a run of exactly seven digits counts: the tail of a longer run, {@code 2|1123456}, could read as another command.
 */
final class CommandDecoder {
    private static final int DIGITS = 7;
    private static final Pattern FRAME = Pattern.compile("([12])([1-3])(\\d{5})");

    private final StringBuilder run = new StringBuilder();
    private final Consumer<Command> onCommand;
    private final Runnable onMalformed;

    CommandDecoder(Consumer<Command> onCommand, Runnable onMalformed) {
        this.onCommand = onCommand;
        this.onMalformed = onMalformed;
    }

    void accept(byte[] bytes) {
        for (byte next : bytes) {
            if (next >= '0' && next <= '9') {
                if (run.length() <= DIGITS) {
                    run.append((char) next);
                }
            } else if (next == '\r') {
                endFrame();
            } else if (next != '\n' || !run.isEmpty()) {
                run.setLength(0);
                onMalformed.run();
            }
        }
    }

    /** The line has fallen silent, so an unfinished frame must not be joined to the next. */
    void silence() {
        if (!run.isEmpty()) {
            run.setLength(0);
            onMalformed.run();
        }
    }

    private void endFrame() {
        Matcher frame = FRAME.matcher(run.toString());
        run.setLength(0);
        if (frame.matches()) {
            boolean home = frame.group(1).equals("1");
            onCommand.accept(
                    new Command(Integer.parseInt(frame.group(2)), home, home ? 0 : Integer.parseInt(frame.group(3))));
        } else {
            onMalformed.run();
        }
    }
}
