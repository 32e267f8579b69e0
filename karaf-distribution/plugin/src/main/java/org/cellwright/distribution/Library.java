package org.cellwright.distribution;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A jar of a distribution, or a library inside one.
 *
 * @param location its path, with {@code !/} after each jar around it; a library whose classes were copied in has the
 *     path of the jar that holds them
 * @param coordinates empty if nothing tells which artifact it is
 * @param sha256 empty for copied classes
 * @param texts the licence and notice files that it carries
 */
record Library(
        String location,
        Optional<Coordinates> coordinates,
        Optional<String> sha256,
        Repository.Project project,
        List<String> texts,
        List<Library> embedded) {

    String name() {
        return coordinates.map(Coordinates::toString).orElse(location.substring(location.lastIndexOf('/') + 1));
    }

    Stream<Library> withEmbedded() {
        return Stream.concat(Stream.of(this), embedded.stream().flatMap(Library::withEmbedded));
    }
}
