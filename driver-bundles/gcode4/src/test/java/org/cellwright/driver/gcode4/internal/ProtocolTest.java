package org.cellwright.driver.gcode4.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.cellwright.kit.ScriptedBytes;
import org.cellwright.support.internal.host.KeyDescriptions;
import org.junit.jupiter.api.Test;

class ProtocolTest {

    @Property(seed = "1", tries = 300)
    void aBlockComesBackFromAFrameWhoseLengthAndSumAreTrue(
            @ForAll @IntRange(max = 255) int address,
            @ForAll @Size(min = 1, max = 4) List<@IntRange(min = -838_860, max = 838_860) Integer> steps,
            @ForAll @IntRange(min = 1, max = 4000) int feed) {
        Block block = new Block(
                1,
                IntStream.range(0, steps.size()).boxed().collect(Collectors.toMap(i -> Block.letter(i + 1), i ->
                        (long) steps.get(i))),
                OptionalInt.of(feed));

        byte[] frame = Command.ABSOLUTE.frame(address, block.encode());

        byte[] data = Arrays.copyOfRange(frame, 3, frame.length - 1);
        int sum = IntStream.range(0, data.length).map(i -> data[i] & 0xFF).sum();
        assertThat(frame).startsWith(frame.length - 2, address, 0).endsWith(sum % 256);
        assertThat(Block.decode(data)).contains(block);
    }

    @Property(seed = "2", tries = 300)
    void anyWordComesBackAndNoneFromAPartOfItsReply(
            @ForAll @IntRange(max = 0xFFFF) int word,
            @ForAll boolean acknowledged,
            @ForAll @IntRange(min = 1, max = 2) int missing) {
        byte[] written = Command.WRITE_DELAY.frame(1, word);
        byte[] reply = acknowledged ? new byte[] {6, written[3], written[4]} : new byte[] {written[3], written[4]};

        assertThat(Replies.word(new ScriptedBytes(reply), acknowledged)).isEqualTo(word);
        assertThatThrownBy(() ->
                        Replies.word(new ScriptedBytes(Arrays.copyOf(reply, reply.length - missing)), acknowledged))
                .isInstanceOf(ScriptedBytes.BadReply.class);
    }

    @Property(seed = "3", tries = 500)
    void garbageBeforeAReplyIsSkippedOrNoticed(
            @ForAll @Size(max = 4) List<@IntRange(max = 255) Integer> bytes, @ForAll @IntRange(max = 0xFFFF) int word) {
        List<Integer> garbage = bytes.stream().filter(value -> value != 6).toList();
        ByteArrayOutputStream script = new ByteArrayOutputStream();
        garbage.forEach(script::write);
        script.writeBytes(new byte[] {6, (byte) word, (byte) (word >> 8)});
        ScriptedBytes in = new ScriptedBytes(script.toByteArray());

        if (Set.of(0x00, 0x05, 0xFF).containsAll(garbage)) {
            assertThat(Replies.word(in, true)).isEqualTo(word);
        } else {
            assertThatThrownBy(() -> Replies.word(in, true)).hasMessageContaining("in place of 06");
        }
    }

    @Test
    void everyKeyIsDescribed() {
        assertThat(KeyDescriptions.of(new Gcode4Driver()))
                .containsKeys("address", "home", "outputs")
                .doesNotContainValue("");
    }
}
