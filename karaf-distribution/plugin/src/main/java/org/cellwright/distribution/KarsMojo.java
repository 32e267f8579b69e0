package org.cellwright.distribution;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.inject.Inject;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Cuts small KARs out of one feature repository. Karaf's own goal packs a whole repository, and stamps the time. */
@Mojo(name = "kars", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class KarsMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    @Parameter(defaultValue = "${repositorySystemSession}", readonly = true)
    private RepositorySystemSession session;

    @Parameter(defaultValue = "${project.build.directory}/feature/feature.xml")
    private File featuresFile;

    /** Each KAR's name, and the features whose own bundles it holds. What these depend on must be installed already. */
    @Parameter(required = true)
    private Map<String, String> kars;

    private final RepositorySystem system;
    private final MavenProjectHelper attachments;

    @Inject
    public KarsMojo(RepositorySystem system, MavenProjectHelper attachments) {
        this.system = system;
        this.attachments = attachments;
    }

    @Override
    public void execute() throws MojoFailureException {
        try {
            NodeList all = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(featuresFile)
                    .getElementsByTagName("bundle");
            for (Map.Entry<String, String> kar : kars.entrySet()) {
                List<Element> bundles = new ArrayList<>();
                for (String feature : kar.getValue().strip().split("\\s+", -1)) {
                    bundles.addAll(bundlesOf(feature, all));
                }
                Path file =
                        Path.of(project.getBuild().getDirectory(), kar.getKey() + "-" + project.getVersion() + ".kar");
                write(file, contents(kar.getKey(), bundles));
                attachments.attachArtifact(project, "kar", kar.getKey(), file.toFile());
            }
        } catch (IOException | SAXException | ParserConfigurationException | ArtifactResolutionException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }

    private List<Element> bundlesOf(String feature, NodeList all) throws MojoFailureException {
        List<Element> bundles = IntStream.range(0, all.getLength())
                .mapToObj(i -> (Element) all.item(i))
                .filter(bundle ->
                        ((Element) bundle.getParentNode()).getAttribute("name").equals(feature))
                .toList();
        if (bundles.isEmpty()) {
            throw new MojoFailureException("%s has no feature %s with a bundle".formatted(featuresFile, feature));
        }
        return bundles;
    }

    private Map<String, byte[]> contents(String name, List<Element> bundles)
            throws IOException, ArtifactResolutionException, MojoFailureException {
        Map<String, byte[]> contents = new TreeMap<>();
        contents.put("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\r\n\r\n".getBytes(StandardCharsets.UTF_8));
        StringBuilder listed = new StringBuilder();
        for (Element element : bundles) {
            String url = element.getTextContent().strip();
            String[] parts = url.split("[:/]", -1);
            if (parts.length != 4 || !parts[0].equals("mvn")) {
                throw new MojoFailureException(
                        "Cannot put %s in a KAR; write mvn:GROUP/ARTIFACT/VERSION".formatted(url));
            }
            ArtifactRequest request = new ArtifactRequest(
                    new DefaultArtifact(parts[1], parts[2], "jar", parts[3]),
                    project.getRemoteProjectRepositories(),
                    null);
            contents.put(
                    path(new Coordinates(parts[1], parts[2], parts[3]), ".jar"),
                    Files.readAllBytes(system.resolveArtifact(session, request)
                            .getArtifact()
                            .getFile()
                            .toPath()));
            String level = element.hasAttribute("start-level") ? element.getAttribute("start-level") : "0";
            listed.append("    <bundle start-level='" + level + "'>" + url + "</bundle>\n");
        }
        String features = "<features xmlns='http://karaf.apache.org/xmlns/features/v1.6.0' name='" + name + "-"
                + project.getVersion() + "'>\n" + "  <feature name='" + name + "' version='" + project.getVersion()
                + "'>\n" + listed + "  </feature>\n</features>\n";
        contents.put(
                path(new Coordinates(project.getGroupId(), name, project.getVersion()), "-features.xml"),
                features.getBytes(StandardCharsets.UTF_8));
        return contents;
    }

    private static String path(Coordinates artifact, String ending) {
        return "repository/%s/%2$s/%3$s/%2$s-%3$s%4$s"
                .formatted(artifact.group().replace('.', '/'), artifact.artifact(), artifact.version(), ending);
    }

    private void write(Path file, Map<String, byte[]> contents) throws IOException, MojoFailureException {
        LocalDateTime time = LocalDateTime.ofInstant(Release.timeOf(project), ZoneOffset.UTC);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> content : contents.entrySet()) {
                ZipEntry entry = new ZipEntry(content.getKey());
                entry.setTimeLocal(time);
                zip.putNextEntry(entry);
                zip.write(content.getValue());
            }
        }
    }
}
