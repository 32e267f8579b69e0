package org.cellwright.baseline;

import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What an exported package promises.
 *
 * @param types each public type's declaration, and one line for each fact about it
 */
record PackageApi(String name, String version, SortedMap<String, SortedSet<String>> types) {
    private static final String INDENT = "    ";

    static PackageApi parse(String text) {
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        String[] head = lines.get(0).split(" ", -1);
        SortedMap<String, SortedSet<String>> types = new TreeMap<>();
        SortedSet<String> facts = new TreeSet<>();
        for (String line : lines.subList(1, lines.size())) {
            if (line.startsWith(INDENT)) {
                facts.add(line.strip());
            } else {
                facts = new TreeSet<>();
                types.put(line, facts);
            }
        }
        return new PackageApi(head[1], head[2], types);
    }

    String text() {
        StringBuilder text = new StringBuilder("package " + name + " " + version + "\n");
        types.forEach((type, facts) -> {
            text.append('\n').append(type).append('\n');
            facts.forEach(fact -> text.append(INDENT).append(fact).append('\n'));
        });
        return text.toString();
    }
}
