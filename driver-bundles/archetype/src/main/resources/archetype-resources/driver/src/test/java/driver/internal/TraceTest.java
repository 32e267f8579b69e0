package ${package}.driver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;

import java.nio.file.Path;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.kit.Replay;
import org.junit.jupiter.api.Test;

/** Sessions that {@code device:trace} has saved. One from a real controller shows what no simulator can. */
class TraceTest {
    @Test
    void homingAndAMoveSendWhatTheySentThen() {
        new Replay(new StageDriver(), "axis.1.name = slide", "axis.1.stepsPerUnit = 1000", "axis.1.speed = 10")
                .polls("ST .*")
                .run(Path.of("src/test/resources/home-and-move.trace"), rig -> {
                    MotionAxis slide = rig.equipment().axis("slide");
                    done(slide.home());
                    assertThat(done(slide.moveTo(12.5)).position()).hasValue(12.5);
                });
    }
}
