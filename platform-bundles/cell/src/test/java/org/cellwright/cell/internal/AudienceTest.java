package org.cellwright.cell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.cellwright.api.Reason;
import org.cellwright.cell.CellStop;
import org.junit.jupiter.api.Test;

class AudienceTest {
    @Test
    void aListenerThatIsFarBehindLosesTheOldestStops() {
        List<Runnable> deliveries = new ArrayList<>();
        List<String> heard = new ArrayList<>();
        Audience audience = new Audience(deliveries::add);
        audience.add(stop -> {
            heard.add(stop.cell());
            if (heard.size() == 1) {
                throw new IllegalStateException("a listener's defect");
            }
        });
        for (int i = 1; i <= 10_500; i++) {
            audience.tell(new CellStop("c" + i, List.of(), Reason.STOPPED, "", true, Instant.EPOCH));
        }
        deliveries.forEach(Runnable::run);
        assertThat(heard).hasSize(10_000).startsWith("c501").endsWith("c10500");
    }
}
