package org.cellwright.driver.mt2.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.cellwright.kit.ScriptedBytes;
import org.cellwright.support.internal.host.KeyDescriptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {

    private static final List<String> ENDINGS = List.of("\r", "\r\n", "\n");

    @Test
    void readsTheManualsExampleOfAnError() {
        StatusWord status = StatusWord.parse("81,02").orElseThrow();

        assertThat(status.ready()).isTrue();
        assertThat(status.errors()).containsExactly(ErrorBit.ILLEGAL);
    }

    @Test
    void writesTheManualsExampleOfACommand() {
        assertThat(Command.SET_POSITION.on(1, 100)).isEqualTo("FX,100");
    }

    @ParameterizedTest
    @CsvSource({
        "01, ready, did not understand",
        "02, running, refused a command",
        "04, X at home, out of its range",
        "08, Y at home, search for the home switch",
        "10, output on, stored speed is invalid",
        "20, X status bit, checksum",
        "40, Y status bit, X ran into",
        "80, error, Y ran into"
    })
    void putsEachBitIntoWords(String bit, String status, String error) {
        assertThat(StatusWord.parse(bit).orElseThrow().words()).isEqualTo(status);
        assertThat(StatusWord.parse("80," + bit).orElseThrow().words()).contains(error);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1200,#", "(1200, #)", "+0001200,###", "1.200,#"})
    void readsEachPlausibleFormOfThePositions(String line) {
        assertThat(Replies.positions(line)).contains(List.of(OptionalLong.of(1200), OptionalLong.empty()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "5", "500", "10,20", "#,#", "0x81", "MT2"})
    void takesNoOtherReplyForAStatus(String line) {
        assertThat(StatusWord.parse(line)).isEmpty();
    }

    @Property(seed = "1", tries = 300)
    void positionsComeBackAsTheyWereSent(
            @ForAll @IntRange(min = -1_289_999, max = 1_279_999) int x,
            @ForAll @IntRange(min = -1_289_999, max = 1_279_999) int y) {
        assertThat(Replies.positions(Command.MOVE_BOTH.with(x, y).substring(1)))
                .contains(List.of(OptionalLong.of(x), OptionalLong.of(y)));
    }

    @Property(seed = "2", tries = 300)
    void aStatusSurvivesAnyEndingAndIsNeverReadFromAPartOfIt(
            @ForAll @IntRange(min = 0x80, max = 0xFF) int bits,
            @ForAll @IntRange(min = 1, max = 0xFF) int code,
            @ForAll @IntRange(max = 2) int ending,
            @ForAll @IntRange(max = 5) int split) {
        String reply = "%02X,%02x".formatted(bits, code) + ENDINGS.get(ending);
        ScriptedBytes in = new ScriptedBytes(reply + reply);

        assertThatThrownBy(() -> Replies.line(new ScriptedBytes(reply.substring(0, split))))
                .isInstanceOf(ScriptedBytes.BadReply.class);
        for (int i = 0; i < 2; i++) {
            assertThat(StatusWord.parse(Replies.line(in))).contains(new StatusWord(bits, ErrorBit.of(code)));
        }
    }

    @Property(seed = "3", tries = 300)
    void garbageSpoilsTheReplyThatItJoinsAndNotTheNext(
            @ForAll @StringLength(min = 1, max = 40) @CharRange(from = 'g', to = 255) String garbage) {
        ScriptedBytes in = new ScriptedBytes(garbage + "10,20\r30,40\r");

        assertThat(Replies.positions(Replies.line(in))).isEmpty();
        assertThat(Replies.positions(Replies.line(in))).contains(List.of(OptionalLong.of(30), OptionalLong.of(40)));
    }

    @Test
    void everyKeyIsDescribed() {
        assertThat(KeyDescriptions.of(new Mt2Driver()))
                .containsKey("singleMoves")
                .doesNotContainValue("");
    }
}
