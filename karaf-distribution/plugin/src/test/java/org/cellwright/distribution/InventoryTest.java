package org.cellwright.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InventoryTest {
    private static final String BUNDLE = "system/com/example/driver/1.0/driver-1.0.jar";
    private static final Coordinates CODEC = new Coordinates("org.codec", "codec", "3.1");

    @TempDir
    Path folder;

    private final Map<Coordinates, Path> dependencies = new LinkedHashMap<>();
    private final Repository repository = new Repository() {
        @Override
        public Project project(Coordinates artifact) {
            return artifact.equals(CODEC)
                    ? new Project("Codec", "", List.of(new Licence("The MIT License", "")))
                    : Project.UNKNOWN;
        }

        @Override
        public Map<Coordinates, Path> dependencies(Coordinates artifact, boolean transitive) {
            return dependencies;
        }
    };

    @Test
    void aRenamedJarInsideABundleIsKnownByItsBytes() throws IOException {
        byte[] codec = dependency(CODEC, Map.of("org/codec/A.class", bytes("a")));
        Library embedded = inventory(jar(Map.of("lib/renamed.jar", codec)))
                .get(0)
                .embedded()
                .get(0);
        assertThat(embedded.coordinates()).contains(CODEC);
        assertThat(embedded.location()).isEqualTo(BUNDLE + "!/lib/renamed.jar");
        assertThat(embedded.project().licences().get(0).spdx()).contains("MIT");
    }

    @Test
    void copiedClassesAreTracedToTheirLibraryWhoseNoticeComesAlong() throws IOException {
        dependency(CODEC, Map.of("org/codec/A.class", bytes("a"), "META-INF/NOTICE", bytes("Made by Codec")));
        dependency(new Coordinates("org.codec", "older", "1"), Map.of("org/codec/A.class", bytes("other")));
        List<Library> libraries =
                inventory(jar(Map.of("com/example/B.class", bytes("b"), "org/codec/A.class", bytes("a"))));
        assertThat(libraries.get(0).embedded()).extracting(Library::name).containsExactly("org.codec:codec:3.1");
        assertThat(notices(libraries)).contains("The MIT License", "Made by Codec");
    }

    @Test
    void aModuleThatExistsOnlyInsideItsSiblingHasThatLicence() throws IOException {
        byte[] codec = dependency(
                CODEC,
                Map.of(
                        "META-INF/maven/org.codec/inner/pom.properties",
                                bytes("groupId=org.codec\nartifactId=inner\nversion=3.1"),
                        "META-INF/maven/org.other/inner/pom.properties",
                                bytes("groupId=org.other\nartifactId=inner\nversion=3.1")));

        assertThat(inventory(jar(Map.of("lib/renamed.jar", codec)))
                        .get(0)
                        .embedded()
                        .get(0)
                        .embedded())
                .extracting(library ->
                        library.name() + " " + library.project().licences().size())
                .containsExactly("org.codec:inner:3.1 1", "org.other:inner:3.1 0");
    }

    @Test
    void aJarThatNobodyKnowsIsListedAndGivenNoLicence() throws IOException {
        List<Library> libraries = inventory(jar(Map.of("lib/secret.jar", jar(Map.of("A.class", bytes("a"))))));
        assertThat(notices(libraries)).containsSubsequence("\nsecret.jar\n", "none declared");
    }

    @Test
    void aDamagedJarIsNamed() {
        assertThatThrownBy(() -> inventory(bytes("not a zip"))).hasMessage(BUNDLE + " is not a readable jar");
    }

    private static String notices(List<Library> libraries) {
        return new String(
                Notices.of(new Release(CODEC, "Station", "1", Instant.EPOCH), libraries), StandardCharsets.UTF_8);
    }

    private List<Library> inventory(byte[] bundle) throws IOException {
        Assembly assembly = new Assembly(folder.resolve("assembly"));
        assembly.write(BUNDLE, bundle);
        return new Inventory(repository, Set.of()).of(assembly);
    }

    private byte[] dependency(Coordinates coordinates, Map<String, byte[]> entries) throws IOException {
        byte[] jar = jar(entries);
        dependencies.put(coordinates, Files.write(folder.resolve(coordinates.artifact()), jar));
        return jar;
    }

    private static byte[] jar(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
