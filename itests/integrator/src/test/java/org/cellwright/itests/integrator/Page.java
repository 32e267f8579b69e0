package org.cellwright.itests.integrator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellwright.itests.harness.Build;

/** A tutorial in docs/, as its fenced blocks. */
record Page(List<Block> blocks) {
    private static final Pattern PART =
            Pattern.compile("^## ([^\n]+)$|^```(\\w*)\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);

    record Block(String section, String language, String text) {
        /** An excerpt of a file, and not something to do. */
        boolean isExcerpt() {
            return language.equals("java") || language.equals("xml");
        }
    }

    static Page read(String name) throws IOException {
        List<Block> blocks = new ArrayList<>();
        String section = "";
        Matcher part =
                PART.matcher(Files.readString(Build.root().resolve("docs").resolve(name)));
        while (part.find()) {
            if (part.group(1) != null) {
                section = part.group(1);
            } else {
                blocks.add(new Block(section, part.group(2), part.group(3)));
            }
        }
        return new Page(blocks);
    }

    List<Block> steps(String section) {
        List<Block> steps = blocks.stream()
                .filter(block -> block.section().equals(section) && !block.isExcerpt())
                .toList();
        assertThat(steps).as(section).isNotEmpty();
        return steps;
    }

    List<String> sectionsWithSteps() {
        return blocks.stream()
                .filter(block -> !block.isExcerpt())
                .map(Block::section)
                .distinct()
                .toList();
    }

    List<String> excerpts() {
        return blocks.stream().filter(Block::isExcerpt).map(Block::text).toList();
    }

    /** The arguments of a section's only step, which is a call of Maven. */
    List<String> mavenArguments(String section) {
        List<Block> steps = steps(section);
        assertThat(steps).singleElement().extracting(Block::text).asString().startsWith("mvn ");
        return Stream.of(steps.get(0).text().split("[\\s\\\\]+")).skip(1).toList();
    }
}
