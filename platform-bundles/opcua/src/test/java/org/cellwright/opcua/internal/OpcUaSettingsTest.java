package org.cellwright.opcua.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OpcUaSettingsTest {
    @Test
    void anEmptyFileMeansEncryptedOnLoopbackWithAccounts() {
        assertThat(OpcUaSettings.read(Map.of()))
                .isEqualTo(new OpcUaSettings("127.0.0.1", 4840, List.of(), OpcUaSettings.Security.ENCRYPT, false));
    }

    @Test
    void aWrongValueIsRefusedByItsKey() {
        Map.of("port", "0", "host", "a b", "security", "off", "anonymous", "write", "names", "cell1, opc.tcp://x")
                .forEach((key, value) -> assertThatThrownBy(() -> OpcUaSettings.read(Map.of(key, value)))
                        .hasMessageStartingWith("etc/cellwright.opcua.cfg: " + key + ": "));
    }
}
