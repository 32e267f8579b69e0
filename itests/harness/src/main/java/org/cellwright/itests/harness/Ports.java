package org.cellwright.itests.harness;

import java.io.IOException;
import java.net.ConnectException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Ports on loopback. */
public final class Ports {
    private static final Set<DatagramSocket> CLAIMS = ConcurrentHashMap.newKeySet();

    private Ports() {}

    /**
     * A port that nothing listens on. It lies below the range from which the system numbers outgoing connections, so it
     * is still free when a server gets round to opening it.
     */
    public static int free() {
        while (true) {
            int port = ThreadLocalRandom.current().nextInt(22_000, 32_000);
            if (claim(port) && canListen(port)) {
                return port;
            }
        }
    }

    public static boolean isOpen(int port) throws IOException {
        try {
            new Socket(InetAddress.getLoopbackAddress(), port).close();
            return true;
        } catch (ConnectException closed) {
            return false;
        }
    }

    /** Holds the UDP port of that number until this JVM ends, so that tests in other JVMs pass the number over too. */
    private static boolean claim(int port) {
        try {
            return CLAIMS.add(new DatagramSocket(port, InetAddress.getLoopbackAddress()));
        } catch (SocketException claimed) {
            return false;
        }
    }

    private static boolean canListen(int port) {
        try {
            new ServerSocket(port, 0, InetAddress.getLoopbackAddress()).close();
            return true;
        } catch (IOException taken) {
            return false;
        }
    }
}
