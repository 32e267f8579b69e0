package org.cellwright.shell.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The user's end of one command. */
public interface Screen {
    /** Prints a line of the result, which pipes and redirections see. */
    void println(String line);

    /** Shows a passing line, on a terminal only. */
    void progress(String text);

    /** Reads the user's answer; empty without a terminal. Ctrl-C and Ctrl-D answer with empty text. */
    Optional<String> prompt(String question, boolean secret);

    /** Waits until a future completes, the time is up or Ctrl-C comes. Returns true once for each Ctrl-C. */
    boolean waitFor(CompletableFuture<?> future, Duration most);
}
