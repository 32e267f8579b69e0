package org.cellwright.itests.container;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.rmi.server.RMISocketFactory;

/** Starts Karaf so that it ends with the test's JVM, however that ends, and so that Pax Exam listens on loopback. */
public final class TetheredKaraf {
    private TetheredKaraf() {}

    public static void main(String[] arguments) throws Exception {
        ProcessHandle tests = ProcessHandle.current().parent().orElseThrow();
        Thread tether = new Thread(() -> {
            tests.onExit().join();
            Runtime.getRuntime().halt(1);
        });
        tether.setDaemon(true);
        tether.start();
        keepRmiOnLoopback();
        Class.forName("org.apache.karaf.main.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
    }

    static void keepRmiOnLoopback() throws IOException {
        if (RMISocketFactory.getSocketFactory() != null) {
            return;
        }
        RMISocketFactory.setSocketFactory(new RMISocketFactory() {
            @Override
            public Socket createSocket(String host, int port) throws IOException {
                return new Socket(InetAddress.getLoopbackAddress(), port);
            }

            @Override
            public ServerSocket createServerSocket(int port) throws IOException {
                return new ServerSocket(port, 0, InetAddress.getLoopbackAddress());
            }
        });
    }
}
