package org.cellwright.access.internal;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cellwright.access.AuditLog;
import org.cellwright.api.text.Words;
import org.osgi.service.component.annotations.Component;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes to the logger {@code cellwright.audit}, which every distribution sends to a file of its own. */
@Component
public final class LoggedAudit implements AuditLog {
    private static final int LONGEST = 4000;
    private static final Duration RELOAD = Duration.ofSeconds(2);

    private final BooleanSupplier open;
    private final Consumer<String> log;
    private volatile boolean switchedOff;

    public LoggedAudit() {
        this(LoggerFactory.getLogger("cellwright.audit"));
    }

    private LoggedAudit(Logger logger) {
        this(logger::isInfoEnabled, line -> logger.info("{}", line));
    }

    LoggedAudit(BooleanSupplier open, Consumer<String> log) {
        this.open = open;
        this.log = log;
    }

    @Override
    public void record(String user, String origin, String what) {
        String shown = what.length() > LONGEST ? what.substring(0, LONGEST) + "..." : what;
        String line = Words.visible(user + " (" + origin + "): " + shown);
        awaitOpen();
        log.accept(line);
    }

    /** Pax Logging drops lines while it reloads its settings, which even {@code log:display} has it do. */
    private void awaitOpen() {
        long start = System.nanoTime();
        while (!open.getAsBoolean()) {
            if (switchedOff || System.nanoTime() - start > RELOAD.toNanos()) {
                switchedOff = true;
                return;
            }
            LockSupport.parkNanos(1_000_000);
        }
        switchedOff = false;
    }
}
