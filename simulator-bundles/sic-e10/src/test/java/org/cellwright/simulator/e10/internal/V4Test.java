package org.cellwright.simulator.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class V4Test {
    private static final String HEADER = "[0B]+0100+0500000002002000000005N1";

    private final Host host = new Host("");

    @BeforeEach
    void storeTheManualsFile() {
        host.e10.store(MarkingFile.of("AB12", FileLine.text(0, 0, "@(OF)")).with("OF", new Variable.Text("-")));
    }

    @Test
    void theManualsChecksummedExamplesMarkButShareTheirStart() {
        host.exchange("[02 01 41 42 31 32 06 03 4B]", "[08]");
        host.exchange("[02 01 41 42 31 32 06 03 06]", "[06]");
        host.expect(9_000, "[04 05]");
        host.exchange("[02 05 4F 46 3D 31 34 32 42 48 30 35 06 03 0E]", "[06]");
        host.expect(9_000, "[04 05]");
        assertThat(host.e10.marks()).flatExtracting(Marking::texts).containsExactly("-", "142BH05");
        assertThat(host.e10.violations())
                .hasSize(3)
                .filteredOn(text -> text.contains("shares its frame"))
                .hasSize(2);
    }

    @Test
    void aFrameOfLinesReplacesTheFileAndIsSavedAndMarked() {
        host.exchange("[02 00 01 41 42 31 32 03]", "[06]");
        host.exchange(
                "[02 00 0A]9[0C]0215[0E]1[0D]5[0F]1" + HEADER + "ABCdef[0B]+0100+0900001003004027001207I2Z123[03]",
                "[06]");
        host.exchange("[02 00 10 58 4A 4B 03]", "[06]");
        MarkingFile saved = host.e10.storedFiles().get("XJK");
        assertThat(saved.header()).isEqualTo(new MarkingFile.Header(9, 7, false, 215, ""));
        assertThat(saved.lines())
                .containsExactly(
                        new FileLine(
                                100,
                                500,
                                0,
                                20,
                                20,
                                5,
                                5,
                                1,
                                new Content.Text(129, "OCRA", "ABCdef"),
                                new FileLine.Attributes(4, 0, 0, 0),
                                false),
                        new FileLine(
                                100,
                                900,
                                10,
                                30,
                                40,
                                5,
                                7,
                                2,
                                new Content.Text(129, "OCRA", "Z123"),
                                new FileLine.Attributes(0x46, 0, -9_000, 120),
                                false));
        host.exchange("[02 00 06 03]", "[06]");
        host.expect(9_000, "[04 05]");
        host.exchange("[02 00 05]A=1[03]", "[0A]");
        assertThat(host.e10.commands(Protocol.V4)).isEqualTo(Protocol.V4.commands());
        assertThat(host.e10.violations()).isEmpty();
    }

    @Test
    void eotBeginsALogoACodeOrAPause() {
        host.e10.storeLogo("ZX3", false);
        host.exchange(
                "[02 00]" + HEADER + "[04]Logo ZX3" + HEADER + "[04]ECC200(30S,12345)" + HEADER + "[04]ECC200(3OD,(a))"
                        + HEADER + "[04]Pause[03]",
                "[06]");
        assertThat(host.e10.loadedFile().orElseThrow().lines())
                .extracting(FileLine::content)
                .containsExactly(
                        new Content.Logo(false, false, "ZX3"),
                        new Content.DataMatrix(0, "12345"),
                        new Content.DataMatrix(16, "(a)"),
                        new Content.Pause());
    }

    @Test
    void aMissingFileDoesNotEndItsFrameSoTheOldOneIsMarked() {
        host.ok("LOADFILE PLATE");
        host.exchange("[02 00 01]NO[06 03]", "[07]");
        host.expect(9_000, "[04 05]");
        assertThat(host.lastMark().file()).isEqualTo("PLATE");
    }

    @Test
    void aStartNeedsAFileAndNoError() {
        host.exchange("[02 00 06 03]", "[07]");
        host.e10.fail(0x0100);
        host.exchange("[02 00 06 03]", "[15 00 01 00]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[0B]+0100+050000000200200000005N1ABCdef",
                "[0B]+0100+0500000002002036000005N1A",
                HEADER + "[04]pause",
                HEADER + "A[09]",
                "[0C]2501",
                "[0E]2",
                "[0A]",
                "[06]1"
            })
    void badSyntaxLeavesTheWholeFrameUndone(String function) {
        host.exchange("[02 00 01]AB12" + function + "[03]", "[09]");
        assertThat(host.e10.loadedFile()).isEmpty();
        assertThat(host.e10.violations()).singleElement().asString().startsWith("A V4 frame");
    }
}
