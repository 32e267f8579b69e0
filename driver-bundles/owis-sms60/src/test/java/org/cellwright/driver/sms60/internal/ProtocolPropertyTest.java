package org.cellwright.driver.sms60.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.cellwright.kit.ScriptedBytes;

class ProtocolPropertyTest {
    private static final List<String> STATUS = List.of("MOTION", "LIMIT", "CMD_ERR", "JOY_ON", "E_STOP", "REF");

    @Property(seed = "60")
    void bothFormsOfAStatusAgree(@ForAll @IntRange(max = 63) int bits) {
        String words = IntStream.range(0, 6)
                .mapToObj(bit -> STATUS.get(bit) + "=" + (bits >> bit & 1))
                .collect(Collectors.joining(", "));
        assertThat(StatusWord.parse(words)).isPresent().isEqualTo(StatusWord.parse(Integer.toString(bits)));
    }

    @Property(seed = "60", tries = 300)
    void aPositionComesBackAsItWasSent(@ForAll @IntRange(min = -8_388_608, max = 8_388_607) int steps) {
        String sent = Command.SET_TARGET.on(1).to(steps).text();
        assertThat(Replies.number(sent.substring("SET1=".length()), -8_388_608, 8_388_607))
                .contains((long) steps);
    }

    @Property(seed = "60", tries = 300)
    void aSpeedComesBackAsItWasSent(@ForAll @IntRange(min = 1, max = 8191) int units) {
        assertThat(Speed.toUnits(Speed.toSteps(units))).isEqualTo(units);
    }

    @Property(seed = "60", tries = 300)
    void garbageNeverPassesForANumber(
            @ForAll @StringLength(min = 1, max = 8) String junk, @ForAll @IntRange(max = 63) int value) {
        String line = value + "\u00F8" + junk;
        assertThat(List.of(
                        Replies.number(line, 0, 99),
                        StatusWord.parse(line),
                        SwitchWord.parse(line),
                        Replies.motion(line)))
                .allMatch(Optional::isEmpty);
    }

    @Property(seed = "60", tries = 300)
    void aPositionIsNeverReadFromAPartOfItsReply(@ForAll @IntRange(min = -8_388_608, max = 8_388_607) int steps) {
        String reply = steps + "\r";
        for (int split = 0; split < reply.length(); split++) {
            ScriptedBytes part = new ScriptedBytes(reply.substring(0, split));
            assertThatThrownBy(() -> Replies.line(part)).isInstanceOf(ScriptedBytes.BadReply.class);
        }
        assertThat(Replies.number(Replies.line(new ScriptedBytes(reply)), -8_388_608, 8_388_607))
                .contains((long) steps);
    }

    @Property(seed = "60", tries = 300)
    void garbageSpoilsTheReplyThatItJoinsAndNotTheNext(
            @ForAll @StringLength(min = 1, max = 40) @CharRange(from = ':', to = 255) String garbage) {
        ScriptedBytes in = new ScriptedBytes(garbage + "10\r20\r");

        assertThat(Replies.number(Replies.line(in), 0, 99)).isEmpty();
        assertThat(Replies.number(Replies.line(in), 0, 99)).contains(20L);
    }
}
