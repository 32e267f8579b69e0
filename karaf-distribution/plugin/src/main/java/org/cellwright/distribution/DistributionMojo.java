package org.cellwright.distribution;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.model.io.ModelReader;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;

/** Finishes what Karaf has assembled in target/assembly, and packs it. */
@Mojo(name = "distribution", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class DistributionMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    @Parameter(defaultValue = "${plugin}", readonly = true)
    private PluginDescriptor plugin;

    @Parameter(defaultValue = "${repositorySystemSession}", readonly = true)
    private RepositorySystemSession session;

    /** Whether a zip is made beside the tar.gz. */
    @Parameter(property = "archiveZip", defaultValue = "true")
    private boolean archiveZip;

    private final MavenProjectHelper attachments;
    private final RepositorySystem system;
    private final ModelReader reader;

    @Inject
    public DistributionMojo(MavenProjectHelper attachments, RepositorySystem system, ModelReader reader) {
        this.system = system;
        this.reader = reader;
        this.attachments = attachments;
    }

    @Override
    public void execute() throws MojoFailureException {
        if (project.getPackaging().equals("pom")) { // The parent, or one of a vendor's own.
            return;
        }
        Path target = Path.of(project.getBuild().getDirectory());
        Assembly assembly = new Assembly(target.resolve("assembly"));
        if (!Files.isDirectory(assembly.root())) {
            throw new MojoFailureException("A distribution needs <packaging>karaf-assembly</packaging>.");
        }
        Release release = new Release(
                new Coordinates(project.getGroupId(), project.getArtifactId(), project.getVersion()),
                project.getName(),
                plugin.getVersion(),
                Release.timeOf(project));
        try {
            addCommonFiles(assembly);
            assembly.overlay(target.resolve("distribution"));
            Path sources = project.getBasedir().toPath().resolve("src/main");
            assembly.overlay(sources.resolve("distribution"));
            assembly.edit(sources.resolve("edits"));
            assembly.brand(release);
            describe(assembly, release);
            assembly.seal(release);
            pack(new Archives(assembly, project.getBuild().getFinalName(), release.time()), target);
        } catch (IOException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }

    private void addCommonFiles(Assembly assembly) throws IOException {
        try (FileSystem jar =
                FileSystems.newFileSystem(plugin.getPluginArtifact().getFile().toPath())) {
            assembly.overlay(jar.getPath("/common"));
            assembly.edit(jar.getPath("/edits"));
        }
    }

    private void pack(Archives archives, Path target) throws IOException {
        Path tar = target.resolve(archives.top() + ".tar.gz");
        Path part = target.resolve(archives.top() + ".part");
        archives.writeTarGz(part);
        Files.move(part, tar, StandardCopyOption.ATOMIC_MOVE);
        project.setArtifact(artifact("tar.gz", tar.toFile()));
        Path zip = target.resolve(archives.top() + ".zip");
        Files.deleteIfExists(zip);
        if (archiveZip) {
            archives.writeZip(zip);
            attachments.attachArtifact(project, "zip", zip.toFile());
        }
        getLog().info("Packed " + tar);
    }

    private Artifact artifact(String type, File file) {
        Artifact artifact = new DefaultArtifact(
                project.getGroupId(),
                project.getArtifactId(),
                project.getVersion(),
                null,
                type,
                null,
                new DefaultArtifactHandler(type));
        artifact.setFile(file);
        artifact.setResolved(true);
        return artifact;
    }

    private void describe(Assembly assembly, Release release) throws IOException {
        Set<String> ownGroups = Set.copyOf(List.of(plugin.getGroupId(), project.getGroupId()));
        Repository repository = new MavenRepository(system, session, project.getRemoteProjectRepositories(), reader);
        List<Library> libraries = new Inventory(repository, ownGroups).of(assembly);
        libraries.stream()
                .flatMap(Library::withEmbedded)
                .filter(library -> library.project().licences().isEmpty())
                .filter(library -> library.coordinates()
                        .filter(known -> ownGroups.contains(known.group()))
                        .isEmpty())
                .forEach(library ->
                        getLog().warn("%s (%s) declares no licence".formatted(library.name(), library.location())));
        assembly.write(Sbom.FILE, Sbom.of(release, libraries));
        assembly.write(Notices.FILE, Notices.of(release, libraries));
        attachments.attachArtifact(
                project, "json", "cyclonedx", assembly.root().resolve(Sbom.FILE).toFile());
    }
}
