package org.cellwright.laserbridge.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.cellwright.api.motion.AxisStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
    @ParameterizedTest
    @CsvSource({
        "1100000,1,true,0",
        "1312345,3,true,0",
        "2100000,1,false,0",
        "2212345,2,false,12345",
        "2399999,3,false,99999"
    })
    void readsTheManualsCommands(String frame, int axis, boolean home, int position) {
        assertThat(decode(frame + "\r")).containsExactly(new Command(axis, home, position));
    }

    @ParameterizedTest
    @CsvSource({
        "1,12345,ARRIVED,1123450",
        "2,99999,END_SWITCH,2999991",
        "3,0,HOME_SWITCH,3000002",
        "1,7,DOOR_OPEN,1000073",
        "1,7,DOOR_CLOSED,1000074",
        "1,100000,END_SWITCH,1999991",
        "1,-4,HOME_SWITCH,1000002"
    })
    void writesTheManualsStatusesInFiveDigits(int axis, long position, Report.Status status, String frame) {
        assertThat(new Report(axis, position, status).bytes())
                .asString(StandardCharsets.US_ASCII)
                .isEqualTo(frame + "\r");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "211234",
                "21123456",
                "2112112345",
                "3112345",
                "2012345",
                "2412345",
                "21-1234",
                "2112 345",
                "2112345 ",
                "2112345\n"
            })
    void aMalformedFrameIsNoCommandAndSparesTheNext(String frame) {
        assertThat(decode(frame + "\r2200007\r")).containsExactly(new Command(2, false, 7));
    }

    @Test
    void halvesOfTwoFramesAreNotJoinedAcrossASilence() {
        List<Command> commands = new ArrayList<>();
        CommandDecoder decoder = new CommandDecoder(commands::add, () -> {});
        decoder.accept(bytes("211"));
        decoder.silence();
        decoder.accept(bytes("9999\r2100001\r"));
        assertThat(commands).containsExactly(new Command(1, false, 1));
    }

    @Property(seed = "1", tries = 200)
    void commandsSurviveAnySplit(@ForAll("commands") List<Command> sent, @ForAll long seed) {
        String text = sent.stream().map(CodecTest::frame).collect(Collectors.joining());
        Random random = new Random(seed);
        List<String> pieces = new ArrayList<>();
        int from = 0;
        while (from < text.length()) {
            int to = Math.min(text.length(), from + 1 + random.nextInt(12));
            pieces.add(text.substring(from, to));
            from = to;
        }
        assertThat(decode(pieces.toArray(String[]::new))).isEqualTo(sent);
    }

    /** Garbage that ends in a digit makes the next frame too long, which the malformed frames above cover. */
    @Property(seed = "2", tries = 200)
    void garbageBetweenFramesIsSkipped(@ForAll("commands") List<Command> sent, @ForAll byte[] noise) {
        String garbage = new String(noise, StandardCharsets.ISO_8859_1).replaceFirst("\\d+\\z", "");
        assertThat(decode(sent.stream().map(command -> garbage + frame(command)).toArray(String[]::new)))
                .isEqualTo(sent);
    }

    @Property(seed = "3", tries = 200)
    void aFrameThatLosesOrGainsADigitIsNeverAnotherCommand(
            @ForAll("commands") List<Command> sent,
            @ForAll @IntRange(max = 6) int at,
            @ForAll @IntRange(max = 9) int digit) {
        for (Command command : sent) {
            assertThat(decode(new StringBuilder(frame(command)).deleteCharAt(at).toString()))
                    .isEmpty();
            assertThat(decode(
                            new StringBuilder(frame(command)).insert(at, digit).toString()))
                    .isEmpty();
        }
    }

    @Property(seed = "4", tries = 500)
    void countsComeBackFromUnits(
            @ForAll @IntRange(max = 99_999) int counts, @ForAll @IntRange(min = -5000, max = 5000) int scale) {
        Gearing gearing = new Gearing(1, "x", (scale == 0 ? 1 : scale) / 1000.0);
        AxisStatus there =
                new AxisStatus(OptionalDouble.of(gearing.toUnits(counts)), true, false, Set.of(), Instant.EPOCH);
        byte[] frame = new Report(1, gearing.toCounts(there).orElseThrow(), Report.Status.ARRIVED).bytes();
        assertThat(Integer.parseInt(new String(frame, 1, 5, StandardCharsets.US_ASCII)))
                .isEqualTo(counts);
    }

    @Provide
    Arbitrary<List<Command>> commands() {
        return Combinators.combine(
                        Arbitraries.integers().between(1, 3),
                        Arbitraries.of(true, false),
                        Arbitraries.integers().between(0, 99_999))
                .as((axis, home, position) -> new Command(axis, home, home ? 0 : position))
                .list()
                .ofMinSize(1)
                .ofMaxSize(8);
    }

    private static String frame(Command command) {
        return String.format(Locale.ROOT, "%d%d%05d\r", command.home() ? 1 : 2, command.axis(), command.position());
    }

    private static List<Command> decode(String... pieces) {
        List<Command> commands = new ArrayList<>();
        CommandDecoder decoder = new CommandDecoder(commands::add, () -> {});
        Stream.of(pieces).map(CodecTest::bytes).forEach(decoder::accept);
        return commands;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
