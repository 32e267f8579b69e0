package org.cellwright.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Properties;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("changes the time zone")
class AssemblyTest {
    private static final Release RELEASE = new Release(
            new Coordinates("com.example", "station", "2.0"), "Müller", "0.1", Instant.parse("2027-01-31T10:00:00Z"));

    @TempDir
    Path folder;

    @Test
    void laterFilesReplaceEarlierOnesByteForByte() throws IOException {
        Assembly assembly = assembly("assembly", "etc/logo");
        byte[] logo = {(byte) 0xFF, '@', 'a', '@', 0};
        new Assembly(folder.resolve("vendor")).write("etc/logo", logo);
        assembly.overlay(folder.resolve("vendor"));
        assertThat(assembly.read("etc/logo")).isEqualTo(logo);
    }

    @Test
    void anEditOfAFileThatIsNotThereIsRefused() throws IOException {
        Assembly assembly = assembly("assembly", "etc/shell.cfg");
        Path edits = assembly("edits", "shel.cfg").root();
        assertThatThrownBy(() -> assembly.edit(edits)).hasMessageContaining("etc/shel.cfg");
    }

    @Test
    void theBannerNamesTheVendorsProductOnTheConsoleAndOverSsh() throws IOException {
        Assembly assembly = new Assembly(folder);
        assembly.write(
                "etc/branding.properties",
                "welcome = @project.name@ @project.version@ @cellwright.version@".getBytes(StandardCharsets.UTF_8));
        assembly.brand(RELEASE);
        for (String file : List.of("etc/branding.properties", "etc/branding-ssh.properties")) {
            assertThat(folder.resolve(file)).hasContent("welcome = M\\u00FCller 2.0 0.1");
        }
    }

    @Test
    void fileInstallIsKeptFromOurFilesAndFromTheirNearMisses() throws IOException {
        Properties edits = new Properties();
        edits.load(new StringReader(Files.readString(Path.of("../edits/config.properties"))));
        String filter = edits.getProperty("felix.fileinstall.filter");
        assertThat(List.of("cellwright.mt2-a.cfg", "Cellwright_mt2-a.cfg", "cellwright-web.cfg", "cellwright web.cfg"))
                .noneMatch(name -> name.matches(filter));
        assertThat("org.apache.karaf.shell.cfg").matches(filter);
    }

    @Test
    void archivesDoNotDependOnFolderOrderTimesModesOrZone() throws IOException {
        String deep = "system/" + "long/".repeat(30) + "a.jar";
        Assembly one = assembly("one", "bin/karaf", "etc/a.cfg", deep);
        Assembly other = assembly("the other", deep, "etc/a.cfg", "bin/karaf");
        Path touched = other.root().resolve("etc/a.cfg");
        Files.setLastModifiedTime(touched, FileTime.fromMillis(0));
        Files.setPosixFilePermissions(touched, PosixFilePermissions.fromString("rwx------"));
        assertThat(packed(one, "Pacific/Auckland")).containsExactlyElementsOf(packed(other, "America/Denver"));
    }

    private List<String> packed(Assembly assembly, String zone) throws IOException {
        TimeZone usual = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try {
            Archives archives = new Archives(assembly, "station", RELEASE.time());
            archives.writeTarGz(folder.resolve("tar"));
            archives.writeZip(folder.resolve("zip"));
        } finally {
            TimeZone.setDefault(usual);
        }
        return List.of(
                Assembly.sha256(Files.readAllBytes(folder.resolve("tar"))),
                Assembly.sha256(Files.readAllBytes(folder.resolve("zip"))));
    }

    private Assembly assembly(String name, String... files) throws IOException {
        Assembly assembly = new Assembly(folder.resolve(name));
        for (String file : files) {
            assembly.write(file, file.getBytes(StandardCharsets.UTF_8));
        }
        return assembly;
    }
}
