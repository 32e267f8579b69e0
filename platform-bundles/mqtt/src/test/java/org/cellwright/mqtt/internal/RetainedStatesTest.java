package org.cellwright.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RetainedStatesTest {
    private static final Topics TOPICS = new Topics("plant");

    private final FakeBroker broker = new FakeBroker();
    private long now;

    @TempDir
    Path folder;

    @Test
    void onlyChangesAreSentHoweverManyDevicesThereAre() throws IOException {
        RetainedStates retained = open();
        Map<String, String> states = new HashMap<>();
        IntStream.range(0, 250).forEach(i -> states.put(TOPICS.device("d" + i), "on"));
        retained.update(broker, states);
        states.put(TOPICS.device("d7"), "off");

        retained.update(broker, states);

        assertThat(broker.received).hasSize(251);
        assertThat(broker.retained).isEqualTo(states);
    }

    @Test
    void aDeviceRemovedWhileTheServerWasOffIsClearedButNotOneThatIsLate() throws IOException {
        open().update(broker, Map.of(TOPICS.device("old"), "on", TOPICS.device("Tisch ü"), "on"));
        RetainedStates restarted = open();
        restarted.update(broker, Map.of());
        assertThat(broker.retained).hasSize(2);

        now += RetainedStates.GRACE.toNanos();
        restarted.update(broker, Map.of(TOPICS.device("Tisch ü"), "off"));

        assertThat(broker.retained).containsOnlyKeys("plant/devices/Tisch ü");
        assertThat(folder.resolve("topics"))
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent("plant/devices/Tisch ü");
    }

    @Test
    void aDamagedListClearsNothingElse() throws IOException {
        Files.writeString(folder.resolve("topics"), "plant/#\nother/status\n\0\0\n");
        RetainedStates retained = open();
        now += RetainedStates.GRACE.toNanos();

        retained.update(broker, Map.of());

        assertThat(broker.received).isEmpty();
    }

    @Test
    void noNameCanLeaveItsLevel() {
        assertThat(TOPICS.device("a+b/#%\n\uD835\uDC00")).isEqualTo("plant/devices/a%2Bb%2F%23%25%0A%F0%9D%90%80");
    }

    private RetainedStates open() {
        return new RetainedStates(folder.resolve("topics"), () -> now);
    }
}
