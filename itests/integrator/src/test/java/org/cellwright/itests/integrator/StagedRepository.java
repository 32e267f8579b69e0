package org.cellwright.itests.integrator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.itests.harness.Build;

/**
 * A local Maven repository that is the user's, seen through symbolic links, but for two groups. Cellwright's holds what this
 * build has made and the BOM lists, and the examples' starts empty. So nothing stale is read, nothing of ours is left
 * behind, and nothing is downloaded twice.
 */
final class StagedRepository implements AutoCloseable {
    private static final Map<String, String> OWN_GROUPS = Map.of("org", "cellwright", "com", "example");

    private final Path folder;
    private final Path users = Build.localRepository();

    StagedRepository(Path folder) throws IOException {
        this.folder = folder;
        link(Path.of(""), OWN_GROUPS.keySet());
        for (Map.Entry<String, String> group : OWN_GROUPS.entrySet()) {
            link(Path.of(group.getKey()), Set.of(group.getValue()));
        }
        Set<String> listed = Pom.bom()
                .managed()
                .map(each -> Pom.text(each, "artifactId"))
                .collect(Collectors.toCollection(HashSet::new));
        listed.addAll(Set.of("cellwright-parent", "cellwright-bom", "cellwright-distribution"));
        for (Pom module : Pom.root()
                .reactor()
                .filter(each -> listed.contains(each.artifactId()))
                .toList()) {
            stage(module);
        }
    }

    Path folder() {
        return folder;
    }

    private static List<Path> folders(Path parent) throws IOException {
        try (Stream<Path> children = Files.list(Files.createDirectories(parent))) {
            return children.filter(Files::isDirectory).map(Path::getFileName).toList();
        }
    }

    private void link(Path level, Set<String> except) throws IOException {
        Path here = Files.createDirectories(folder.resolve(level));
        for (Path name : folders(users.resolve(level))) {
            if (!except.contains(name.toString())) {
                Files.createSymbolicLink(
                        here.resolve(name), users.resolve(level).resolve(name));
            }
        }
    }

    private void stage(Pom module) throws IOException {
        Path home = Files.createDirectories(
                folder.resolve("org/cellwright/" + module.artifactId() + "/" + Build.version()));
        Path target = module.folder().resolve("target");
        String name = module.artifactId() + "-" + Build.version();
        Files.copy(module.folder().resolve("pom.xml"), home.resolve(name + ".pom"));
        switch (module.packaging()) {
            case "", "maven-plugin" -> Files.copy(target.resolve(name + ".jar"), home.resolve(name + ".jar"));
            case "feature" -> Files.copy(target.resolve("feature/feature.xml"), home.resolve(name + "-features.xml"));
            default -> {}
        }
        // Newer than any snapshot in a repository that the user's settings name.
        String now = DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT)
                .withZone(ZoneOffset.UTC)
                .format(Instant.now());
        Files.writeString(home.resolve("maven-metadata-local.xml"), """
                <metadata><versioning>
                  <snapshot><localCopy>true</localCopy></snapshot><lastUpdated>%s</lastUpdated>
                </versioning></metadata>
                """.formatted(now));
    }

    @Override
    public void close() throws IOException {
        unlink(Path.of(""), OWN_GROUPS.keySet());
        for (Map.Entry<String, String> group : OWN_GROUPS.entrySet()) {
            unlink(Path.of(group.getKey()), Set.of(group.getValue()));
        }
    }

    /** What was downloaded into a folder that the user did not have is handed over, for the next build. */
    private void unlink(Path level, Set<String> except) throws IOException {
        for (Path name : folders(folder.resolve(level))) {
            Path ours = folder.resolve(level).resolve(name);
            Path theirs = users.resolve(level).resolve(name);
            if (Files.isSymbolicLink(ours)) {
                Files.delete(ours);
            } else if (!except.contains(name.toString()) && Files.notExists(theirs, LinkOption.NOFOLLOW_LINKS)) {
                Workspace.copy(ours, theirs);
            }
        }
    }
}
