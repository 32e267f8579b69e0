package org.cellwright.transport.serial.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cellwright.api.transport.Port;

/** The links that udev keeps to each adapter. Unlike ttyUSB0, they do not depend on the order of plugging in. */
final class StableNames {
    private final Map<String, Path> linkOfNode = new TreeMap<>();

    private StableNames() {}

    /** A name by serial number wins over one by socket, which is all that the second of two twin adapters has. */
    static StableNames in(Path folder) {
        StableNames names = new StableNames();
        names.add(folder.resolve("by-id"));
        names.add(folder.resolve("by-path"));
        return names;
    }

    /** Each port once, under its stable name where it has one. */
    List<Port> prefer(List<Port> detected) {
        Map<String, Port> ports = new HashMap<>();
        linkOfNode.forEach((node, link) -> ports.put(node, new Port(link.toString(), "now " + node)));
        for (Port port : detected) {
            String node = port.address().startsWith("/") ? nodeOf(Path.of(port.address())) : port.address();
            Path link = linkOfNode.get(node);
            ports.put(node, link == null ? port : new Port(link.toString(), port.description() + ", now " + node));
        }
        return ports.values().stream()
                .sorted(Comparator.comparing(Port::address))
                .toList();
    }

    private void add(Path folder) {
        try (Stream<Path> links = Files.list(folder)) {
            links.filter(Files::exists).sorted().forEach(link -> linkOfNode.putIfAbsent(nodeOf(link), link));
        } catch (IOException | UncheckedIOException absent) {
            // The folder exists only on Linux, and only while an adapter is plugged in.
        }
    }

    private static String nodeOf(Path path) {
        return new SerialAddress.Node(path).line();
    }
}
