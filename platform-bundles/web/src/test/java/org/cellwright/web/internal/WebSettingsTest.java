package org.cellwright.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebSettingsTest {
    @TempDir
    Path base;

    @Test
    void withoutAFileItListensOnLoopback() {
        assertThat(WebSettings.read(base, Map.of()).address()).isEqualTo("http://127.0.0.1:8181/");
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.2, false", "[::1], false", "LocalHost, false", "0.0.0.0, true", "127.plant.example, true"})
    void plainHttpBeyondLoopbackIsNoticed(String host, boolean exposed) {
        assertThat(WebSettings.read(base, Map.of("host", host)).isExposed()).isEqualTo(exposed);
    }

    @ParameterizedTest
    @CsvSource({
        "prot, 80, did you mean port?",
        "port, 0, port:",
        "port, 65536, port:",
        "port, http, port:",
        "host, http://cell, is not a host",
        "keystore, none.p12, cannot be read",
        "keystorePassword, x, keystore: missing"
    })
    void aWrongKeyOrValueIsNamed(String key, String value, String words) {
        assertThatThrownBy(() -> WebSettings.read(base, Map.of(key, value)))
                .isInstanceOf(CellwrightException.class)
                .hasMessageContainingAll("etc/cellwright.web.cfg", words);
    }
}
