package org.cellwright.opcua.internal.server;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cellwright.opcua.internal.OpcUaSettings;

/** The names under which clients can reach this machine. None is looked up in the DNS but the machine's own. */
final class HostNames {
    private static final List<String> LOOPBACK = List.of("127.0.0.1", "localhost");

    private HostNames() {}

    /** What the endpoints announce. */
    static List<String> announced(OpcUaSettings settings) {
        Stream<String> bound;
        if (settings.host().matches("0\\.0\\.0\\.0|[0:]*:[0:]*")) {
            bound = own();
        } else if (LOOPBACK.contains(settings.host())) {
            bound = Stream.concat(Stream.of(settings.host()), LOOPBACK.stream());
        } else {
            bound = Stream.of(settings.host());
        }
        return Stream.concat(settings.names().stream(), bound).distinct().toList();
    }

    /** What a new certificate covers, so that it still fits when the server is opened to the plant. */
    static List<String> certified(OpcUaSettings settings) {
        return Stream.concat(announced(settings).stream(), own()).distinct().toList();
    }

    static boolean isAddress(String name) {
        return name.contains(":") || name.matches("\\d+(\\.\\d+){3}");
    }

    private static Stream<String> own() {
        List<String> names = new ArrayList<>();
        try {
            NetworkInterface.networkInterfaces()
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(address -> address instanceof Inet4Address && !address.isLoopbackAddress())
                    .forEach(address -> names.add(address.getHostAddress()));
            names.add(InetAddress.getLocalHost().getHostName());
        } catch (IOException nameless) {
            // The key "names" makes up for what cannot be found here.
        }
        return Stream.concat(names.stream(), LOOPBACK.stream());
    }
}
