package org.cellwright.config.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Driver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EtcFilesTest {
    @TempDir
    Path etc;

    private final FakeAdmin admin = new FakeAdmin();
    private EtcFiles files;

    @BeforeEach
    void start() {
        Driver driver = FakeAdmin.fake(Driver.class, (self, method, args) -> {
            if (method.getName().equals("check") && !((Map<?, ?>) args[1]).containsKey("port")) {
                throw new CellwrightException(Reason.MISCONFIGURED, "port is required");
            }
            return "sms60";
        });
        Loader loader = new Loader(etc, Placeholders.NONE, admin.service(), Set::of, warning -> {});
        loader.look();
        files = new EtcFiles(etc, loader, family -> driver);
    }

    @Test
    void addWritesTheFileAndAppliesItAtOnce() {
        Path file = files.add("SMS60", "table", Map.of("port", "\\\\.\\COM10"));
        assertThat(etc.toFile().list()).containsExactly("cellwright.sms60-table.cfg");
        assertThat(file).content().isEqualToIgnoringNewLines("port = \\\\\\\\.\\\\COM10");
        assertThat(admin.stored.get("cellwright.sms60~table")).containsEntry("port", "\\\\.\\COM10");
    }

    @Test
    void aBadNameOrSettingWritesNothing() {
        assertThatThrownBy(() -> files.add("sms60", "../a", Map.of("port", "a")))
                .hasMessageContaining("not a name");
        assertThatThrownBy(() -> files.add("sms60", "a", Map.of())).hasMessage("port is required");
        assertThat(etc).isEmptyDirectory();
    }

    @Test
    void addNeverOverwritesNotEvenAFileThatIsNotYetApplied() throws IOException {
        Path file = Files.writeString(etc.resolve("cellwright.sms60-Table.cfg"), "port = mine");
        assertThatThrownBy(() -> files.add("sms60", "table", Map.of("port", "a")))
                .hasMessageStartingWith(file + " exists");
        assertThat(file).hasContent("port = mine");
    }

    @Test
    void removeAppliesAtOnceAndKeepsEveryVersion() {
        files.add("sms60", "table", Map.of("port", "first"));
        Path first = files.remove("sms60", "TABLE");
        files.add("sms60", "table", Map.of("port", "second"));
        Path second = files.remove("sms60", "table");
        assertThat(admin.stored).isEmpty();
        assertThat(first).hasFileName("cellwright.sms60-table.cfg.removed").hasContent("port = first");
        assertThat(second).hasContent("port = second");
        assertThatThrownBy(() -> files.remove("sms60", "table")).hasMessageContaining("has no file");
    }
}
