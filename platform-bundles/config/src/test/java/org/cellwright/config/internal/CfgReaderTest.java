package org.cellwright.config.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CfgReaderTest {
    private final CfgReader reader = new CfgReader(new Placeholders(
            name -> Optional.ofNullable(Map.of("karaf.base", "C:\\new\\$1").get(name)),
            name -> Optional.ofNullable(Map.of("PORT", "COM3").get(name))));

    private Content read(String text) {
        return reader.read(text.getBytes(StandardCharsets.UTF_8));
    }

    static Stream<Arguments> lines() {
        return Stream.of(
                arguments("port=COM3", "COM3"),
                arguments("port: tcp://host:23", "tcp://host:23"),
                arguments("\u00A0port\u00A0=\tCOM3\u00A0 \u200B", "COM3"),
                arguments("# a\n! b\n ; c\n\nport = COM3\n\u001A", "COM3"),
                arguments("port = COM3 # the left one", "COM3"),
                arguments("port = COM3 ; the left one", "COM3"),
                arguments("port = a#b;c", "a#b;c"),
                arguments("port = # none yet", ""),
                arguments("port =", ""),
                arguments("port = \" a # b \" # \"c\"", " a # b "),
                arguments("port = 'COM3'", "COM3"),
                arguments("port = \u201ECOM3\u201C", "COM3"),
                arguments("port = 5\"", "5\""),
                arguments("port = C:\\users", "C:\\users"),
                arguments("port = C:\\temp\\new\\", "C:\\temp\\new\\"),
                arguments("port = C:\\data\\ # a folder", "C:\\data\\"),
                arguments("port = C:\\uface", "C:\\uface"),
                arguments("port = \\\\.\\COM10", "\\\\.\\COM10"),
                arguments("port = \\\\nas\\temp", "\\\\nas\\temp"),
                arguments("port = a, \\\n   b", "a, b"),
                arguments("port = ${karaf.base}/x", "C:\\new\\$1/x"),
                arguments("port = ${env:PORT}", "COM3"),
                arguments("port = ${env:OTHER:-sim:}", "sim:"),
                arguments("port = \\${x}", "${x}"),
                arguments("port = 000123", "000123"));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void readsAValueAsItWasMeant(String text, String value) {
        assertThat(read(text)).isEqualTo(new Content(Map.of("port", value), List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tcp://h:1", "C:\\users", "\\\\.\\COM10", "a=b #c!", " T\u00FCr \u20AC"})
    void readsWhatJavaWrites(String value) throws IOException {
        Properties properties = new Properties();
        properties.setProperty("port", value);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        properties.store(bytes, null);
        assertThat(reader.read(bytes.toByteArray())).isEqualTo(new Content(Map.of("port", value), List.of()));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
    void readsEveryEncodingAndLineEnd(String charset, boolean mark) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + "a=T\u00FCr\r\nB=2\rc=3\n").getBytes(Charset.forName(charset));
        assertThat(reader.read(bytes).values()).isEqualTo(Map.of("a", "T\u00FCr", "B", "2", "c", "3"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PORT = b | \"PORT\" is already given in line 1",
                "baud 9600 | \"baud\" has no = after it",
                "url tcp://h:1 | \"url\" has no = after it",
                "[axis] | \"[axis]\" has no = after it",
                "= 5 | the key is missing",
                "a = ${nope} | \"${nope}\" is not set",
                "a = ${} | \"${}\" is not set",
                "a = ${env:NOPE} | \"${env:NOPE}\" is not set",
                "a = ${karaf.base | ${ has no closing }",
                "a = #1 | # may begin the value or a comment"
            })
    void namesTheLineOfAProblemAndKeepsTheRest(String line, String problem) {
        Content content = read("port = a\n" + line + "\nlast = z");
        assertThat(content.problems()).singleElement().asString().startsWith("line 2: " + problem);
        assertThat(content.values()).isEqualTo(Map.of("port", "a", "last", "z"));
    }

    @Test
    void aCommentThatEndsInABackslashSwallowsNothing() {
        assertThat(read("a = 1 # see \\\nb = 2").values()).isEqualTo(Map.of("a", "1", "b", "2"));
    }

    @Test
    void anotherCodePageIsAProblemInAValueButNotInAComment() {
        String table = "\u0441\u0442\u043E\u043B";
        Content content = reader.read(("a = 1 # " + table + "\nb = " + table).getBytes(Charset.forName("cp1251")));
        assertThat(content.values()).isEqualTo(Map.of("a", "1"));
        assertThat(content.problems())
                .singleElement()
                .asString()
                .startsWith("line 2")
                .endsWith("as UTF-8");
        assertThat(read("b = " + table).values()).containsEntry("b", table);
    }

    @Test
    void bytesThatAreNotTextAreAProblem() {
        assertThat(reader.read(new byte[] {'P', 'K', 3, 4, 0, 0}).problems())
                .singleElement()
                .asString()
                .contains("save it as UTF-8");
    }
}
