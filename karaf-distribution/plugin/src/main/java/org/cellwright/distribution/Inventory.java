package org.cellwright.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.distribution.Repository.Project;

/**
 * Finds the libraries in an assembly by opening its jars. A project's dependencies would not tell: Karaf fetches what
 * features name, and bundles embed what they like.
 */
final class Inventory {
    private static final Pattern IN_REPOSITORY =
            Pattern.compile("(?:^system|!/repository)/([^!]+)/([^/!]+)/([^/!]+)/\\2-[^/!]+$");

    private final Repository repository;
    private final Set<String> ownGroups;

    /** @param ownGroups whose jars are searched for copies of indirect dependencies too */
    Inventory(Repository repository, Set<String> ownGroups) {
        this.repository = repository;
        this.ownGroups = ownGroups;
    }

    List<Library> of(Assembly assembly) throws IOException {
        List<Library> libraries = new ArrayList<>();
        for (String name : Assembly.files(assembly.root())) {
            if (Jar.isOne(name)) {
                libraries.add(examine(name, assembly.read(name), Optional.empty()));
            }
        }
        return libraries;
    }

    private Library examine(String location, byte[] content, Optional<Coordinates> container) throws IOException {
        Jar jar = new Jar(location, content);
        Optional<Coordinates> coordinates = named(location, jar);
        if (coordinates.isEmpty() && container.isPresent()) {
            coordinates = dependencyWith(content, container.get());
        }
        List<Library> embedded = new ArrayList<>();
        for (Map.Entry<String, byte[]> nested : jar.nestedJars().entrySet()) {
            embedded.add(examine(location + "!/" + nested.getKey(), nested.getValue(), coordinates));
        }
        for (Map.Entry<Coordinates, List<String>> copy :
                copiedInto(jar, coordinates).entrySet()) {
            embedded.add(new Library(
                    location,
                    Optional.of(copy.getKey()),
                    Optional.empty(),
                    projectOfCopy(copy.getKey(), coordinates),
                    copy.getValue(),
                    List.of()));
        }
        return new Library(
                location,
                coordinates,
                Optional.of(Assembly.sha256(content)),
                project(coordinates, jar),
                jar.legalTexts(),
                embedded);
    }

    private static Optional<Coordinates> named(String location, Jar jar) throws IOException {
        Matcher path = IN_REPOSITORY.matcher(location);
        if (path.find()) {
            return Optional.of(new Coordinates(path.group(1).replace('/', '.'), path.group(2), path.group(3)));
        }
        String file = location.substring(location.lastIndexOf('/') + 1);
        return jar.descriptors().stream()
                .filter(own ->
                        file.startsWith(own.artifact() + "-" + own.version()) || file.equals(own.artifact() + ".jar"))
                .findFirst();
    }

    /** Bundles rename what they embed, and not every jar has a descriptor, but the bytes are a dependency's. */
    private Optional<Coordinates> dependencyWith(byte[] content, Coordinates container) throws IOException {
        for (Map.Entry<Coordinates, Path> candidate :
                repository.dependencies(container, true).entrySet()) {
            if (Files.size(candidate.getValue()) == content.length
                    && Arrays.equals(Files.readAllBytes(candidate.getValue()), content)) {
                return Optional.of(candidate.getKey());
            }
        }
        return Optional.empty();
    }

    /** The libraries whose classes lie among a jar's own, each with the legal texts of its original. */
    private Map<Coordinates, List<String>> copiedInto(Jar jar, Optional<Coordinates> own) throws IOException {
        Map<Coordinates, List<String>> copies = new TreeMap<>(Comparator.comparing(Coordinates::toString));
        jar.descriptors().forEach(copy -> copies.put(copy, List.of()));
        if (own.isEmpty()) {
            return copies;
        }
        if (jar.isMixed()) {
            Set<String> classes = jar.fingerprints();
            boolean ours = ownGroups.contains(own.get().group());
            for (Map.Entry<Coordinates, Path> candidate :
                    repository.dependencies(own.get(), ours).entrySet()) {
                Jar original = new Jar(candidate.getValue().toString(), Files.readAllBytes(candidate.getValue()));
                if (!Collections.disjoint(classes, original.fingerprints())) {
                    copies.put(candidate.getKey(), original.legalTexts());
                }
            }
        }
        copies.remove(own.get());
        return copies;
    }

    /** A module that is published only inside a sibling's jar has no POM to ask, and is under that jar's licence. */
    private Project projectOfCopy(Coordinates copy, Optional<Coordinates> container) throws IOException {
        Project project = repository.project(copy);
        Optional<Coordinates> sibling = container.filter(
                jar -> jar.group().equals(copy.group()) && jar.version().equals(copy.version()));
        return project.licences().isEmpty() && sibling.isPresent()
                ? new Project(
                        project.name(),
                        project.url(),
                        repository.project(sibling.get()).licences())
                : project;
    }

    private Project project(Optional<Coordinates> coordinates, Jar jar) throws IOException {
        Project project = coordinates.isPresent() ? repository.project(coordinates.get()) : Project.UNKNOWN;
        Optional<String> declared = jar.header("Bundle-License");
        return project.licences().isEmpty() && declared.isPresent()
                ? new Project(project.name(), project.url(), List.of(new Licence(declared.get(), "")))
                : project;
    }
}
