package org.cellwright.access.internal;

import java.util.function.Consumer;
import org.cellwright.access.AuditLog;
import org.cellwright.api.text.Words;
import org.osgi.service.component.annotations.Component;
import org.slf4j.LoggerFactory;

/** Writes to the logger {@code cellwright.audit}, which every distribution sends to a file of its own. */
@Component
public final class LoggedAudit implements AuditLog {
    private static final int LONGEST = 4000;

    private final Consumer<String> log;

    public LoggedAudit() {
        this(line -> LoggerFactory.getLogger("cellwright.audit").info("{}", line));
    }

    LoggedAudit(Consumer<String> log) {
        this.log = log;
    }

    @Override
    public void record(String user, String origin, String what) {
        String shown = what.length() > LONGEST ? what.substring(0, LONGEST) + "..." : what;
        log.accept(Words.visible(user + " (" + origin + "): " + shown));
    }
}
