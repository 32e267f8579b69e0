package org.cellwright.support.internal.whiteboard;

import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.jspecify.annotations.Nullable;

/**
 * A copy, in text, of what another bundle has thrown. The original refers to the classes on its stack, so the log's
 * buffer or a kept failure would pin that bundle's class loader after an update.
 */
public final class Defect extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_CAUSES = 8;

    private Defect(String text, StackTraceElement[] stack, @Nullable Defect cause) {
        super(text, cause, false, true);
        setStackTrace(stack);
    }

    public static Defect of(Throwable thrown) {
        return copy(thrown, MOST_CAUSES);
    }

    /** Where a thread is stuck. */
    public static Defect at(Thread thread) {
        return new Defect(thread.getName() + " was stuck here", thread.getStackTrace(), null);
    }

    /** The failure for what a driver has thrown. */
    public static CellwrightException ofDriver(Throwable thrown) {
        Defect defect = of(thrown);
        return new CellwrightException(Reason.INTERNAL, "the driver failed with " + defect, false, defect);
    }

    private static Defect copy(Throwable thrown, int causes) {
        try {
            Throwable cause = thrown.getCause();
            return new Defect(
                    thrown.toString(),
                    thrown.getStackTrace(),
                    cause == null || causes == 0 ? null : copy(cause, causes - 1));
        } catch (RuntimeException | Error unprintable) {
            return new Defect(thrown.getClass().getName(), new StackTraceElement[0], null);
        }
    }

    /** The innermost method on its stack that is not the JDK's. */
    public String place() {
        return Stream.of(getStackTrace())
                .filter(frame -> frame.getModuleName() == null)
                .findFirst()
                .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                .orElse("an unknown place");
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // It reads as the original does.
    public String toString() {
        return String.valueOf(getMessage());
    }
}
