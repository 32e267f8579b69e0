package org.cellwright.opcua.internal.model;

import java.util.Locale;
import org.cellwright.api.CellwrightException;
import org.jspecify.annotations.Nullable;

/**
 * How the work of a call stands. It keeps no exception, whose trace would pin a driver's classes.
 *
 * @param reason empty text unless it has failed
 * @param result a job's id, or what an action has said; may be empty
 */
public record Answer(State state, String reason, String message, boolean mayHaveActed, String result) {
    /** Only {@code DONE} means that the work has reached its end as asked. */
    public enum State {
        RUNNING,
        DONE,
        FAILED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Answer running(String result) {
        return new Answer(State.RUNNING, "", "", true, result);
    }

    public static Answer of(@Nullable Object result, @Nullable Throwable thrown) {
        String text = result instanceof String given ? given : "";
        if (thrown == null) {
            return new Answer(State.DONE, "", "", true, text);
        }
        CellwrightException failure = CellwrightException.from(thrown);
        return new Answer(State.FAILED, failure.reason().name(), failure.getMessage(), failure.mayHaveActed(), text);
    }

    /** Whether it has failed and left nothing behind, not even a job. */
    public boolean isRefusal() {
        return state == State.FAILED && !mayHaveActed && result.isEmpty();
    }
}
