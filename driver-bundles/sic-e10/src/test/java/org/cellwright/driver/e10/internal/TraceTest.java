package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.kit.Rig.done;

import java.nio.file.Path;
import java.util.Map;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.kit.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class TraceTest {
    private static final String READ_INPUTS = "02 35 59 00 00 03 6D";

    private static void replay(MarkRequest request) {
        new Replay(new E10Driver(), "output.1.name = clamp")
                .polls(READ_INPUTS)
                .run(Path.of("src/test/resources/plate.trace"), rig -> {
                    IoPort lines = rig.equipment().portOf("clamp");
                    done(lines.write(Map.of("clamp", true)));
                    done(rig.equipment().head(Replay.DEVICE).mark(request).finished());
                    done(lines.write(Map.of("clamp", false)));
                });
    }

    @Test
    void aPlateIsClampedMarkedAndReleased() {
        replay(Bench.PLATE);
    }

    @Test
    void aStartWithoutItsVariableIsNamedWithItsLine() {
        assertThatThrownBy(() -> replay(MarkRequest.file("PLATE", Map.of())))
                .hasMessageStartingWith("plate.trace:19: the driver sent 02 35 67 00 01 00 03 52 in place of 53 45 54");
    }
}
