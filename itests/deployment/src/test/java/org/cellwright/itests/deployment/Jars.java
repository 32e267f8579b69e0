package org.cellwright.itests.deployment;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.cellwright.itests.harness.Build;
import org.cellwright.itests.harness.Station;

/** Makes the files that integrators drop into {@code deploy/}, sound and broken. */
final class Jars {
    private Jars() {}

    /** A bundle of the distribution, such as {@code driver-mt2}. */
    static byte[] shipped(String name) throws IOException {
        String artifact = "cellwright-" + name;
        return Files.readAllBytes(Build.assembly()
                .resolve("system/org/cellwright/%s/%s/%1$s-%2$s.jar".formatted(artifact, Build.version())));
    }

    static String header(byte[] jar, String name) throws IOException {
        try (JarInputStream in = new JarInputStream(new ByteArrayInputStream(jar))) {
            return in.getManifest().getMainAttributes().getValue(name);
        }
    }

    static byte[] withHeaders(byte[] jar, Map<String, String> headers) throws IOException {
        try (JarInputStream in = new JarInputStream(new ByteArrayInputStream(jar))) {
            Map<String, byte[]> files = new LinkedHashMap<>();
            for (JarEntry entry = in.getNextJarEntry(); entry != null; entry = in.getNextJarEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
            return pack(in.getManifest(), headers, files);
        }
    }

    /** The bundle {@code com.acme.<family>}, whose driver does what its family's name says. */
    static byte[] faulty(String family) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Class<?> type : FaultyDriver.class.getNestMembers()) {
            String file = type.getName().replace('.', '/') + ".class";
            try (InputStream in = requireNonNull(type.getResourceAsStream("/" + file))) {
                files.put(file, in.readAllBytes());
            }
        }
        files.put("driver.xml", """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="acme.%s" init="1">
                  <property name="family" value="%1$s"/>
                  <service><provide interface="org.cellwright.driver.DeviceDriver"/></service>
                  <implementation class="%s"/>
                </scr:component>""".formatted(family, FaultyDriver.class.getName())
                .getBytes(StandardCharsets.UTF_8));
        return pack(
                new Manifest(),
                Map.of(
                        "Bundle-ManifestVersion", "2",
                        "Bundle-SymbolicName", "com.acme." + family,
                        "Bundle-Version", "1.0.0",
                        "Import-Package", "org.cellwright.driver",
                        "Service-Component", "driver.xml"),
                files);
    }

    static byte[] noBundle() throws IOException {
        return pack(new Manifest(), Map.of(), Map.of("notes.txt", new byte[] {'a'}));
    }

    /** A KAR with one feature, for a driver's jar. */
    static byte[] kar(String name, byte[] driver) throws IOException {
        String features = """
                <features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="%s">
                  <feature name="%1$s" version="1">
                    <feature>cellwright-driver-support</feature>
                    <bundle>mvn:com.acme/%1$s/1</bundle>
                  </feature>
                </features>""".formatted(name);
        String path = "repository/com/acme/%s/1/%1$s-1".formatted(name);
        return pack(
                new Manifest(),
                Map.of(),
                Map.of(path + ".jar", driver, path + "-features.xml", features.getBytes(StandardCharsets.UTF_8)));
    }

    /** Makes a file appear in {@code deploy/} all at once. */
    static void drop(Station station, String name, byte[] content) throws IOException {
        Files.move(
                Files.write(station.file("dropping"), content),
                station.file("deploy/" + name),
                StandardCopyOption.ATOMIC_MOVE);
    }

    private static byte[] pack(Manifest manifest, Map<String, String> headers, Map<String, byte[]> files)
            throws IOException {
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new JarEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
