package org.cellwright.distribution;

/** The name of an artifact in a Maven repository. */
record Coordinates(String group, String artifact, String version) {
    String purl() {
        return "pkg:maven/%s/%s@%s".formatted(group, artifact, version.replace("+", "%2B"));
    }

    @Override
    public String toString() {
        return group + ":" + artifact + ":" + version;
    }
}
