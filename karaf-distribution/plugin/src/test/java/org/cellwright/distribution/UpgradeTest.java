package org.cellwright.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;
import java.util.Properties;
import org.cellwright.distribution.Installation.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@EnabledOnOs({OS.LINUX, OS.MAC})
@Execution(ExecutionMode.CONCURRENT)
class UpgradeTest {
    @TempDir
    Path folder;

    private Installation cell;

    @Test
    void theProgramIsReplacedAndAllThatIsTheUsersStays() throws Exception {
        cell = new Installation(folder, Map.of("recipes/sample.yaml", "old", "etc/gone.cfg", "a = 1\n"));
        Map<String, String> own = Map.of(
                "etc/cellwright.e10-my marker ü.cfg", "port = sim:",
                "etc/host.key", "key",
                "bin/setenv.local", "JAVA_HOME=/java",
                "lib/ext/own.jar", "jar",
                "deploy/driver.jar", "driver",
                "store/journal.db", "parts",
                "data/log/karaf.log", "log",
                "recipes/sample.yaml", "mine");
        for (Map.Entry<String, String> file : own.entrySet()) {
            cell.write(file.getKey(), file.getValue());
        }
        cell.write("data/cache/bundle1/old", "cached");

        String report = upgrade(Map.of("recipes/sample.yaml", "new"));

        assertThat(cell.contents())
                .containsAllEntriesOf(own)
                .containsKey("system/api-2.jar")
                .doesNotContainKeys("system/api-1.jar", "etc/gone.cfg", "data/cache/bundle1/old");
        assertThat(cell.file("upgrade/1-1/store-copy/journal.db")).hasContent("parts");
        assertThat(report).contains("upgrade/1-1/offered/recipes/sample.yaml");
        assertThat(cell.file("upgrade/1-1/offered/recipes/sample.yaml")).hasContent("new");
    }

    @Test
    void settingsAreMergedKeyByKey() throws Exception {
        String report = merge(
                "etc/shell.cfg",
                "port = 8101\nidle = 1\nold = x\nunwanted = y\n",
                "# Mine\r\nport = 8101\r\nidle=1\r\nold = x\r\nport : 9000\r\nown = C:\\\\\r\nlast = a, \\\r\n  b",
                "port = 8101\nidle = 2\nunwanted = y\n# Why\nfresh = z\n");
        assertThat(settings("etc/shell.cfg"))
                .isEqualTo(Map.of("port", "9000", "idle", "2", "own", "C:\\", "last", "a, b", "fresh", "z"));
        assertThat(cell.file("etc/shell.cfg")).content().contains("# Mine", "# Why");
        assertThat(report).doesNotContain("Check");
    }

    @Test
    void accountsSurviveNewGroupsAndStayPrivate() throws Exception {
        String file = "etc/users.properties";
        cell = new Installation(folder, Map.of(file, "_g_\\:admin = a\n_g_\\:viewer = v\n"));
        cell.write(file, "_g_\\:admin = a\n_g_\\:viewer = v\nanna = $6$%s&\\\\,_g_:admin\n");
        Files.setPosixFilePermissions(cell.file(file), PosixFilePermissions.fromString("r--------"));
        upgrade(Map.of(file, "_g_\\:admin = a\n_g_\\:viewer = v,web\n"));
        assertThat(settings(file))
                .isEqualTo(Map.of("_g_:admin", "a", "_g_:viewer", "v,web", "anna", "$6$%s&\\,_g_:admin"));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(cell.file(file))))
                .endsWith("------");
    }

    @Test
    void aKeyThatBothChangedKeepsTheUsersValueAndIsReported() throws Exception {
        assertThat(merge("etc/log.cfg", "size = 1\n", "size = 1.0\n", "size = 3\n"))
                .contains("etc/log.cfg: size");
        assertThat(settings("etc/log.cfg")).isEqualTo(Map.of("size", "1.0"));
    }

    @Test
    void inAFileThatNamesVersionsTheReleaseWinsAndThatIsReported() throws Exception {
        String file = "etc/startup.properties";
        assertThat(merge(file, "mvn\\:a/b/1 = 5\n", "mvn\\:a/b/1 = 6\nmvn\\:own/c/1 = 7\n", "mvn\\:a/b/2 = 5\n"))
                .contains(file + ": mvn:a/b/1");
        assertThat(settings(file)).isEqualTo(Map.of("mvn:a/b/2", "5", "mvn:own/c/1", "7"));
    }

    @Test
    void bootFeaturesGetTheNewVersionsAndKeepTheUsersChoice() throws Exception {
        String file = "etc/org.apache.karaf.features.cfg";
        merge(
                file,
                "featuresBoot = \\\n  jobs/1, \\\n  web/1, \\\n  old/1\n",
                "featuresBoot = jobs/1, old/1, own\n",
                "featuresBoot = \\\n  jobs/2, \\\n  web/2, \\\n  fresh/2\n");
        assertThat(settings(file)).isEqualTo(Map.of("featuresBoot", "jobs/2, fresh/2, own"));
    }

    @Test
    void aFeatureThatWasInstalledByCommandIsReported() throws Exception {
        Map<String, String> boot = Map.of("etc/org.apache.karaf.features.cfg", "featuresBoot = \\\n  jobs/1\n");
        cell = new Installation(folder, boot);
        cell.write("data/cache/bundle9/data/state.json", "[\"feature:jobs/[1,1]\",\"feature:job/[1,1]\"]");
        assertThat(upgrade(boot)).contains("feature job was").doesNotContain("feature jobs");
    }

    @Test
    void changesToDifferentLinesOfAScriptAreBothKept() throws Exception {
        merge("bin/setenv", "a\nb\nc\nd\n", "JAVA_HOME=x\na\nb\nc\nd\n", "a\nb\nc\nD\n");
        assertThat(cell.file("bin/setenv"))
                .hasContent("JAVA_HOME=x\na\nb\nc\nD\n")
                .isExecutable();
    }

    @Test
    void aScriptThatCannotBeMergedIsReportedWithThePlaceOfTheUsers() throws Exception {
        assertThat(merge("bin/setenv", "a\n", "mine\n", "theirs\n")).contains("upgrade/1-1/bin/setenv");
        assertThat(cell.file("bin/setenv")).hasContent("theirs");
        assertThat(cell.file("upgrade/1-1/bin/setenv")).hasContent("mine");
    }

    @Test
    void aDeletedConfigurationDoesNotComeBackAndAnOwnOneIsNotOverwritten() throws Exception {
        cell = new Installation(folder, Map.of("etc/table.cfg", "port = a"));
        Files.delete(cell.file("etc/table.cfg"));
        cell.write("etc/marker.cfg", "mine");
        assertThat(upgrade(Map.of("etc/table.cfg", "port = b", "etc/marker.cfg", "theirs")))
                .contains("etc/table.cfg", "etc/marker.cfg");
        assertThat(cell.contents()).containsEntry("etc/marker.cfg", "mine").doesNotContainKey("etc/table.cfg");
    }

    @Test
    void theWayBackKeepsWhatHappenedSince() throws Exception {
        merge("etc/a.cfg", "version = 1\n", "version = 1\nanna = x\n", "version = 2\n");
        cell.write("etc/a.cfg", "version = 2\nben = y\n");
        cell.write("store/journal.db", "more parts");
        Result back = cell.upgrade("--back");
        assertThat(back.status()).as(back.output()).isZero();
        assertThat(settings("etc/a.cfg")).isEqualTo(Map.of("version", "1", "ben", "y"));
        assertThat(cell.contents())
                .containsEntry("store/journal.db", "more parts")
                .containsKey("system/api-1.jar")
                .doesNotContainKey("system/api-2.jar");
    }

    @Test
    void whatIsNotAWholeReleaseOfThisDistributionChangesNothing() throws Exception {
        cell = new Installation(folder, Map.of());
        Path good = cell.archive("station", "2", Map.of());
        byte[] whole = Files.readAllBytes(good);
        assertRefused("Cannot unpack", Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length / 2)));
        assertRefused("There is no file", "missing.tar.gz");
        assertRefused("Usage", "--force");
        assertRefused("no earlier release", "--back");
        assertRefused("--other-distribution", cell.archive("bridge", "2", Map.of()));
        Assembly altered = new Assembly(folder.resolve("station2"));
        altered.write("system/api-2.jar", new byte[1]);
        assertRefused("damaged: system/api-2.jar", cell.pack(altered));
    }

    @Test
    void aFullDiskChangesNothing() throws Exception {
        cell = new Installation(folder, Map.of("store/README", "store"));
        cell.tool("cp", "echo No space left; exit 1");
        assertRefused("Nothing has been changed", cell.archive("station", "2", Map.of()));
    }

    @Test
    void anInstallationInSeveralFoldersIsRefused() throws Exception {
        cell = new Installation(folder, Map.of());
        cell.write("bin/setenv.local", "export KARAF_DATA=/var/cell\n");
        assertRefused("KARAF_DATA", cell.archive("station", "2", Map.of()));
    }

    @Test
    void killedAtAnyRenameItCannotStartHalfDoneAndCanBeCompleted() throws Exception {
        int halfDone = 0;
        for (int rename = 1; ; rename++) {
            cell = new Installation(
                    Files.createDirectory(folder.resolve("try" + rename)), Map.of("etc/a.cfg", "v = 1\n"));
            cell.write("etc/a.cfg", "v = 1\nown = x\n");
            cell.write("store/journal.db", "parts");
            Map<String, String> before = cell.contents();
            Path archive = cell.archive("station", "2", Map.of("etc/a.cfg", "v = 2\n"));
            cell.tool("mv", """
                    echo >>"$0.count"
                    if [ "$(wc -l <"$0.count")" -eq %d ]; then kill -9 $PPID; exit 1; fi
                    PATH=${PATH#*:} exec mv "$@"
                    """.formatted(rename));
            if (cell.upgrade(archive).status() == 0) {
                break;
            }
            Result second;
            if (Files.exists(cell.file("bin"))) {
                assertThat(cell.contents()).isEqualTo(before);
                second = cell.upgrade(archive);
            } else {
                halfDone++;
                second = cell.run("upgrade/finish");
            }
            assertThat(second.status()).as(second.output()).isZero();
            assertThat(cell.contents())
                    .containsEntry("etc/a.cfg", "v = 2\nown = x\n")
                    .containsEntry("store/journal.db", "parts")
                    .containsKeys("system/api-2.jar", "bin/upgrade");
            assertThat(cell.file("upgrade/1-1/system/api-1.jar")).exists();
        }
        assertThat(halfDone).isGreaterThan(5);
    }

    private void assertRefused(String cause, Object argument) throws Exception {
        Map<String, String> before = cell.contents();
        Result result = cell.upgrade(argument);
        assertThat(result.output()).contains(cause);
        assertThat(result.status()).isNotZero();
        assertThat(cell.contents()).isEqualTo(before);
        assertThat(cell.file("upgrade")).doesNotExist();
    }

    private String merge(String file, String shipped, String users, String released) throws Exception {
        cell = new Installation(folder, Map.of(file, shipped));
        cell.write(file, users);
        return upgrade(Map.of(file, released));
    }

    private String upgrade(Map<String, String> files) throws Exception {
        Result result = cell.upgrade(cell.archive("station", "2", files).getFileName());
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    private Properties settings(String file) throws IOException {
        Properties settings = new Properties();
        settings.load(new StringReader(Files.readString(cell.file(file))));
        return settings;
    }
}
