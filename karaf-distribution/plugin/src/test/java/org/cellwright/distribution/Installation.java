package org.cellwright.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A tiny distribution with the real upgrade script, installed in a folder whose name needs quoting. */
final class Installation {
    record Result(int status, String output) {}

    private static final Path COMMON = Path.of("../common");

    private final Path folder;
    private final Assembly installed;

    Installation(Path folder, Map<String, String> files) throws IOException {
        this.folder = folder;
        installed = release(folder.resolve("it's a cell $HOME"), "station", "1", files);
    }

    /** Packs another release. */
    Path archive(String name, String version, Map<String, String> files) throws IOException {
        Assembly assembly = release(folder.resolve(name + version), name, version, files);
        return pack(assembly);
    }

    Path pack(Assembly assembly) throws IOException {
        Path archive = folder.resolve("new " + assembly.root().getFileName() + ".tar.gz");
        new Archives(assembly, "top", Instant.EPOCH).writeTarGz(archive);
        return archive;
    }

    Path file(String name) {
        return installed.root().resolve(name);
    }

    void write(String name, String text) throws IOException {
        installed.write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Every file's text, but for what the script keeps for itself. */
    Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : Assembly.files(installed.root())) {
            if (!name.startsWith("upgrade/")) {
                contents.put(name, Files.readString(file(name)));
            }
        }
        return contents;
    }

    Result upgrade(Object... arguments) throws IOException, InterruptedException {
        return run("bin/upgrade", arguments);
    }

    Result run(String script, Object... arguments) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("sh", file(script)), Stream.of(arguments))
                        .map(Object::toString)
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        // The real sync would wait for everything else that the machine is writing.
        Path tools = folder.resolve("tools");
        if (!Files.exists(tools.resolve("sync"))) {
            tool("sync", "true");
        }
        builder.environment().put("PATH", tools + ":" + System.getenv("PATH"));
        Process process = builder.start();
        assertThat(process.waitFor(50, TimeUnit.SECONDS)).isTrue();
        return new Result(process.exitValue(), Files.readString(output));
    }

    /** Puts a script in the place of a system command. */
    void tool(String name, String script) throws IOException {
        Path tool = Files.createDirectories(folder.resolve("tools")).resolve(name);
        Files.writeString(tool, "#!/bin/sh\n" + script + "\n");
        assertThat(tool.toFile().setExecutable(true)).isTrue();
    }

    private static Assembly release(Path root, String name, String version, Map<String, String> files)
            throws IOException {
        Assembly assembly = new Assembly(root);
        for (String script : List.of("bin/upgrade", "bin/is-running", "lib/merge-settings.awk")) {
            assembly.write(script, Files.readAllBytes(COMMON.resolve(script)));
        }
        Map<String, String> all = new HashMap<>(Map.of("etc/README", "etc", "system/api-" + version + ".jar", version));
        all.putAll(files);
        for (Map.Entry<String, String> file : all.entrySet()) {
            assembly.write(file.getKey(), file.getValue().getBytes(StandardCharsets.UTF_8));
        }
        assembly.seal(new Release(new Coordinates("com.example", name, version), name, "0", Instant.EPOCH));
        return assembly;
    }
}
