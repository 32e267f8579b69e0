package org.cellwright.distribution;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Writes the list of libraries with their licences, followed by each legal text that they carry, once. */
final class Notices {
    static final String FILE = "THIRD-PARTY-NOTICES.txt";

    private static final String RULE = "=".repeat(100);

    private Notices() {}

    static byte[] of(Release release, List<Library> libraries) {
        StringBuilder page = new StringBuilder(
                """
                %s %s contains the software below. Each licence is named as its project declares it.
                The numbered texts at the end are the licence and notice files that the jars carry.
                """.formatted(release.name(), release.coordinates().version()));
        List<String> texts = new ArrayList<>();
        Map<String, Integer> numbers = new HashMap<>();
        for (Library library : libraries.stream().flatMap(Library::withEmbedded).toList()) {
            page.append('\n').append(library.name()).append('\n');
            line(
                    page,
                    "Project",
                    library.project().name() + " " + library.project().url());
            line(page, library.sha256().isPresent() ? "File" : "Part of", library.location());
            for (Licence licence : library.project().licences()) {
                line(page, "Licence", licence.name() + " " + licence.url());
            }
            if (library.project().licences().isEmpty()) {
                line(page, "Licence", "none declared");
            }
            Set<Integer> carried = new TreeSet<>();
            for (String text : library.texts()) {
                String words = text.replaceAll("\\s+", " ");
                if (numbers.putIfAbsent(words, texts.size() + 1) == null) {
                    texts.add(text);
                }
                carried.add(numbers.get(words));
            }
            line(page, "Texts", carried.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
        for (int i = 0; i < texts.size(); i++) {
            page.append(String.join("\n", "", RULE, "Text " + (i + 1), RULE, "", texts.get(i), ""));
        }
        return page.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void line(StringBuilder page, String label, String value) {
        if (!value.isBlank()) {
            page.append("  %-9s%s".formatted(label + ":", value.strip())).append('\n');
        }
    }
}
