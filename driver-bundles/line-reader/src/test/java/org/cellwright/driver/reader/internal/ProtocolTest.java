package org.cellwright.driver.reader.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.cellwright.support.internal.host.KeyDescriptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolTest {
    private static CodeLines lines(String lineEnd, String prefix, boolean aim, String encoding) {
        return new CodeLines(new ReaderSettings(
                ByteText.parse(lineEnd), "", "", "NOREAD", ByteText.parse(prefix), aim, Charset.forName(encoding)));
    }

    private static CodeLines plain() {
        return lines("", "", false, "utf-8");
    }

    private static CodeLines feed(CodeLines lines, String bytes) {
        ByteText.parse(bytes).chars().forEach(value -> lines.add(value, 0));
        return lines;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''       | ''    | false | iso-8859-1 | <LF>000123<CR><LF>2<CR>        | 000123
            ''       | ''    | false | iso-8859-1 | ]d1 A<SP><LF>                  | ]d1 A<SP>
            ''       | ''    | true  | iso-8859-1 | ]d210A<GS>217<CR>              | 10A<GS>217
            ''       | ''    | false | utf-8      | S<C3><B8><CR>                  | S<F8>
            <CR><LF> | ''    | false | iso-8859-1 | a<CR>b<0xFF><FF><CR><LF>       | a<0D>b<0xFF><0C>
            <etx>    | <STX> | true  | iso-8859-1 | <STX>]d1[)><RS>06<RS><EOT><03> | [)><RS>06<RS><EOT>
            """)
    void theFirstLineIsTheCodeWithItsSeparators(
            String end, String prefix, boolean aim, String encoding, String sent, String code) {
        assertThat(feed(lines(end, prefix, aim, encoding), sent).code()).contains(ByteText.parse(code));
    }

    @Test
    void aCodeThatHadBegunIsDroppedWhole() {
        CodeLines lines = feed(plain(), "old<CR>000");
        lines.begin(0);
        assertThat(feed(lines, "123<CR>").code()).isEmpty();
        assertThat(feed(lines, "<LF>new<CR>").code()).contains("new");
    }

    @Test
    void oldNoiseCostsNoCode() {
        CodeLines lines = feed(plain(), "<00>");
        lines.begin(CodeLines.NOISE_AFTER.toNanos() + 1);
        assertThat(feed(lines, "new<CR>").code()).contains("new");
    }

    @Test
    void whatIsNoCodeIsNeverGivenAsOne() {
        assertThatThrownBy(feed(plain(), "S<F8><CR>")::code).hasMessageContaining("is not UTF-8");
        assertThatThrownBy(feed(plain(), "x".repeat(9000) + "<CR>")::code).hasMessageContaining("check lineEnd");
        assertThatThrownBy(feed(lines("", "<STX>", false, "utf-8"), "<STX>NOREAD<CR>")::code)
                .hasMessageContaining("found no code");
    }

    @Test
    void everyKeyIsDescribed() {
        assertThat(KeyDescriptions.of(new ReaderDriver()))
                .containsKey("trigger")
                .doesNotContainValue("");
    }
}
