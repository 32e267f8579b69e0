package org.cellwright.itests.deployment;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import org.cellwright.itests.harness.Build;
import org.cellwright.itests.harness.Jar;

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
            Map<String, String> all = new LinkedHashMap<>();
            in.getManifest().getMainAttributes().forEach((name, value) -> all.put(name.toString(), value.toString()));
            all.putAll(headers);
            return new Jar(all, files).bytes();
        }
    }

    /** The bundle {@code com.acme.<family>}, whose driver does what its family's name says. */
    static byte[] faulty(String family) throws IOException {
        String component = """
            <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="acme.%s" init="1">
              <property name="family" value="%1$s"/>
              <service><provide interface="org.cellwright.driver.DeviceDriver"/></service>
              <implementation class="%s"/>
            </scr:component>""".formatted(family, FaultyDriver.class.getName());
        return Jar.component("com.acme." + family, FaultyDriver.class, "org.cellwright.driver", component)
                .bytes();
    }

    static byte[] noBundle() throws IOException {
        return new Jar(Map.of(), Map.of("notes.txt", new byte[] {'a'})).bytes();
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
        return new Jar(
                        Map.of(),
                        Map.of(
                                path + ".jar",
                                driver,
                                path + "-features.xml",
                                features.getBytes(StandardCharsets.UTF_8)))
                .bytes();
    }
}
