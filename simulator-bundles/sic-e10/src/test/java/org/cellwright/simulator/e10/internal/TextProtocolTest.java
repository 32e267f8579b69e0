package org.cellwright.simulator.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.simulator.e10.internal.Host.OCR;
import static org.cellwright.simulator.e10.internal.Host.PLACE;
import static org.cellwright.simulator.e10.internal.Host.answer;
import static org.cellwright.simulator.e10.internal.Host.frame;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextProtocolTest {
    private final Host host = new Host("");

    @Test
    void theManualsExamplesBuildSaveMarkAndDeleteAFile() {
        host.ok("NEWFILE 5 7 0 MYFILE");
        host.ok("SETFILEOPTION 215");
        host.ok("INSERTAUTOZLINE 100 120 1 60 500 600");
        host.ok("INSERTTEXTLINE 100 120 0 50 70 0 0 2 5 2 HELLO WORLD");
        host.ok("INSERTPAUSELINE 100 120 130");
        host.ok("INSERTLOGOLINE 100 120 0 100 100 0 0 1 5 4 V SIC");
        host.ok("INSERTECC200LINE 150 140 0 100 100 0 0 5 0 3 HELLO WORLD");
        host.ok("SAVEFILE MYFILE");
        host.ok("LOADFILE MYFILE");
        assertThat(host.e10.loadedFile().orElseThrow().header())
                .isEqualTo(new MarkingFile.Header(5, 7, false, 215, ""));
        host.ok("RUN");
        host.expect(9_000, "P");
        host.write("p");
        host.expect(9_000, "[04 05]");
        FileLine.Attributes none = FileLine.Attributes.NONE;
        assertThat(host.lastMark().lines())
                .containsExactly(
                        new FileLine(100, 120, 500, 0, 0, 0, 0, 1, new Content.AutoZ(true, 60, 600), none, false),
                        new FileLine(
                                100, 120, 0, 50, 70, 2, 5, 2, new Content.Text(129, "OCR", "HELLO WORLD"), none, false),
                        new FileLine(100, 120, 130, 0, 0, 0, 0, 1, new Content.Pause(), none, false),
                        new FileLine(100, 120, 0, 100, 100, 0, 5, 4, new Content.Logo(true, true, "SIC"), none, false),
                        new FileLine(
                                150, 140, 0, 100, 100, 0, 5, 3, new Content.DataMatrix(0, "HELLO WORLD"), none, false));
        host.ok("FILEDELETE MYFILE 2");
        host.exchange("FILEDELETE MYFILE 2\n", "FILEDELETE ERROR\r\n");
        assertThat(host.e10.violations()).isEmpty();
    }

    @Test
    void theClockIsSetInEitherProtocolAndRunsOn() {
        host.exchange("GETDATETIME\n", "GETDATETIME 2007 06 05 14 25 30\r\n");
        host.exchange("[02 00 35]h[00 13]2003-05-14 14:02:31[03]", answer('h', "[06]"));
        host.expect(60_000, "");
        host.exchange("GETDATETIME\n", "GETDATETIME 2003 05 14 14 03 31\r\n");
        host.ok("SETDATETIME 2007 06 05 14 25 30");
        host.exchange("GETDATETIME\n", "GETDATETIME 2007 06 05 14 25 30\r\n");
    }

    @Test
    void globalsCountFromOneInTextAndFromZeroInBinary() {
        host.ok("SETGLOBALVAR 1 FACTORY_ONE");
        host.ok("SETGLOBALINC 1 532");
        host.exchange("[02 00 35]8[00 04]1VNP[03]", answer('8', "[06]"));
        host.exchange("[02 00 35]9[00 05 01 00 00 5F F8 03]", answer('9', "[06]"));
        host.restart();
        host.layout(PLACE + OCR + "@(GLOBAL1) @(GLOBAL2) @(GLOBALINC2)");
        assertThat(host.mark().texts()).containsExactly("FACTORY_ONE VNP 24568");
        assertThat(host.simulation.state())
                .containsEntry("globalIncrement.1", "532")
                .containsEntry("globalIncrement.2", "24569");
    }

    @ParameterizedTest
    @CsvSource({
        "'',BAD FORMAT[0D 0A]",
        "textError=bad-argument,BAD ARGUMENT[0D 0A]",
        "textError=bad-arguments&space=on,BAD ARGUMENTS [0D 0A]"
    })
    void anErrorIsSpeltAsChosen(String options, String error) {
        new Host(options).exchange("NEWFILE 0 7 0\n", "NEWFILE " + error);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INSERTTEXTLINE 100 120 0 50 70 18001 0 2 5 2 A",
                "INSERTTEXTLINE 100 120 0 50 70 0 0 51 5 2 A",
                "INSERTTEXTLINE 100 120 0 50 70 0 0 2 5 2",
                "INSERTLOGOLINE 1 1 0 9 9 0 0 1 5 4 X SIC",
                "INSERTECC200LINE 1 1 0 9 9 0 17 5 0 3 A",
                "INSERTPAUSELINE 1 2 3 4",
                "INSERTPAUSELINE 1  2 3",
                "INSERTMOVEZLINE 1",
                "FILEDELETE PLATE 3",
                "HOMEPOSITION 5",
                "IMPACT 5 1 1 0 10",
                "IMPACT 5 2147483648 1 0 1",
                "SETGLOBALVAR 0 A",
                "SETGLOBALINC 11 1",
                "SETSHIFTINCVAR A 0 1",
                "SETDATETIME 2007 02 30 14 25 30",
                "SETDATETIME 2007 6 5 14 25 30"
            })
    void badArgumentsAreRefusedAndChangeNothing(String line) {
        host.ok("LOADFILE PLATE");
        host.exchange(line + "\n", line.split(" ", 2)[0] + " BAD FORMAT\r\n");
        assertThat(host.e10.violations()).singleElement().asString().doesNotContain("Defect");
        assertThat(host.e10.loadedFile()).contains(host.e10.storedFiles().get("PLATE"));
    }

    @Test
    void everyListedCommandIsKnownAndIsNotedWhenItComes() {
        Protocol.TEXT.commands().forEach(command -> host.write(command + " x\n"));
        host.clock.advance(Duration.ofSeconds(9));
        for (String command : Protocol.BINARY.commands()) {
            host.write(frame(command.length() == 1 ? command.charAt(0) : (char) Integer.parseInt(command, 16), "[1F]"));
        }
        host.clock.advance(Duration.ofSeconds(9));
        assertThat(host.e10.violations()).isNotEmpty().noneMatch(text -> text.contains("unknown"));
        assertThat(host.e10.commands(Protocol.TEXT)).hasSize(21);
        assertThat(host.e10.commands(Protocol.BINARY)).hasSize(28);
        assertThat(host.e10.commands(Protocol.V4)).isEmpty();
    }
}
