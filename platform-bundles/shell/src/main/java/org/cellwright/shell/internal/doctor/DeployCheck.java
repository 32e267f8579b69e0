package org.cellwright.shell.internal.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.cellwright.api.health.Finding;
import org.cellwright.api.health.HealthCheck;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** Files in {@code deploy/} that have brought no bundle. Karaf passes over most of them without a word. */
record DeployCheck(Path folder, List<BundleReport> bundles) implements HealthCheck {
    @Override
    public List<Finding> findings() {
        return Folders.filesIn(folder).stream()
                .flatMap(file -> check(file).stream())
                .toList();
    }

    private Optional<Finding> check(Path file) {
        String name = Folders.nameOf(file);
        String subject = "deploy/" + name;
        if (name.matches("(?i)cellwright[.].*[.]cfg")) {
            return Optional.of(Finding.error(subject, "configuration does not belong here", "move it to etc/"));
        } else if (name.matches("(?i)README.*|.*[.](xml|cfg|config|json)")) {
            return Optional.empty();
        } else if (!name.matches(".*[.](jar|kar)")) {
            return Optional.of(Finding.warning(
                    subject,
                    "it is not installed, since its name ends in neither .jar nor .kar",
                    "rename or remove it"));
        } else if (!Files.isReadable(file)) {
            return Optional.of(Finding.error(subject, "it cannot be read", "let the server's user read it"));
        }
        try (JarFile archive = new JarFile(file.toFile(), false)) {
            return name.endsWith(".jar") ? checkJar(subject, archive.getManifest()) : checkKar(subject, archive);
        } catch (IOException | IllegalArgumentException damaged) {
            return Optional.of(Finding.error(
                    subject, "it is damaged or only half copied (" + damaged.getMessage() + ")", "copy it again"));
        }
    }

    private Optional<Finding> checkJar(String subject, @Nullable Manifest manifest) {
        if (manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
            return Optional.of(Finding.error(
                    subject,
                    "it is no OSGi bundle: its manifest has no Bundle-SymbolicName",
                    "build it with bnd, as the driver archetype does, or remove it"));
        }
        return absent(manifest.getMainAttributes())
                .map(bundle -> Finding.error(
                        subject,
                        "its bundle " + bundle + " has not been installed",
                        "log:display says why; copy the file again to retry"));
    }

    /** A KAR may carry more than its features install, but not a driver. */
    private Optional<Finding> checkKar(String subject, JarFile archive) throws IOException {
        for (ZipEntry entry : Collections.list(archive.entries())) {
            if (entry.getName().endsWith(".jar")) {
                try (JarInputStream jar = new JarInputStream(archive.getInputStream(entry), false)) {
                    Optional<String> driver = Optional.ofNullable(jar.getManifest())
                            .map(Manifest::getMainAttributes)
                            .filter(headers -> Bundles.isDriver(headers::getValue))
                            .flatMap(this::absent);
                    if (driver.isPresent()) {
                        return Optional.of(Finding.error(
                                subject,
                                "its driver " + driver.get() + " has not been installed",
                                "feature:install with the name of its feature, from feature:list, says why"));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> absent(Attributes headers) {
        String name = Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
                .replaceFirst(";.*", "")
                .strip();
        String version =
                Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)).toString();
        return bundles.stream()
                        .anyMatch(bundle ->
                                bundle.name().equals(name) && bundle.version().equals(version))
                ? Optional.empty()
                : Optional.of(name + " " + version);
    }
}
