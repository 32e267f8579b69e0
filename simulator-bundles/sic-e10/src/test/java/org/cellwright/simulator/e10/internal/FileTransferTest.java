package org.cellwright.simulator.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.simulator.e10.internal.Host.PLACE;
import static org.cellwright.simulator.e10.internal.Host.answer;
import static org.cellwright.simulator.e10.internal.Host.frame;
import static org.cellwright.simulator.e10.internal.Host.hex;
import static org.cellwright.simulator.e10.internal.Host.padded;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTransferTest {
    private static final String TEST = padded("TEST", 12);

    private final Host host = new Host("");

    @Test
    void thirtyThousandBytesGoUpAtAPaceAndComeBackUnchanged() {
        byte[] contents = new byte[30_000];
        new Random(10).nextBytes(contents);
        byte[] upload = Host.bytes(frame('G', TEST + "[02]" + hex(contents)));
        for (int at = 0; at < upload.length; at += 240) {
            host.expect(500, "");
            host.write(hex(Arrays.copyOfRange(upload, at, Math.min(upload.length, at + 240))));
        }
        host.expect(500, answer('G', "[06]"));
        host.asked('S', TEST + "[02]", TEST + "[02]" + hex(contents));
        host.asked('c', "TEST", "[07]");
        assertThat(host.e10.violations()).isEmpty();
    }

    @Test
    void anUploadWithoutPausesOverflowsTheBufferAndStoresNothing() {
        host.write(frame('G', TEST + "[02]" + "A".repeat(533)));
        host.expect(9_000, "[15]");
        assertThat(host.e10.violations()).first().asString().contains("overflowed");
        assertThat(host.e10.fileBytes("TEST", 2)).isEmpty();
    }

    @Test
    void aDownloadedFileCanBeUploadedToAnotherControllerAndMarked() {
        String plate = hex(host.e10.fileBytes("PLATE", 2).orElseThrow());
        host.asked('S', padded("PLATE", 12) + "[00]", padded("PLATE", 12) + "[02]" + plate);
        Host spare = new Host("");
        spare.accepted('G', TEST + "[02]" + plate);
        spare.accepted('c', "TEST");
        spare.accepted('7', "SN=42");
        assertThat(spare.mark().texts()).containsExactly("42");
    }

    @Test
    void theFormatKeepsEveryKindOfLineAndVariableAndNoticesAnyChangedByte() {
        MarkingFile file = MarkingFile.of(
                        "ALL",
                        FileLine.text(-1, 2, "Müller")
                                .with(new FileLine.Attributes(0x50, 1, 2, 3))
                                .withIndexer(true),
                        FileLine.of(1, 2, new Content.Logo(true, false, "SIC")),
                        FileLine.of(1, 2, new Content.DataMatrix(3, "A")),
                        FileLine.of(1, 2, new Content.Rs232(true, false, Duration.ofMillis(65_535), "\0", "B")),
                        FileLine.of(1, 2, new Content.Io(1, true, false, 2, true, Duration.ofMillis(3), false)),
                        FileLine.of(1, 2, new Content.Pause()),
                        FileLine.of(1, 2, new Content.Rotation(true)),
                        FileLine.of(1, 2, new Content.MoveZ()),
                        FileLine.of(1, 2, new Content.AutoZ(true, 4, 5)))
                .withOptions(300, "Part")
                .with("A", new Variable.Text("a"))
                .with("B", new Variable.Increment(7, 3))
                .with("C", Variable.ShiftIncrement.of(2).with(9, 1));
        byte[] bytes = FileFormat.write(file);
        assertThat(FileFormat.read("ALL", bytes)).contains(file);
        for (int i = 0; i < bytes.length; i++) {
            byte[] changed = bytes.clone();
            changed[i]++;
            assertThat(FileFormat.read("ALL", changed)).isEmpty();
        }
    }

    @Test
    void filesAreListedAndDeletedByNameAndKind() {
        host.accepted('G', TEST + "[02]" + "A".repeat(77));
        host.accepted('G', TEST + "[04 01 01]");
        String logo = TEST + "[04 00 02 00 00 00 00]";
        host.asked('L', TEST + "[00]", TEST + "[02 00 4D 00 00 00 00]" + logo);
        host.asked('L', padded("", 12) + "[04]", logo);
        host.accepted('D', TEST + "[02]");
        host.asked('D', TEST + "[02]", "[07]");
        host.asked('D', TEST + "[00]", "[09]");
        host.asked('L', TEST + "[02]", "");
        assertThat(host.simulation.state()).containsEntry("files", "PLATE").containsEntry("dotLogos", "TEST");
    }

    @ParameterizedTest
    @CsvSource({"prefix=long,[02 00 35 53 00 00 01 03]", "notFound=code,[02 53 00 01 07 03]"})
    void aMissingFileIsReportedInTheChosenForm(String options, String reply) {
        new Host(options).exchange(frame('S', TEST + "[02]"), reply);
    }

    @Test
    void aDotLogoIsMarkedOnlyIfItHasTheManualsFormat() {
        host.accepted('G', TEST + "[04 0F 0A 04 04 01 0A]");
        assertThat(host.e10.dotLogo("TEST"))
                .contains(new DotLogo(15, 10, List.of(new DotLogo.Dot(4, 4), new DotLogo.Dot(1, 10))));
        host.layout(PLACE + "[01 04 01 00]" + TEST);
        assertThat(host.mark().whole()).isTrue();
        host.accepted('G', TEST + "[04 0F 0A 10 04]");
        host.start();
        host.expect(9_000, "[15 00 00 02]");
        assertThat(host.e10.violations()).singleElement().asString().contains("dot logo TEST");
    }
}
