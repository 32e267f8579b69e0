package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.api.marking.StoredFile.Kind.MARKING;
import static org.cellwright.driver.e10.internal.Bench.layout;
import static org.cellwright.driver.e10.internal.Bench.with;
import static org.cellwright.driver.e10.internal.Played.bytes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.Point;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.e10.internal.layout.Window;
import org.cellwright.driver.e10.internal.options.Machine;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.MachineStatus;
import org.cellwright.driver.e10.internal.protocol.Verdict;
import org.junit.jupiter.api.Test;

/** The manual's examples of the binary protocol. Where one uses a break code, the size stands in its place. */
class BinaryExamplesTest {
    private static final String NEW_FILE = "66 00 03 05 07 00";

    private final Played wire =
            new Played("textVariables=OF increments=SERIAL_NUM shiftIncrements=INCSHIFT scribing=off");

    private void assertSent(String... commands) {
        assertThat(wire.sent)
                .containsExactlyElementsOf(Stream.of(commands)
                        .map(command -> bytes("02 00 35" + command + " 03"))
                        .toList());
    }

    @Test
    void loadsAFileAndSetsItsVariables() {
        Map<String, String> values = new LinkedHashMap<>();
        Stream.of("OF=524VNP", "SERIAL_NUM=24568", "INCSHIFT.2=111").forEach(pair -> values.putAll(with(pair)));

        wire.controller.load(MarkRequest.file("TEST", values));

        assertSent(
                "63 00 04 'TEST'",
                "37 00 09 'OF=524VNP'",
                "37 00 0F 'SERIAL_NUM=' 00 00 5F F8",
                "'0' 00 0D 'INCSHIFT1' 00 00 00 6F");
    }

    @Test
    void makesNewFiles() {
        for (String style : List.of("markSpeed=6 fastSpeed=9 crossedZero=on", "markSpeed=4 fastSpeed=8")) {
            Played other = new Played(style);
            other.controller.unload();
            wire.sent.addAll(other.sent);
        }

        assertSent("66 00 03 06 09 01", "66 00 03 04 08 00");
    }

    /** The scan has lost most of these lines' common fields, so only what follows them is compared. */
    @Test
    void insertsLines() {
        Point at = Point.of(5, 8);
        Map<LayoutItem, String> ends = Map.of(
                LayoutItem.Text.of("SIC-MARKING", at, 6.5),
                "00 41 02 05 02 00 81 'OCR' 00*9 'SIC-MARKING'",
                new LayoutItem.Logo("SIC", at, 1, 1, 0, Map.of()),
                "01 05 01 00 'SIC' 00*9",
                LayoutItem.DataMatrix.of("FABRIQUE LE : #(DD) #(M) #(AAAA)", at, 9.9),
                "02 00 'FABRIQUE LE : #(DD) #(M) #(AAAA)'",
                new LayoutItem.Special("io", with("output=7 restore=on time=250ms")),
                "04 07 01 01 00 00 00 FA 00",
                new LayoutItem.MoveZ(20, Map.of()),
                "00 C8 00 0A 00 0A 02 05 02 07",
                new LayoutItem.AutoSense(at, new Range(20, 45), 1.5, with("atFirstDot=on")),
                "08 01 0F 01 C2");

        ends.forEach((item, end) -> {
            Played one = new Played("");
            if (item instanceof LayoutItem.Logo) {
                one.replying(bytes("02 4C 00 13 'SIC' 00*9 05 00*6 03"));
            }
            one.controller.load(new MarkRequest(layout(Map.of(), item).content(), false, true));
            assertThat(one.sent.get(one.sent.size() - 1))
                    .startsWith(bytes("02 00 35" + NEW_FILE + "6C"))
                    .endsWith(bytes(end + " 03"));
        });
    }

    @Test
    void setsTheOptionsOfAFileAndALineAndSavesIt() {
        wire.controller.load(layout(
                Map.of("diameter", "30", "comment", "Part ZCB 1245", "saveAs", "MY_FILE2"),
                new LayoutItem.Text(
                        "", Point.of(5, 8), 1, OptionalDouble.of(1), 0, with("centre=on italic=10 indexer=on"))));

        assertSent(
                NEW_FILE + "'o' 00 03 02 01 2C 'o' 00 0F 03 'Part ZCB 1245' 00"
                        + " 6C 00 1B 00 32 00 50 00 00 00 0A 00 0A 02 05 02 00 81 'OCR' 00*9"
                        + " 61 00 08 01 30 00 0A 00*4 61 00 02 02 01",
                "65 00 08 'MY_FILE2'");
    }

    @Test
    void listsFiles() {
        wire.replying(
                bytes("02 00 35 4C 00 26 'TEST' 00*8 02 00 4D 00*4 'TEST' 00*8 04 02 08 00*4 03"),
                bytes("02 00 35 4C 00 00 03"));

        assertThat(wire.controller.files())
                .containsExactly(
                        new StoredFile("TEST", MARKING, 77), new StoredFile("TEST", StoredFile.Kind.DOT_LOGO, 520));
        assertThat(wire.controller.files()).isEmpty();
        assertSent("4C 00 0D 00*13", "4C 00 0D 00*13");
    }

    @Test
    void uploadsAFile() {
        Command<Verdict> upload = wire.parts.files().commands().put("TEST", MARKING, new byte[533]);

        assertThat(Played.string(upload.bytes())).isEqualTo(bytes("02 00 35 47 02 22 'TEST' 00*8 02 00*533 03"));
    }

    @Test
    void anUploadThatTheControllerDropsIsNotSentToItsEnd() {
        wire.replying("\25");

        assertThatThrownBy(() -> wire.controller.upload("TEST", MARKING, new byte[533], part -> {}))
                .hasMessageContaining("broke off the upload");
        assertThat(wire.sent).singleElement().asString().hasSize(250);
    }

    @Test
    void downloadsAndDeletesAFile() {
        wire.replying(bytes("02 00 35 53 02 22 'TEST' 00*8 02 05*533 03"), bytes("02 00 35 53 00 00 01 03"));

        assertThat(wire.controller.download("TEST", MARKING, part -> {}))
                .hasSize(533)
                .containsOnly(5);
        assertThatThrownBy(() -> wire.controller.download("TEST", MARKING, part -> {}))
                .hasMessageContaining("no file TEST");
        wire.controller.delete("TEST", MARKING);
        assertSent("53 00 0D 'TEST' 00*8 02", "53 00 0D 'TEST' 00*8 02", "44 00 0D 'TEST' 00*8 02");
    }

    @Test
    void homesStrikesAndReadsInputs() {
        wire.replying(bytes("02 'H' 00 03 00*3 03"), bytes("02 'H' 00 03 00*3 03"), bytes("02 'P' 00 03 00*3 03"));
        wire.controller.homeHead();
        wire.run("home", "motors=y");
        wire.run("impacts", "speed=8 force=3 points=2,0;-1,256,1");

        assertSent("'H' 00 00", "'H' 00 01 02", "'P' 00 1B 08 00 00 00 02 00*8 03 FF*4 00 00 01 00 00 00 00 01 03");
        for (int bits : List.of(0, 5, 128)) {
            assertThat(wire.replying(bytes("02 'Y' 00 01") + (char) bits + "\3")
                            .controller
                            .readInputs())
                    .isEqualTo(bits);
        }
    }

    @Test
    void aRejectionIsNotBelievedIfTheImpactsOwnAnswerFollows() {
        wire.replying("\t", bytes("02 'P' 00 03 00*3 03"), "\t", bytes("02 'Y' 00 01 00 03"));

        assertThatThrownBy(() -> wire.run("impact", "x=5 y=5 force=6")).hasMessageContaining("bad syntax");
        assertThat(wire.reported).isEmpty();
        assertThatThrownBy(() -> wire.run("impact", "x=5 y=5 force=6")).hasMessageContaining("bad syntax");
        assertThat(wire.reported).containsExactly("not acted");
    }

    @Test
    void setsTheClockAndGlobals() {
        wire.set("clock", "2003-05-14 14:02:31");
        wire.set("global.2", "VNP");
        wire.set("globalIncrement.2", 24568);

        assertSent("'h' 00 13 '2003-05-14 14:02:31'", "'8' 00 04 '1VNP'", "'9' 00 05 01 00 00 5F F8");
    }

    @Test
    void restartsReloadsAndReadsTheMachine() {
        String machine = bytes("02 81 00 30 'C151' 00*8 00 00 06 40 00 00 03 E8 00 00 01 F4 01 00 00 FC"
                + " 'c151 (rev A)' 00*4 06 2B 9A 61 03");
        wire.replying(bytes("02 '*' 00 01 06 03 'booting...' 0D 0A 'e6 ready' 0D 0A"), machine);
        wire.run("restart", "");

        assertThat(wire.parts.fittings().machine())
                .contains(new Machine(
                        "c151 (rev A)", Optional.of(new Window(160, 100, 50)), "z", false, false, 0x062B9A61));
        wire.run("reload", "");
        assertThat(wire.sent)
                .contains(bytes("02 00 35 '*' 00 00 03"), bytes("02 00 35 81 00 00 03"), bytes("02 00 35 80 00 00 03"));
    }

    @Test
    void aChecksummedFrameHasNoNulAndEndsInItsXor() {
        Played checked = new Played("checksum=on").replying(bytes("02 'Y' 00 01 00 03"));

        checked.controller.probe();

        assertThat(checked.sent).containsExactly(bytes("02 35 59 00 00 03 6D"));
    }

    @Test
    void putsEveryErrorBitIntoWords() {
        assertThat(new MachineStatus(0x003000).sentence()).contains("outside the marking window", "X axis");
        assertThat(new MachineStatus(0x004800).sentence()).contains("origin sensor", "Y axis");
        assertThat(new MachineStatus(0x000100).reason()).isEqualTo(Reason.EMERGENCY_STOP);
        assertThat(IntStream.range(0, 24)
                        .mapToObj(bit -> new MachineStatus(1 << bit).sentence().split(": ", 2)[1]))
                .doesNotHaveDuplicates();
    }
}
