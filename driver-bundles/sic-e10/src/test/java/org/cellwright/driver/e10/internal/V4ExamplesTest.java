package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.driver.e10.internal.Bench.layout;
import static org.cellwright.driver.e10.internal.Bench.with;
import static org.cellwright.driver.e10.internal.Played.bytes;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.Point;
import org.cellwright.driver.e10.internal.fieldbus.Telegrams;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.driver.e10.internal.protocol.Envelope;
import org.junit.jupiter.api.Test;

/** The manual's examples of V4 and of telegrams. Headers have their 30 characters, and the start has its own frame. */
class V4ExamplesTest {
    private final Played wire = new Played("protocol=v4");

    private List<String> frames() {
        return wire.sent.stream()
                .filter(string -> string.charAt(0) == Control.STX)
                .toList();
    }

    private static LayoutItem text(String text, double y, double size, String options) {
        return new LayoutItem.Text(text, Point.of(10, y), size, OptionalDouble.of(size), 0, with(options));
    }

    private static String checksummed(String functions) {
        return Played.string(Envelope.wrap(bytes(functions).getBytes(StandardCharsets.ISO_8859_1), true));
    }

    @Test
    void selectsAFileSetsAVariableAndStarts() {
        wire.controller.load(MarkRequest.file("AB12", with("OF=142BH05")));
        wire.controller.start(false);

        assertThat(frames())
                .containsExactly(
                        bytes("02 00 01 41 42 31 32 03"), bytes("02 00 05 'OF=142BH05' 03"), bytes("02 00 06 03"));
    }

    @Test
    void theChecksumsAreThoseOfTheManual() {
        assertThat(checksummed("01 'AB12' 06")).isEqualTo(bytes("02 01 41 42 31 32 06 03 06"));
        assertThat(checksummed("05 'OF=142BH05' 06")).isEqualTo(bytes("02 05 4F 46 3D 31 34 32 42 48 30 35 06 03 0E"));
    }

    @Test
    void transfersLinesWithASpeedAFontAndASpacingAndSavesThem() {
        wire.controller.load(layout(
                with("markSpeed=9 saveAs=XJK"),
                text("ABCdef", 50, 2, "quality=1 font=OCRA spacing=5"),
                text("Z123", 100, 3, "font=OCRA spacing=5")));

        assertThat(frames())
                .containsExactly(
                        bytes("02 00 0A '9' 0E '1' 0D '5' 0F '0' 0B '+0100+0500000002002000000005N1ABCdef'"
                                + " 0B '+0100+1000000003003000000005N2Z123' 03"),
                        bytes("02 00 10 58 4A 4B 03"));
    }

    @Test
    void transfersALogoACodeAndAPause() {
        Played fine = new Played("protocol=v4 quality=1");
        Point at = Point.of(10, 20);
        fine.controller.load(layout(
                Map.of(),
                new LayoutItem.Logo("ZX3", at, 1, 1, 0, Map.of()),
                new LayoutItem.DataMatrix("12345", at, 1, 0, with("speed=3")),
                new LayoutItem.Pause(at, Map.of())));

        String header = "0B '+0100+0200000001001000000005N1' 04";
        assertThat(fine.sent.get(1))
                .endsWith(bytes(header + "'Logo ZX3'" + header + "'ECC200(30S,12345)'" + header + "'Pause' 03"));
    }

    @Test
    void aHeaderHoldsSignsAnglesAndTheReverseDirection() {
        wire.controller.load(layout(
                Map.of(),
                new LayoutItem.Text(
                        "A",
                        new Point(-1.5, 2, 3),
                        4,
                        OptionalDouble.of(5),
                        -90,
                        with("radius=6 turn=180 mirror=vertical"))));

        assertThat(frames().get(0)).endsWith(bytes("0F '2' 0B '-0015+0020003005004027000605I2A' 03"));
    }

    @Test
    void cutsStringsIntoTelegrams() {
        String two = bytes("02 00 0A '9' 0B '+0100+0500000002002000000005N1 SICTST'"
                + " 0B '+0100+1000000003003000000005N2 MARKING' 06 03");

        assertThat(Telegrams.of(bytes("02 00 01 'SIC' 03").getBytes(StandardCharsets.ISO_8859_1)))
                .map(Played::string)
                .containsExactly(bytes("FF 02 00 01 53 49 43 03 00*8"));
        assertThat(Telegrams.of(two.getBytes(StandardCharsets.ISO_8859_1)))
                .map(Played::string)
                .containsExactly(
                        bytes("01 02 00 0A '9' 0B '+0100+0500'"),
                        bytes("02 '000002002000000'"),
                        bytes("03 '005N1 SICTST' 0B '+0'"),
                        bytes("04 '100+10000000030'"),
                        bytes("05 '03000000005N2 M'"),
                        bytes("FF 'ARKING' 06 03 00*7"));
    }
}
