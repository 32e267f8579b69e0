package org.cellwright.driver.mt2.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.nio.file.Path;
import java.util.Map;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.kit.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class TraceTest {
    private static void replay(int speed) {
        new Replay(
                        new Mt2Driver(),
                        "axis.1.name = x",
                        "axis.1.stepsPerUnit = 100",
                        "axis.1.speed = " + speed,
                        "output.1.name = lamp")
                .polls("(U|W|S[XY]\\?)<CR>")
                .run(Path.of("src/test/resources/lost-link.trace"), rig -> {
                    MotionAxis x = rig.equipment().axis("x");
                    done(x.home());
                    assertThat(done(x.moveTo(2.5)).position()).hasValue(2.5);
                    done(rig.equipment().portOf("lamp").write(Map.of("lamp", true)));
                    assertThat(failure(x.moveTo(100)).reason()).isEqualTo(Reason.LINK_LOST);
                    until(() -> x.status().position().orElse(0) == 20.04);
                });
    }

    @Test
    void aMoveThatLostItsLinkIsStoppedOnItsReturn() {
        replay(10);
    }

    @Test
    void anotherSpeedIsNamedWithItsLine() {
        assertThatThrownBy(() -> replay(9))
                .hasMessage("lost-link.trace:46: the driver sent SX,900<CR> in place of SX,1000<CR>");
    }
}
