package org.cellwright.driver.laseraxis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.cellwright.driver.laseraxis.internal.StatusFrame.Status;
import org.cellwright.kit.ScriptedBytes;
import org.cellwright.support.internal.host.KeyDescriptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {

    private static List<StatusFrame> read(String... pieces) {
        FrameReader reader = new FrameReader();
        List<StatusFrame> frames = new ArrayList<>();
        for (String piece : pieces) {
            ScriptedBytes in = new ScriptedBytes(piece);
            while (in.remaining() > 0) {
                reader.read(in).ifPresent(frames::add);
            }
        }
        return frames;
    }

    @Test
    void writesTheBytesThatTheManualGives() {
        assertThat(Command.home(3).getBytes(StandardCharsets.US_ASCII))
                .containsExactly(0x31, 0x33, 0x30, 0x30, 0x30, 0x30, 0x30, 0x0D);
        assertThat(Command.moveTo(2, 99_999)).isEqualTo("2299999\r");
    }

    @ParameterizedTest
    @CsvSource({"0, ARRIVED", "1, END_SWITCH", "2, HOME_SWITCH", "3, DOOR_OPEN", "4, DOOR_CLOSED"})
    void readsEachStatusWithFiveDigitsWhereTheManualPrintsFour(char digit, Status status) {
        assertThat(read("299999" + digit + "\r")).containsExactly(new StatusFrame(2, 99_999, status));
    }

    @ParameterizedTest
    @ValueSource(strings = {"100100\r", "4001000\r", "1001005\r", "10 1000\r", "1001000"})
    void takesNothingElseForAFrame(String bytes) {
        assertThat(read(bytes)).isEmpty();
    }

    @Property(seed = "1", tries = 300)
    void aTargetComesBackInAFrameThatIsSplitAtAnyByte(
            @ForAll @IntRange(min = 1, max = 3) int axis,
            @ForAll @IntRange(max = 99_999) int position,
            @ForAll @IntRange(max = 8) int split) {
        String frame = Command.moveTo(axis, position).substring(1, 7) + "0\r";

        assertThat(read(frame.substring(0, split), frame.substring(split)))
                .containsExactly(new StatusFrame(axis, position, Status.ARRIVED));
    }

    @Property(seed = "2", tries = 300)
    void garbageBetweenFramesCostsNeither(
            @ForAll @StringLength(max = 200) @CharRange(from = 0, to = 255) String garbage) {
        assertThat(read("1000103\r" + garbage + "2000204\r"))
                .containsExactly(new StatusFrame(1, 10, Status.DOOR_OPEN), new StatusFrame(2, 20, Status.DOOR_CLOSED));
    }

    @Test
    void everyKeyIsDescribed() {
        assertThat(KeyDescriptions.of(new LaserAxisDriver()))
                .containsKey("homeEnd")
                .doesNotContainValue("");
    }
}
