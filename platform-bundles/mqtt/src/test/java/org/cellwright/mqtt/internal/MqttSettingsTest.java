package org.cellwright.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MqttSettingsTest {
    @TempDir
    Path base;

    @ParameterizedTest
    @CsvSource({
        "tcp://broker,tcp://broker:1883,false",
        "MQTT://127.0.0.1:1884/,tcp://127.0.0.1:1884,false",
        "mqtts://[::1],ssl://[::1]:8883,true"
    })
    void anAddressIsReadAsMeant(String typed, String url, boolean encrypted) {
        MqttSettings settings =
                MqttSettings.read(base, Map.of("URL", typed, "topic", "Werk Süd/1/", "service.pid", "x"));

        assertThat(settings.url()).isEqualTo(url);
        assertThat(settings.tls().isPresent()).isEqualTo(encrypted);
        assertThat(settings.topic()).contains("Werk Süd/1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            url      | ''                      | url: missing
            url      | broker:1883             | url: write tcp://
            url      | tcp://me:hunter2@broker | url: write tcp://
            url      | tcp://broker:70000      | url: write tcp://
            topic    | plant/+                 | cannot begin a topic
            topic    | $SYS                    | cannot begin a topic
            topic    | /                       | cannot begin a topic
            password | hunter2                 | user: missing
            pasword  | hunter2                 | did you mean password?
            ca       | ca.pem                  | unless the url begins with ssl://
            cellwright.problem | line 2 has no = | line 2 has no =
            """)
    void aWrongValueIsRefusedByKeyAndNoPasswordIsRepeated(String key, String value, String message) {
        Map<String, String> file = new HashMap<>(Map.of("url", "tcp://broker"));
        file.put(key, value);

        assertThatThrownBy(() -> MqttSettings.read(base, file))
                .hasMessageContainingAll("etc/cellwright.mqtt.cfg: ", message)
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @CsvSource({"ca,missing", "ca,empty", "keystore,empty"})
    void aCertificateThatCannotBeReadIsNotDoneWithout(String key, String name) throws IOException {
        Files.createFile(base.resolve("empty"));

        assertThatThrownBy(() -> MqttSettings.read(base, Map.of("url", "ssl://broker", key, name)))
                .hasMessageContaining(key + ": \"" + name + "\" cannot be read");
    }
}
