package org.cellwright.distribution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.io.ModelReader;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.jspecify.annotations.Nullable;

/** The repositories of the running build, its own modules included. */
final class MavenRepository implements Repository {
    private static final List<Exclusion> EVERYTHING = List.of(new Exclusion("*", "*", "*", "*"));

    private final RepositorySystem system;
    private final RepositorySystemSession session;
    private final List<RemoteRepository> remotes;
    private final ModelReader reader;
    private final Map<Coordinates, Project> projects = new HashMap<>();
    private final Map<String, Map<Coordinates, Path>> dependencies = new HashMap<>();

    MavenRepository(
            RepositorySystem system,
            RepositorySystemSession session,
            List<RemoteRepository> remotes,
            ModelReader reader) {
        this.system = system;
        this.session = session;
        this.remotes = remotes;
        this.reader = reader;
    }

    @Override
    public Project project(Coordinates artifact) throws IOException {
        Project known = projects.get(artifact);
        if (known == null) {
            known = readProject(artifact);
            projects.put(artifact, known);
        }
        return known;
    }

    @Override
    public Map<Coordinates, Path> dependencies(Coordinates artifact, boolean transitive) throws IOException {
        String key = artifact + " " + transitive;
        Map<Coordinates, Path> known = dependencies.get(key);
        if (known == null) {
            try {
                known = resolve(artifact, transitive);
            } catch (RepositoryException e) {
                throw new IOException("Cannot tell what %s embeds: %s".formatted(artifact, e.getMessage()), e);
            }
            dependencies.put(key, known);
        }
        return known;
    }

    private Project readProject(Coordinates artifact) throws IOException {
        Model model;
        try {
            model = reader.read(
                    system.resolveArtifact(session, new ArtifactRequest(pom(artifact), remotes, null))
                            .getArtifact()
                            .getFile(),
                    Map.of(ModelReader.IS_STRICT, false));
        } catch (ArtifactResolutionException e) {
            // A jar may have been published without a POM, but a repository that is down must not change the result.
            if (e.getResult().getExceptions().stream().allMatch(ArtifactNotFoundException.class::isInstance)) {
                return Project.UNKNOWN;
            }
            throw new IOException("Cannot read the licence of %s: %s".formatted(artifact, e.getMessage()), e);
        }
        List<Licence> licences = model.getLicenses().stream()
                .map(licence -> new Licence(
                        plain(Objects.requireNonNullElse(licence.getName(), licence.getUrl())),
                        plain(licence.getUrl())))
                .filter(licence -> !licence.name().isEmpty())
                .toList();
        Parent parent = model.getParent();
        if (licences.isEmpty() && parent != null) {
            licences = project(new Coordinates(parent.getGroupId(), parent.getArtifactId(), parent.getVersion()))
                    .licences();
        }
        return new Project(plain(model.getName()), plain(model.getUrl()), licences);
    }

    private Map<Coordinates, Path> resolve(Coordinates artifact, boolean transitive) throws RepositoryException {
        ArtifactDescriptorResult descriptor =
                system.readArtifactDescriptor(session, new ArtifactDescriptorRequest(pom(artifact), remotes, null));
        List<Dependency> direct = descriptor.getDependencies().stream()
                .filter(dependency -> Set.of("compile", "runtime", "provided").contains(dependency.getScope()))
                .filter(dependency -> dependency.getArtifact().getExtension().equals("jar"))
                // Named only to order a build, and often never published.
                .filter(dependency -> !dependency.getArtifact().getArtifactId().endsWith("-maven-plugin"))
                .map(dependency -> transitive ? dependency : dependency.setExclusions(EVERYTHING))
                .toList();
        CollectRequest request = new CollectRequest(direct, descriptor.getManagedDependencies(), remotes);
        request.setRootArtifact(pom(artifact));
        Map<Coordinates, Path> jars = new LinkedHashMap<>();
        for (ArtifactResult result : published(request)) {
            Artifact found = result.getArtifact();
            if (found.getExtension().equals("jar") && found.getFile().isFile()) {
                jars.putIfAbsent(
                        new Coordinates(found.getGroupId(), found.getArtifactId(), found.getBaseVersion()),
                        found.getFile().toPath());
            }
        }
        return jars;
    }

    private List<ArtifactResult> published(CollectRequest request) throws DependencyResolutionException {
        try {
            return system.resolveDependencies(session, new DependencyRequest(request, null))
                    .getArtifactResults();
        } catch (DependencyResolutionException e) {
            List<ArtifactResult> results = e.getResult().getArtifactResults();
            if (!e.getResult().getCollectExceptions().isEmpty()
                    || !results.stream().allMatch(result -> result.isResolved() || result.isMissing())) {
                throw e;
            }
            return results.stream().filter(ArtifactResult::isResolved).toList();
        }
    }

    private static Artifact pom(Coordinates artifact) {
        return new DefaultArtifact(artifact.group(), artifact.artifact(), "pom", artifact.version());
    }

    /** A POM's text on one line, or nothing if it is missing or has a placeholder. */
    private static String plain(@Nullable String text) {
        return text == null || text.contains("${") ? "" : text.strip().replaceAll("\\s+", " ");
    }
}
