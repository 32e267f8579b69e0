package org.cellwright.itests.integrator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cellwright.itests.harness.Build;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class BomIT {
    /** The kit is published for drivers' tests; the other modules of itests/ are our own tests. */
    private static boolean isPublished(Pom module) {
        return !module.packaging().equals("pom")
                && (!module.folder().startsWith(Build.root().resolve("itests"))
                        || module.artifactId().equals("cellwright-driver-kit"));
    }

    private static String coordinates(Element dependency) {
        return Pom.text(dependency, "groupId") + ":" + Pom.text(dependency, "artifactId") + ":"
                + Pom.text(dependency, "version");
    }

    @Test
    void listsEveryPublishedModuleAndNoOther() {
        Set<String> published = Pom.root()
                .reactor()
                .filter(BomIT::isPublished)
                .map(module -> "org.cellwright:" + module.artifactId() + ":${project.version}")
                .collect(Collectors.toSet());

        assertThat(Pom.bom()
                        .managed()
                        .map(BomIT::coordinates)
                        .filter(each -> each.startsWith("org.cellwright:"))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(published);
    }

    @Test
    void hasTheVersionsOfTheLibrariesThatEveryModuleIsBuiltWith() {
        List<String> everywhere = Pom.root()
                .all("dependencies/dependency")
                .filter(library -> !Pom.text(library, "version").isEmpty())
                .map(BomIT::coordinates)
                .toList();

        assertThat(Pom.bom().managed().map(BomIT::coordinates)).containsAll(everywhere);
    }
}
