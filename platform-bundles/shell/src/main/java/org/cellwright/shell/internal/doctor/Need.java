package org.cellwright.shell.internal.doctor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;

/** A bundle's requirement in plain words. */
record Need(Requirement requirement) {
    private static final String PACKAGE = "osgi.wiring.package";
    private static final String JAVA = "osgi.ee";
    private static final Pattern BOUND = Pattern.compile("(!)?\\((?:bundle-)?version([<>]?)=([^)]+)\\)");

    /** Whether the bundle cannot resolve without it. */
    boolean isMandatory() {
        Map<String, String> directives = requirement.getDirectives();
        return directives.getOrDefault("resolution", "mandatory").equals("mandatory")
                && directives.getOrDefault("effective", "resolve").equals("resolve");
    }

    /** Says what is needed, and what there is instead among these capabilities of its namespace. */
    String unmet(List<Capability> offered) {
        List<String> versions = offered.stream()
                .map(Capability::getAttributes)
                .filter(attributes -> name().equals(Optional.ofNullable(attributes.get(requirement.getNamespace()))))
                .map(attributes -> attributes.getOrDefault("version", attributes.getOrDefault("bundle-version", "0")))
                .map(version -> version instanceof List<?> all && !all.isEmpty() ? all.get(all.size() - 1) : version)
                .map(version -> shortened(version.toString()))
                .distinct()
                .toList();
        return "it needs " + this + ", "
                + (versions.isEmpty()
                        ? "which no installed bundle offers"
                        : "but this installation has version " + String.join(" and ", versions));
    }

    private Optional<String> name() {
        Matcher name = Pattern.compile("\\(" + Pattern.quote(requirement.getNamespace()) + "=([^)]+)\\)")
                .matcher(filter());
        return name.find() ? Optional.of(name.group(1)) : Optional.empty();
    }

    private String filter() {
        return requirement.getDirectives().getOrDefault("filter", "");
    }

    private String range() {
        List<String> bounds = BOUND.matcher(filter())
                .results()
                .filter(bound -> !bound.group().equals("(version>=0.0.0)"))
                .map(bound -> {
                    boolean not = bound.group(1) != null;
                    String version = shortened(bound.group(3));
                    return switch (bound.group(2)) {
                        case ">" -> not ? "below " + version : version + " or later";
                        case "<" -> not ? "above " + version : "up to " + version;
                        default -> version;
                    };
                })
                .toList();
        return bounds.isEmpty() ? "" : " in version " + String.join(" and ", bounds);
    }

    private static String shortened(String version) {
        return version.replaceFirst("^(\\d+\\.\\d+)\\.0$", "$1");
    }

    @Override
    public String toString() {
        String what = switch (requirement.getNamespace()) {
            case PACKAGE -> "the package ";
            case "osgi.wiring.bundle", "osgi.wiring.host" -> "the bundle ";
            case "osgi.extender" -> "the extender ";
            case JAVA -> "";
            default -> "the " + requirement.getNamespace() + " capability ";
        };
        return what + name().map(name -> name + range()).orElse(filter());
    }
}
