package org.cellwright.shell.internal.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.framework.BundleContext;

/** Where an installation keeps what. */
record Folders(Path base, Path etc, Path data, Path system) {
    static Folders of(BundleContext context) {
        Function<String, Path> folder = name -> Path.of(Objects.toString(context.getProperty(name), "."));
        return new Folders(
                folder.apply("karaf.base"),
                folder.apply("karaf.etc"),
                folder.apply("karaf.data"),
                folder.apply("karaf.home").resolve("system"));
    }

    Path deploy() {
        return base.resolve("deploy");
    }

    /** The cure for a missing feature, whose main bundle has the same name. */
    String howToInstall(String feature) {
        return Files.isDirectory(system.resolve("org/cellwright").resolve(feature))
                ? "feature:install " + feature
                : "this distribution does not carry " + feature + "; put its jar or KAR into deploy/";
    }

    /** The files in a folder that are not hidden, sorted; none if the folder does not exist. */
    static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(
                            file -> !Files.isDirectory(file) && !nameOf(file).startsWith("."))
                    .sorted()
                    .toList();
        } catch (NoSuchFileException absent) {
            return List.of();
        } catch (IOException e) {
            throw new CellwrightException(Reason.STORAGE, folder + " cannot be read; let the server's user read it");
        }
    }

    static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
