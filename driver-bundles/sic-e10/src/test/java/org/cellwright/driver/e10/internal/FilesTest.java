package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.api.marking.StoredFile.Kind.DOT_LOGO;
import static org.cellwright.api.marking.StoredFile.Kind.MARKING;
import static org.cellwright.api.marking.StoredFile.Kind.VECTOR_LOGO;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.e10.internal.files.DotLogo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest extends Bench {
    private static void unheard(double fraction) {}

    private static byte[] random(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return bytes;
    }

    /** At 40 times the speed, with the usual ratio of the pace to the buffer's drain. */
    @Test
    void thirtyThousandBytesGoUpAndComeBackUnchanged() {
        connectTo("sim:?speedup=40", "pace = 19200");
        List<DeviceState> states = new CopyOnWriteArrayList<>();
        until(device, DeviceState.ONLINE);
        rig.whiteboard().devices().add((name, status) -> states.add(status.state()));
        byte[] file = random(30_000);
        List<Double> up = new CopyOnWriteArrayList<>();
        List<Double> down = new CopyOnWriteArrayList<>();

        done(head.upload("big", VECTOR_LOGO, file, up::add));

        assertThat(done(head.download("BIG", VECTOR_LOGO, down::add))).isEqualTo(file);
        assertThat(done(head.files())).contains(new StoredFile("BIG", VECTOR_LOGO, 30_000));
        until(() -> up.contains(1.0) && down.contains(1.0));
        assertThat(List.of(up, down))
                .allSatisfy(progress -> assertThat(progress).isSorted().hasSizeGreaterThan(10));
        assertThat(states).allMatch(DeviceState.ONLINE::equals);
    }

    @Test
    void anUploadLongerThanEveryTimeoutAtTheUsualPaceSucceeds() {
        connectTo("sim:");
        byte[] file = random(6_000);

        done(head.upload("SLOW", MARKING, file, FilesTest::unheard));

        assertThat(controller.fileBytes("SLOW", 2).orElseThrow()).isEqualTo(file);
    }

    @Test
    void aStopBreaksOffAnUploadAndTheDeviceCarriesOn() {
        connect();
        AtomicBoolean begun = new AtomicBoolean();
        CompletableFuture<Void> upload = head.upload("BIG", MARKING, random(30_000), fraction -> begun.set(true));
        until(begun::get);

        intendedViolations.add("A frame was left unfinished");

        done(device.stop());

        assertThat(failure(upload).reason()).isEqualTo(Reason.STOPPED);
        assertThat(done(head.files())).extracting(StoredFile::name).containsExactlyInAnyOrder("PLATE", "SIC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"&notFound=manual", "&notFound=code&prefix=long", "&replyChecksum=on"})
    void aMissingFileIsNotFound(String options) {
        connectWith(options);
        done(head.delete("plate", MARKING));

        CellwrightException again = failure(head.delete("PLATE", MARKING));

        assertThat(again.describe()).isEqualTo("NOT_FOUND: marker: the controller has no file PLATE");
        assertThat(again.mayHaveActed()).isFalse();
        assertThat(failure(head.download("PLATE", MARKING, FilesTest::unheard)).describe())
                .isEqualTo(again.describe());
    }

    @Test
    void aPngBecomesADotLogoAndComesBackAsEither() {
        connect();
        byte[] dots = {3, 2, 0, 0, 2, 1};
        byte[] png = new DotLogo(0).toPng(dots);

        done(head.upload("arrow.png", DOT_LOGO, png, FilesTest::unheard));

        assertThat(done(head.download("ARROW", DOT_LOGO, FilesTest::unheard))).isEqualTo(dots);
        assertThat(done(head.download("arrow.PNG", DOT_LOGO, FilesTest::unheard)))
                .isEqualTo(png);
        assertThat(failure(head.upload("A", MARKING, png, FilesTest::unheard)))
                .hasMessageContaining("only become a dot logo");
    }

    @Test
    void whatCannotBeStoredIsRefusedBeforeAByteIsSent() {
        connect();

        assertThat(failure(head.upload("A", MARKING, new byte[39_981], FilesTest::unheard)))
                .hasMessageContaining("takes 39980");
        assertThat(failure(head.upload("A", MARKING, new byte[0], FilesTest::unheard)))
                .hasMessageContaining("empty");
        assertThat(failure(head.upload("A", DOT_LOGO, framed("GIF89a"), FilesTest::unheard)))
                .hasMessageContaining("neither a PNG");
        assertThat(failure(head.upload("TWELVE_CHARS", MARKING, new byte[1], FilesTest::unheard)))
                .hasMessageContaining("name of a file");
        assertThat(failure(head.delete("", MARKING))).hasMessageContaining("name of a file");
        assertThat(binaryCommands()).doesNotContain("G", "D");
    }
}
