package org.cellwright.config.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cellwright.config.KeyValueFormat.Entry;
import org.cellwright.config.KeyValueFormat.Line;
import org.junit.jupiter.api.Test;

class LiteralFormatTest {
    private final LiteralFormat format = new LiteralFormat();

    @Test
    void aPlaceholderIsTextBothWays() {
        byte[] file = format.write(List.of("Backup"), List.of(new Entry("text", "${karaf.base} ${", "A text")));
        assertThat(new String(file, StandardCharsets.UTF_8).lines())
                .containsExactly("# Backup", "", "# A text", "text = ${karaf.base} ${");
        assertThat(format.read(file)).containsExactly(new Line(4, "text", "${karaf.base} ${"));
    }

    @Test
    void aLongBase64ValueIsWrittenAsItIs() {
        byte[] bytes = new byte[200_000];
        new Random(1).nextBytes(bytes);
        String value = Base64.getEncoder().encodeToString(bytes);
        byte[] file = format.write(List.of(), List.of(new Entry("logo", value, "")));
        assertThat(new String(file, StandardCharsets.UTF_8).strip()).isEqualTo("logo = " + value);
        assertThat(format.read(file)).containsExactly(new Line(1, "logo", value));
    }

    @Test
    void wrongLinesAreRefusedByNumber() {
        assertThatThrownBy(() -> format.read("a = 1\nb 2\n\nA = 3".getBytes(StandardCharsets.UTF_8)))
                .hasMessageStartingWith("line 2: \"b\" has no =")
                .hasMessageContaining("line 4: \"A\" is already given in line 1");
    }

    @Property(seed = "7", tries = 300)
    void noCommentOrValueDisturbsAnotherLine(@ForAll String comment, @ForAll String value) {
        byte[] file = format.write(
                List.of(comment + "\nforged = 1"), List.of(new Entry("a", value, comment), new Entry("b", "2", "")));
        assertThat(format.read(file))
                .extracting(line -> line.key() + "=" + line.value())
                .containsExactly("a=" + value, "b=2");
    }
}
