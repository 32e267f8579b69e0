package org.cellwright.simulator.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.TcpService;

/** Attaches each TCP client in turn, like a serial device server. */
final class LoopbackServer implements TcpService {
    private final Simulation simulation;
    private final ServerSocket listener;
    private Subscription client = () -> {};

    private LoopbackServer(Simulation simulation, ServerSocket listener) {
        this.simulation = simulation;
        this.listener = listener;
    }

    static LoopbackServer start(Simulation simulation, int port) throws IOException {
        if (port < 0 || port > 65_535) {
            throw new CellwrightException(Reason.INVALID_INPUT, port + " is not a TCP port; allowed are 0 to 65535");
        }
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        LoopbackServer server = new LoopbackServer(simulation, new ServerSocket(port, 0, loopback));
        Threads.daemon(simulation.device() + "-tcp", server::accept).start();
        return server;
    }

    @Override
    public int port() {
        return listener.getLocalPort();
    }

    @Override
    public synchronized void close() {
        Attachment.closeQuietly(listener);
        client.close();
    }

    boolean isClosed() {
        return listener.isClosed();
    }

    private void accept() {
        try {
            while (!listener.isClosed()) {
                admit(listener.accept());
            }
        } catch (IOException e) {
            close();
        }
    }

    private synchronized void admit(Socket socket) {
        client.close();
        if (listener.isClosed()) {
            Attachment.closeQuietly(socket);
            return;
        }
        try {
            socket.setTcpNoDelay(true);
            client = simulation.attach(socket.getInputStream(), socket.getOutputStream());
        } catch (IOException unpluggedOrInUse) {
            Attachment.closeQuietly(socket);
        }
    }
}
