package org.cellwright.baseline;

import java.lang.module.ModuleDescriptor.Version;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;

/** Judges today's packages against the released ones. Whatever was built against a release must go on working. */
final class Compatibility {
    static final String PROVIDER = "@ProviderType";
    static final String PARAMETERS = "type parameters ";
    static final String SUPERTYPE = "is a ";

    /** Facts that take something away from a type's users. */
    private static final Set<String> RESTRICTIONS = Set.of(PROVIDER, "final", "sealed", "abstract");

    private Compatibility() {}

    /** One sentence for each thing that is wrong. */
    static List<String> problems(Collection<PackageApi> released, Collection<PackageApi> current) {
        List<String> problems = new ArrayList<>();
        for (PackageApi old : released) {
            current.stream()
                    .filter(now -> now.name().equals(old.name()))
                    .findAny()
                    .map(now -> problems(old, now))
                    .orElse(List.of("the package is no longer exported"))
                    .forEach(problem -> problems.add(old.name() + ": " + problem));
        }
        return problems;
    }

    private static List<String> problems(PackageApi old, PackageApi now) {
        List<String> problems = new ArrayList<>();
        old.types().forEach((type, facts) -> {
            Set<String> current = now.types().get(type);
            if (current == null) {
                problems.add(type + " is gone");
            } else {
                breaks(facts, current).forEach(problem -> problems.add(type + " " + problem));
            }
        });
        String[] parts = old.version().split("\\.", -1);
        String nextMinor = parts[0] + "." + (Integer.parseInt(parts[1]) + 1) + ".0";
        if (!now.version().startsWith(parts[0] + ".") || isBefore(now.version(), old.version())) {
            problems.add(
                    "bundles built against %s do not resolve with version %s".formatted(old.version(), now.version()));
        } else if (problems.isEmpty() && !now.types().equals(old.types()) && isBefore(now.version(), nextMinor)) {
            problems.add("it has grown (%s), so its package-info.java needs @Version(\"%s\")"
                    .formatted(firstDifference(old, now), nextMinor));
        }
        return problems;
    }

    private static List<String> breaks(Set<String> old, Set<String> now) {
        List<String> breaks = new ArrayList<>();
        for (String fact : old) {
            boolean relaxed = RESTRICTIONS.contains(fact) || now.contains(fact.replaceFirst("^(abstract|final) ", ""));
            if (!now.contains(fact) && !relaxed) {
                breaks.add("has lost or changed: " + fact);
            }
        }
        boolean othersImplement = Collections.disjoint(old, Set.of(PROVIDER, "final", "sealed"));
        for (String fact : now) {
            if (old.contains(fact)) {
                continue;
            }
            if (RESTRICTIONS.contains(fact) || fact.startsWith(PARAMETERS)) {
                breaks.add("has become: " + fact);
            } else if (othersImplement && (fact.startsWith("abstract ") || isForeignSupertype(fact))) {
                breaks.add("is implemented by others, who lack: " + fact);
            }
        }
        return breaks;
    }

    /** The abstract methods of our own supertypes are facts by themselves; those of the JDK's are not. */
    private static boolean isForeignSupertype(String fact) {
        return fact.matches(SUPERTYPE + "(java\\..*|Runnable|AutoCloseable|(Comparable|Iterable)<.*)");
    }

    private static String firstDifference(PackageApi old, PackageApi now) {
        for (Map.Entry<String, SortedSet<String>> type : now.types().entrySet()) {
            Set<String> before = old.types().get(type.getKey());
            if (!type.getValue().equals(before)) {
                return type.getKey()
                        + type.getValue().stream()
                                .filter(fact -> before != null && !before.contains(fact))
                                .findFirst()
                                .map(fact -> ": " + fact)
                                .orElse("");
            }
        }
        throw new IllegalArgumentException("The packages are alike");
    }

    private static boolean isBefore(String version, String other) {
        return Version.parse(version).compareTo(Version.parse(other)) < 0;
    }
}
