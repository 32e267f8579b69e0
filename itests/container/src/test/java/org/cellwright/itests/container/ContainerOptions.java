package org.cellwright.itests.container;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.composite;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;
import static org.ops4j.pax.exam.CoreOptions.systemTimeout;
import static org.ops4j.pax.exam.CoreOptions.vmOptions;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.configureConsole;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.karafDistributionConfiguration;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.keepRuntimeFolder;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.logLevel;

import com.sun.jna.Native;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import org.assertj.core.api.Assertions;
import org.awaitility.Awaitility;
import org.cellwright.itests.harness.Build;
import org.cellwright.transport.serial.testing.PseudoTerminal;
import org.objenesis.Objenesis;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.karaf.options.LogLevelOption.LogLevel;

/** The standard archive as a Pax Exam container. Its log stays in target/exam/standard/.../data/log/karaf.log. */
final class ContainerOptions {
    private static final Pattern MODULE_FLAG =
            Pattern.compile("(?m)^\\s*(--(?:add-\\w+|patch-module))[ =](\\S+) \\\\$");

    private ContainerOptions() {}

    static Option[] standard() throws IOException {
        TetheredKaraf.keepRmiOnLoopback();
        File folder = new File("target/exam/standard");
        deleteEarlierRuns(folder.toPath());
        return new Option[] {
            karafDistributionConfiguration()
                    .frameworkUrl(Build.archive().toUri().toString())
                    .karafVersion(System.getProperty("karaf.version"))
                    .karafMain(TetheredKaraf.class.getName())
                    .unpackDirectory(folder)
                    .useDeployFolder(false),
            keepRuntimeFolder(),
            logLevel(LogLevel.INFO),
            systemTimeout(120_000),
            configureConsole().ignoreLocalConsole().ignoreRemoteShell(),
            editConfigurationFilePut(
                    "etc/org.ops4j.pax.url.mvn.cfg",
                    "org.ops4j.pax.url.mvn.repositories",
                    Build.localRepository().toUri() + "@id=build"),
            systemProperty("cellwright.root").value(Build.root().toString()),
            vmOptions(moduleFlagsOfBinKaraf()),
            vmOptions("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=data/tmp"),
            vmOptions(
                    "-classpath",
                    String.join(
                            File.pathSeparator,
                            "lib/boot/*",
                            "lib/jdk9plus/*",
                            home(TetheredKaraf.class).toString())),
            bundlesOf(
                    Assertions.class,
                    ByteBuddy.class,
                    Awaitility.class,
                    Objenesis.class,
                    Native.class,
                    PseudoTerminal.class)
        };
    }

    private static void deleteEarlierRuns(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static String[] moduleFlagsOfBinKaraf() throws IOException {
        return MODULE_FLAG
                .matcher(Files.readString(Build.assembly().resolve("bin/karaf")))
                .results()
                .map(flag ->
                        flag.group(1) + "=" + flag.group(2).replace("\"", "").replace("${KARAF_HOME}/", ""))
                .toArray(String[]::new);
    }

    private static Option bundlesOf(Class<?>... types) {
        return composite(Stream.of(types)
                .map(type -> bundle(home(type).toUri().toString()))
                .toArray(Option[]::new));
    }

    private static Path home(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
