package org.cellwright.api;

import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A failure: a stable reason, a sentence to act on, and whether the device may have acted. */
@ProviderType
public final class CellwrightException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;
    private final String sentence;
    private final boolean mayHaveActed;

    /** A failure that certainly moved, switched and marked nothing. */
    public CellwrightException(Reason reason, String sentence) {
        this(reason, sentence, false, null);
    }

    public CellwrightException(Reason reason, String sentence, boolean mayHaveActed) {
        this(reason, sentence, mayHaveActed, null);
    }

    public CellwrightException(Reason reason, String sentence, boolean mayHaveActed, @Nullable Throwable cause) {
        super(sentence, cause);
        this.reason = reason;
        this.sentence = sentence;
        this.mayHaveActed = mayHaveActed;
    }

    /**
     * Unwraps what a future threw. Anything unforeseen becomes {@link Reason#INTERNAL}, and counts as having acted
     * because nothing says otherwise.
     */
    public static CellwrightException from(Throwable thrown) {
        Throwable cause = thrown.getCause();
        if (cause != null && (thrown instanceof CompletionException || thrown instanceof ExecutionException)) {
            return from(cause);
        }
        return thrown instanceof CellwrightException known
                ? known
                : new CellwrightException(Reason.INTERNAL, "Unexpected " + thrown, true, thrown);
    }

    public Reason reason() {
        return reason;
    }

    /**
     * False only if it is certain that nothing moved, switched or was marked. When true, do not repeat a mark or a
     * relative move without looking at the part.
     */
    public boolean mayHaveActed() {
        return mayHaveActed;
    }

    /** The same failure, with what the thrower could not know about the device having acted. */
    public CellwrightException withMayHaveActed(boolean acted) {
        return acted == mayHaveActed ? this : new CellwrightException(reason, sentence, acted, getCause());
    }

    /** The same failure, with the place where it arose (a device, a file and line) in front of its sentence. */
    public CellwrightException at(String place) {
        return new CellwrightException(reason, place + ": " + sentence, mayHaveActed, getCause());
    }

    @Override
    public String getMessage() {
        return sentence;
    }

    /** The form that users see: {@code REASON: sentence}. */
    public String describe() {
        return reason + ": " + sentence;
    }
}
