package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Replies that the manual allows and the simulator never gives. */
class OtherRepliesTest {
    @ParameterizedTest
    @ValueSource(strings = {"07", "09", "0A"})
    void anOptionsCodeWithARefusalBehindItIsNoValue(String refusal) {
        Played played = new Played("").replying(Played.bytes("02 31 00 02 'F' " + refusal + " 03"));

        assertThat(played.get("bootFile")).isEqualTo("");
    }

    @ParameterizedTest
    @CsvSource({"15, 04 05 00, 040500", "15 00, 04 05, 000405", "15 01 04, 05, 010405"})
    void anErrorsBytesThatComeLateEndNoCycle(String early, String late, String bits) {
        Played played = new Played("");

        played.hear(Played.bytes(early));
        played.hear(Played.bytes(late));

        assertThat(played.reported).singleElement().asString().contains("error " + bits);
    }

    @Test
    void aBareNakTakesNothingFromTheNextAnswerOrWhatFollowsIt() {
        Played played = new Played("").replying(Played.bytes("02 59 00 01 05 03"));

        played.hear(Played.bytes("15"));
        assertThat(played.controller.readInputs()).isEqualTo(5);
        played.hear(Played.bytes("04"));

        assertThat(played.reported).containsExactly("LAST_DOT");
    }
}
