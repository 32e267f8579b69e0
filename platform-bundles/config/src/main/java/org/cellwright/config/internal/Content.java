package org.cellwright.config.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a file says.
 *
 * @param values those that could be read, by their keys as written
 * @param problems sentences that do not name the file
 */
record Content(Map<String, String> values, List<String> problems) {
    static Content unreadable(String problem) {
        return new Content(Map.of(), List.of(problem));
    }

    boolean has(String key) {
        return values.keySet().stream().anyMatch(key::equalsIgnoreCase);
    }

    Content withProblem(String problem) {
        return new Content(
                values, Stream.concat(Stream.of(problem), problems.stream()).toList());
    }
}
