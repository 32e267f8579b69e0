package org.cellwright.transport.rfc2217.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.cellwright.api.transport.SerialFormat;

class TelnetPropertyTest {
    private static final List<String> NOT_DATA =
            List.of("fffa2c6bb0fff0", "fffa2c6afffffff0", "fffa2c6bf0fff0", "fffa2c6cfff0", "fff1", "fffb01", "fffdff");

    @Property(seed = "2217", tries = 300)
    void everyByteValueSurvivesNotificationsAndAnySplit(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int most) throws IOException {
        Random random = new Random(seed);
        List<Integer> values = new ArrayList<>(IntStream.range(0, 256).boxed().toList());
        values.addAll(Collections.nCopies(64, 255));
        Collections.shuffle(values, random);
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        for (int value : values) {
            if (random.nextInt(4) == 0) {
                wire.writeBytes(HexFormat.of().parseHex(NOT_DATA.get(random.nextInt(NOT_DATA.size()))));
            }
            data.write(value);
            wire.writeBytes(value == 255 ? new byte[] {-1, -1} : new byte[] {(byte) value});
        }
        assertThat(decode(wire.toByteArray(), () -> 1 + random.nextInt(most))).isEqualTo(data.toByteArray());
    }

    @Property(seed = "2217", tries = 300)
    void whatIsEscapedDecodesToItself(
            @ForAll @Size(max = 200) byte[] data, @ForAll @IntRange(min = 1, max = 9) int size) throws IOException {
        assertThat(decode(Telnet.escape(data), () -> size)).isEqualTo(data);
    }

    private static byte[] decode(byte[] wire, Supplier<Integer> sizes) throws IOException {
        Telnet telnet = new Telnet("server", new Negotiation("server", SerialFormat.plain(9600), answer -> {}));
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        int at = 0;
        while (at < wire.length) {
            byte[] piece = Arrays.copyOfRange(wire, at, Math.min(wire.length, at + sizes.get()));
            data.write(piece, 0, telnet.decode(piece, piece.length));
            at += piece.length;
        }
        return data.toByteArray();
    }
}
