package org.cellwright.distribution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What Maven knows of an artifact. */
interface Repository {
    /** What a POM says of its project; empty texts where it says nothing. */
    record Project(String name, String url, List<Licence> licences) {
        static final Project UNKNOWN = new Project("", "", List.of());
    }

    Project project(Coordinates artifact) throws IOException;

    /** The jars that an artifact was compiled against, and those that they need if {@code transitive}. */
    Map<Coordinates, Path> dependencies(Coordinates artifact, boolean transitive) throws IOException;
}
