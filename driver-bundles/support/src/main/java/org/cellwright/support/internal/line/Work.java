package org.cellwright.support.internal.line;

import org.cellwright.api.CellwrightException;
import org.jspecify.annotations.Nullable;

/** One operation's standing on the wire: whether it may go on, and whether the device may have acted on it. */
public final class Work {
    private final @Nullable Part part;
    private final boolean forCaller;
    private final Runnable permit;
    private @Nullable CellwrightException cancellation;
    private boolean acted;
    private boolean answered;

    private Work(@Nullable Part part, boolean forCaller, Runnable permit) {
        this.part = part;
        this.forCaller = forCaller;
        this.permit = permit;
    }

    /** Our own polling and tidying, which waits for a held line however long that takes. */
    public static Work chore(@Nullable Part part) {
        return new Work(part, false, () -> {});
    }

    /**
     * Work that a caller asked for.
     *
     * @param part the part whose hold on the line lets it through
     * @param permit throws to refuse it; asked at the last moment before each byte that acts
     */
    public static Work forCaller(@Nullable Part part, Runnable permit) {
        return new Work(part, true, permit);
    }

    /** Lets no further byte of this work onto the wire. The first cause stands, unless a later one may have acted. */
    public void cancel(CellwrightException cause) {
        if (cancellation == null || (cause.mayHaveActed() && !cancellation.mayHaveActed())) {
            cancellation = cause;
        }
    }

    public boolean hasActed() {
        return acted;
    }

    /** Whether the device has answered any of its questions. */
    public boolean wasAnswered() {
        return answered;
    }

    void answered() {
        answered = true;
    }

    public void setActed(boolean acted) {
        this.acted = acted;
    }

    /** The failure as a caller must see it: with the truth about whether the device may have acted. */
    public CellwrightException judge(CellwrightException failure) {
        return failure.withMayHaveActed(
                acted || failure.mayHaveActed() || (cancellation != null && cancellation.mayHaveActed()));
    }

    public void checkNotCancelled() {
        if (cancellation != null) {
            throw cancellation;
        }
    }

    public void checkPermitted() {
        checkNotCancelled();
        permit.run();
    }

    boolean isCancelled() {
        return cancellation != null;
    }

    boolean isForCaller() {
        return forCaller;
    }

    @Nullable
    Part part() {
        return part;
    }
}
