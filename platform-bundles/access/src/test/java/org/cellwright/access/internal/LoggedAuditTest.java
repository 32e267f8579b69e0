package org.cellwright.access.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LoggedAuditTest {
    private final AtomicInteger looks = new AtomicInteger();
    private final List<String> lines = new ArrayList<>();

    @Test
    void aLineWaitsWhileTheLogReloads() {
        new LoggedAudit(() -> looks.incrementAndGet() > 3, line -> lines.add(looks + " " + line))
                .record("anna", "ssh", "axis:home x");
        assertThat(lines).containsExactly("4 anna (ssh): axis:home x");
    }

    @Test
    void aLogThatIsSwitchedOffIsWaitedForOnlyOnce() {
        LoggedAudit audit = new LoggedAudit(() -> looks.incrementAndGet() < 0, lines::add);
        audit.record("anna", "ssh", "axis:home x");
        looks.set(0);
        audit.record("anna", "ssh", "axis:home y");
        assertThat(looks).hasValue(1);
    }
}
