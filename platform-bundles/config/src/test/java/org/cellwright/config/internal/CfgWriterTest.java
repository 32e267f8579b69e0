package org.cellwright.config.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CfgWriterTest {
    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.of(
                        "\\",
                        "C:",
                        "u0041",
                        "${",
                        "}",
                        " ",
                        "#",
                        ";",
                        ",",
                        "\"",
                        "'",
                        "\n",
                        "\r",
                        "\0",
                        "=",
                        "a",
                        "\u00A0",
                        "u\u0308",
                        "\u00FC",
                        "\uD83D\uDE00",
                        "\uD83D",
                        "\u2028")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 500)
    void everyValueReadsBackExactly(@ForAll("awkward") String first, @ForAll("awkward") String second) {
        Map<String, String> settings = new TreeMap<>(Map.of("a", first, "b", second));
        assertThat(new CfgReader(Placeholders.NONE).read(CfgWriter.write(settings)))
                .isEqualTo(new Content(settings, List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a b", "a=b", "#a", "a\nb", "service.pid"})
    void refusesAKeyThatWouldNotReadBack(String key) {
        assertThatThrownBy(() -> CfgWriter.write(Map.of(key, "1"))).hasMessageContaining("cannot be a key");
    }

    @Test
    void refusesKeysThatDifferOnlyInCase() {
        assertThatThrownBy(() -> CfgWriter.write(Map.of("port", "1", "PORT", "2")))
                .hasMessageContaining("twice");
    }
}
