package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.driver.e10.internal.fieldbus.Telegrams;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Envelope;
import org.cellwright.driver.e10.internal.protocol.MachineStatus;
import org.cellwright.driver.e10.internal.protocol.Message;
import org.cellwright.driver.e10.internal.protocol.Verdict;
import org.cellwright.driver.e10.internal.text.TextDialect;
import org.cellwright.driver.e10.internal.text.TextLines;

class ProtocolPropertyTest {
    private static final Message LAST_DOT = new Message.Cycle(MarkPhase.LAST_DOT);

    /** Pieces of real replies among any bytes, since bytes alone would seldom get past a reply's first. */
    @Provide
    Arbitrary<byte[]> scraps() {
        Arbitrary<String> pieces = Arbitraries.of(
                "\2",
                "\2\0005",
                "\3",
                "g\0\1",
                "Y\0\1",
                "S\0\0",
                "L\0\23",
                "H\0\3",
                "\6",
                "\7",
                "\25",
                "\4",
                "\5",
                "\r\n",
                "\u00FF",
                "\0\0\0\0",
                "RUN ",
                "OK",
                "HOMEPOSITION ERROR ",
                "0 ",
                "999 ",
                "GETDATETIME ",
                "2007 13 ",
                "BAD ",
                " ready");
        return Arbitraries.oneOf(pieces, Arbitraries.integers().between(0, 255).map(Character::toString))
                .list()
                .ofMaxSize(25)
                .map(parts -> String.join("", parts).getBytes(StandardCharsets.ISO_8859_1));
    }

    @Property(seed = "1", tries = 2000)
    void anyBytesEndInMessagesOrABadReply(@ForAll("scraps") byte[] bytes) {
        ReplyChecks.binary(bytes);
        ReplyChecks.text(bytes);
        ReplyChecks.v4(bytes);
    }

    @Property(seed = "2", tries = 500)
    void aBinaryAnswerComesBackWholeInEveryForm(
            @ForAll @Size(max = 600) byte[] data, @ForAll boolean longPrefix, @ForAll boolean checksum) {
        Bytes frame = new Bytes().raw(longPrefix ? new byte[] {2, 0, '5'} : new byte[] {2});
        frame.octet('1').word(data.length).raw(data).octet(3);
        if (checksum) {
            frame.octet(Envelope.checksum(frame.toArray()));
        }

        assertThat(ReplyChecks.messages(frame.toArray(), false, false))
                .singleElement()
                .satisfies(reply -> assertThat(
                                ((Message.Reply) reply).answers().get(0).data())
                        .isEqualTo(data));
    }

    @Property(seed = "3", tries = 500)
    void aTextErrorKeepsItsThreeNumbers(@ForAll @IntRange(max = 0xFFFFFF) int bits, @ForAll boolean space) {
        String line = "HOMEPOSITION ERROR " + (bits >> 16) + " " + (bits >> 8 & 255) + " " + (bits & 255)
                + (space ? " " : "");

        List<Message> messages =
                ReplyChecks.messages((line + "\r\n\4").getBytes(StandardCharsets.US_ASCII), false, false);

        assertThat(messages).hasSize(2).endsWith(LAST_DOT);
        assertThat(new TextDialect(new TextLines(true))
                        .home(OptionalInt.empty())
                        .read(messages.get(0)))
                .contains(new Verdict.Failed(new MachineStatus(bits)));
    }

    @Property(seed = "4", tries = 1000)
    void statusBytesAreNeverTakenForAV4AnswerOrTheEndOfACycle(
            @ForAll @IntRange(min = 1, max = 0xFFFFFF) int bits, @ForAll boolean inTelegram) {
        byte[] bytes =
                new Bytes().octet(6).octet(0x15).octet(bits >> 16).word(bits).toArray();

        assertThat(ReplyChecks.messages(inTelegram ? Telegrams.of(bytes).get(0) : bytes, true, inTelegram))
                .containsExactly(new Message.ReturnCode(6), new Message.Failure(new MachineStatus(bits)));
    }

    @Property(seed = "5", tries = 500)
    void whatFollowsNoiseOrATelegramsNumberEndsNoCycle(
            @ForAll @IntRange(min = 0x80, max = 0xFE) int noise, @ForAll @IntRange(min = 1, max = 7) int number) {
        assertThat(ReplyChecks.messages(new byte[] {(byte) noise, 6, 4, 5}, true, false))
                .containsExactly(new Message.Noise());
        assertThat(ReplyChecks.messages(Arrays.copyOf(new byte[] {(byte) number, 4, 5}, 16), true, true))
                .containsExactly(new Message.Filler());
    }
}
