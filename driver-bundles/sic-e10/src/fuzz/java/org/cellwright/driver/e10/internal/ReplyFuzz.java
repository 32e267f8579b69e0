package org.cellwright.driver.e10.internal;

import com.code_intelligence.jazzer.junit.FuzzTest;
import org.junit.jupiter.api.Timeout;

/** One target for each reply parser. Jazzer fuzzes only one in a run. */
@Timeout(600)
class ReplyFuzz {
    @FuzzTest(maxDuration = "2m")
    void binary(byte[] bytes) {
        ReplyChecks.binary(bytes);
    }

    @FuzzTest(maxDuration = "2m")
    void text(byte[] bytes) {
        ReplyChecks.text(bytes);
    }

    @FuzzTest(maxDuration = "2m")
    void v4(byte[] bytes) {
        ReplyChecks.v4(bytes);
    }
}
