package org.cellwright.simulator.e10.internal;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Which of the manual's commands have been received, whatever came of them. */
final class Coverage {
    private final Map<Protocol, Set<String>> received = new EnumMap<>(Protocol.class);

    void add(Protocol protocol, String command) {
        received.computeIfAbsent(protocol, none -> new TreeSet<>()).add(command);
        received.get(protocol).retainAll(protocol.commands());
    }

    Set<String> of(Protocol protocol) {
        return new TreeSet<>(received.getOrDefault(protocol, Set.of()));
    }
}
