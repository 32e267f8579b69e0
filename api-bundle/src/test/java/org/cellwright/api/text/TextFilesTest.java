package org.cellwright.api.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private static final String TEXT = "PART;Müller Åkerlund €\r\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsEachEncodingWithoutAMark(String charset) {
        assertThat(TextFiles.decode(TEXT.getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void dropsAByteOrderMark(String charset) {
        assertThat(TextFiles.decode(("\uFEFF" + TEXT).getBytes(Charset.forName(charset))))
                .isEqualTo(TEXT);
    }

    @Test
    void replacesNoCharacterByItsLookalike() {
        assertThat(TextFiles.compose("300\u212A u\u0308")).isEqualTo("300\u212A ü");
    }

    @Test
    void composesSeparateAccents() {
        assertThat(TextFiles.decode("Mu\u0308ller".getBytes(StandardCharsets.UTF_8)))
                .isEqualTo("Müller");
    }

    @ParameterizedTest
    @ValueSource(strings = {"4DC3BC6C0A4DFC6C", "504B03040000", "4D816C", "EFBBBF4DFC6C"})
    void refusesMixedEncodingsAndBinaryFiles(String hex) {
        assertThatThrownBy(() -> TextFiles.decode(HexFormat.of().parseHex(hex)))
                .hasMessageContaining("save it as UTF-8");
    }
}
