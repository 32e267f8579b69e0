package org.cellwright.distribution;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** What a jar tells of where its contents come from. */
final class Jar {
    private static final Pattern LEGAL = Pattern.compile(
            "(?i)((.*/)?([^/]*-)?(licen[cs]e|notice|copying)[^/]*|META-INF/licenses/.*|about\\.html)(?<!\\.class|\\.java|/)");
    private static final Pattern DESCRIPTOR = Pattern.compile("META-INF/maven/[^/]+/[^/]+/pom\\.properties");

    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;

    Jar(String name, byte[] content) throws IOException {
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (IOException e) {
            throw new IOException(name + " is not a readable jar", e);
        }
        entries = Collections.list(zip.getEntries());
        entries.sort(Comparator.comparing(ZipArchiveEntry::getName));
    }

    static boolean isOne(String name) {
        return name.endsWith(".jar") || name.endsWith(".kar") || name.endsWith(".war");
    }

    Map<String, byte[]> nestedJars() throws IOException {
        return read(Jar::isOne);
    }

    /** The artifacts whose Maven descriptors it holds: its own, and some of those that were merged into it. */
    List<Coordinates> descriptors() throws IOException {
        List<Coordinates> found = new ArrayList<>();
        for (byte[] content : read(DESCRIPTOR.asMatchPredicate()).values()) {
            Properties pom = new Properties();
            pom.load(new ByteArrayInputStream(content));
            if (pom.keySet().containsAll(Set.of("groupId", "artifactId", "version"))) {
                found.add(new Coordinates(
                        pom.getProperty("groupId"), pom.getProperty("artifactId"), pom.getProperty("version")));
            }
        }
        return found;
    }

    List<String> legalTexts() throws IOException {
        return read(LEGAL.asMatchPredicate()).values().stream().map(Jar::text).toList();
    }

    Optional<String> header(String name) throws IOException {
        byte[] manifest = read(JarFile.MANIFEST_NAME::equals).get(JarFile.MANIFEST_NAME);
        return manifest == null
                ? Optional.empty()
                : Optional.ofNullable(new Manifest(new ByteArrayInputStream(manifest))
                        .getMainAttributes()
                        .getValue(name));
    }

    /** Whether its classes come from more than one house, such as org.ops4j and org.slf4j. */
    boolean isMixed() {
        return classes()
                        .map(entry -> entry.getName().replaceFirst("^([^/]+/([^/]+/)?).*", "$1"))
                        .distinct()
                        .count()
                > 1;
    }

    /** The name and checksum of each class. */
    Set<String> fingerprints() {
        return classes().map(entry -> entry.getName() + " " + entry.getCrc()).collect(Collectors.toSet());
    }

    private Stream<ZipArchiveEntry> classes() {
        return entries.stream().filter(entry -> {
            String name = entry.getName();
            return name.endsWith(".class") && !name.endsWith("-info.class") && !name.startsWith("META-INF/");
        });
    }

    private Map<String, byte[]> read(Predicate<String> wanted) throws IOException {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        for (ZipArchiveEntry entry : entries) {
            if (wanted.test(entry.getName())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    contents.put(entry.getName(), in.readAllBytes());
                }
            }
        }
        return contents;
    }

    private static String text(byte[] content) {
        String text;
        try {
            text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString();
        } catch (CharacterCodingException older) {
            text = new String(content, StandardCharsets.ISO_8859_1);
        }
        return text.lines()
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"))
                .strip();
    }
}
