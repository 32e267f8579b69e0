package org.cellwright.api.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
    @Test
    void suggestsACloseWordOrListsAll() {
        List<String> known = List.of("speed", "stepsPerUnit");
        assertThat(Words.suggest("stepsPerUnt", known)).isEqualTo("did you mean stepsPerUnit?");
        assertThat(Words.suggest("sepde", known)).isEqualTo("did you mean speed?");
        assertThat(Words.suggest("colour", known)).isEqualTo("choose from speed, stepsPerUnit");
    }

    @Test
    void quotedTextCannotSteerATerminal() {
        assertThat(Words.quote("a\u001B[2J\nü")).isEqualTo("\"a<U+001B>[2J<U+000A>ü\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "../x", "a b", "-x", "a=b", "a/b", "a*"})
    void refusesANameThatIsUnsafeInAPathOrACommand(String name) {
        assertThatThrownBy(() -> Words.checkName(name)).hasMessageContaining("is not a name");
    }
}
