package org.cellwright.itests.integrator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.cellwright.itests.harness.Build;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A module's POM as it is written. */
record Pom(Path folder, Element project) {
    static Pom of(Path folder) {
        try {
            return new Pom(
                    folder,
                    DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(folder.resolve("pom.xml").toFile())
                            .getDocumentElement());
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError("Cannot read the POM in " + folder, e);
        }
    }

    static Pom root() {
        return of(Build.root());
    }

    static Pom bom() {
        return of(Build.root().resolve("bom"));
    }

    /** Empty if there is no such child. */
    static String text(Element parent, String child) {
        return children(parent, child).map(Element::getTextContent).findAny().orElse("");
    }

    private static Stream<Element> children(Element parent, String name) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(node -> node.getNodeName().equals(name))
                .map(Element.class::cast);
    }

    String artifactId() {
        return text(project, "artifactId");
    }

    String packaging() {
        return text(project, "packaging");
    }

    Stream<Element> all(String path) {
        Stream<Element> found = Stream.of(project);
        for (String name : path.split("/", -1)) {
            found = found.flatMap(parent -> children(parent, name));
        }
        return found;
    }

    Stream<Element> managed() {
        return all("dependencyManagement/dependencies/dependency");
    }

    /** This module and all below it. */
    Stream<Pom> reactor() {
        return Stream.concat(
                Stream.of(this),
                all("modules/module")
                        .flatMap(module ->
                                of(folder.resolve(module.getTextContent())).reactor()));
    }
}
