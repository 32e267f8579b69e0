package org.cellwright.itests.harness;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** A jar that a test makes, to drop into {@code deploy/}. */
public record Jar(Map<String, String> headers, Map<String, byte[]> files) {
    /** A bundle of a class with its nested classes, and the description of it as a component. */
    public static Jar component(String symbolicName, Class<?> type, String imports, String description)
            throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Class<?> member : type.getNestMembers()) {
            String file = member.getName().replace('.', '/') + ".class";
            try (InputStream in = requireNonNull(member.getResourceAsStream("/" + file))) {
                files.put(file, in.readAllBytes());
            }
        }
        files.put("component.xml", description.getBytes(StandardCharsets.UTF_8));
        return new Jar(
                Map.of(
                        "Bundle-ManifestVersion", "2",
                        "Bundle-SymbolicName", symbolicName,
                        "Bundle-Version", "1.0.0",
                        "Import-Package", imports,
                        "Service-Component", "component.xml"),
                files);
    }

    public byte[] bytes() throws IOException {
        Manifest manifest = new Manifest();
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
