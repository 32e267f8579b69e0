package org.cellwright.journal.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** The network between a station and the test's database, with its faults. */
final class Relay implements AutoCloseable {
    /** What becomes of a commit. */
    enum Loss {
        REQUEST,
        ANSWER
    }

    private record Trap(Loss loss, boolean stayAway) {}

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final List<Socket> stationEnds = new CopyOnWriteArrayList<>();
    private final AtomicReference<Trap> trap = new AtomicReference<>();
    private final AtomicInteger commitsCut = new AtomicInteger();
    private final int databasePort;
    private volatile boolean away;
    private volatile boolean silent;

    Relay(int databasePort) throws IOException {
        this.databasePort = databasePort;
        inBackground(this::accept);
    }

    String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + listener.getLocalPort() + "/" + database;
    }

    /** Ends the station's connections and refuses new ones. The database is not told, and keeps its sessions. */
    void cut() throws IOException {
        away = true;
        for (Socket socket : stationEnds) {
            socket.close();
        }
    }

    /** Swallows everything. */
    void fallSilent() {
        silent = true;
    }

    void restore() {
        away = false;
        silent = false;
    }

    /** Cuts the connection at the next commit, which must be among the first four of a session: later ones go without their text. */
    void lose(Loss loss, boolean stayAway) {
        trap.set(new Trap(loss, stayAway));
    }

    int commitsCut() {
        return commitsCut.get();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private interface Traffic {
        void carry() throws IOException;
    }

    private static void inBackground(Traffic traffic) {
        Thread thread = new Thread(() -> {
            try {
                traffic.carry();
            } catch (IOException closed) {
                // That is how every connection here ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private void accept() throws IOException {
        while (true) {
            Socket station = listener.accept();
            if (away) {
                station.close();
                continue;
            }
            Socket database = new Socket(InetAddress.getLoopbackAddress(), databasePort);
            sockets.addAll(List.of(station, database));
            stationEnds.add(station);
            inBackground(() -> pump(station, database, Loss.REQUEST));
            inBackground(() -> pump(database, station, Loss.ANSWER));
        }
    }

    private void pump(Socket from, Socket to, Loss direction) throws IOException {
        to.setTcpNoDelay(true);
        byte[] bytes = new byte[65_536];
        for (int n = from.getInputStream().read(bytes);
                n >= 0;
                n = from.getInputStream().read(bytes)) {
            Trap set = trap.get();
            if (set != null
                    && set.loss() == direction
                    && new String(bytes, 0, n, StandardCharsets.ISO_8859_1).contains("COMMIT\0")) {
                trap.set(null);
                commitsCut.incrementAndGet();
                away = set.stayAway();
                (direction == Loss.REQUEST ? from : to).close();
                return;
            } else if (!silent) {
                to.getOutputStream().write(bytes, 0, n);
            }
        }
        if (!silent) {
            to.close();
        }
    }
}
