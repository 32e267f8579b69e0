package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;

import java.util.List;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.marking.MarkRequest;
import org.junit.jupiter.api.Test;

class V4MarkingTest extends FaultBehaviour {
    @Override
    List<String> settings() {
        return List.of("protocol = v4", "window = 160 x 100");
    }

    @Override
    String start() {
        return "\2\6\3";
    }

    @Override
    String variableTaken() {
        return "\6";
    }

    @Test
    void aForgedAcknowledgementOfAMissingFileSendsNoStart() {
        connect();
        simulation.link().replyTo("NOPE").replace(framed("\6", "\7"));

        CellwrightException failure =
                failure(head.mark(MarkRequest.file("NOPE", Map.of())).finished());

        assertThat(failure).hasMessageContaining("a refusal followed its ACK");
        assertThat(controller.starts()).isZero();
    }

    @Test
    void anAcknowledgementForEachFunctionIsTakenToo() {
        connect();
        simulation.link().replyTo("TWO").replace(framed("\6", "\6", "\6"));

        done(head.mark(text("TWO")).finished());

        assertThat(marked()).containsExactly("TWO");
    }
}
