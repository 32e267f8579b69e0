package org.cellwright.mqtt.internal;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/**
 * The socket that Paho is given, with TLS inside it if that is wanted. Nothing can be read from it before the first
 * write: if a peer hangs up while Paho 1.2.5 is still starting its threads, one of them waits for ever.
 */
final class BrokerSocket extends Socket {
    private final Socket plain = new Socket();
    private final CountDownLatch written = new CountDownLatch(1);
    private final Optional<SSLContext> tls;
    private volatile Socket carrier = plain;

    BrokerSocket(Optional<SSLContext> tls) {
        this.tls = tls;
    }

    /** Gives this socket, to be connected by its taker. */
    SocketFactory factory() {
        return new SocketFactory() {
            @Override
            public Socket createSocket() {
                return BrokerSocket.this;
            }

            @Override
            public Socket createSocket(String host, int port) throws IOException {
                return createSocket(InetAddress.getByName(host), port);
            }

            @Override
            public Socket createSocket(String host, int port, InetAddress from, int fromPort) throws IOException {
                return createSocket(InetAddress.getByName(host), port, from, fromPort);
            }

            @Override
            public Socket createSocket(InetAddress host, int port, InetAddress from, int fromPort) throws IOException {
                plain.bind(new InetSocketAddress(from, fromPort));
                return createSocket(host, port);
            }

            @Override
            public Socket createSocket(InetAddress host, int port) throws IOException {
                connect(new InetSocketAddress(host, port));
                return BrokerSocket.this;
            }
        };
    }

    @Override
    public void connect(SocketAddress address, int timeout) throws IOException {
        plain.connect(address, timeout);
        plain.setTcpNoDelay(true);
        if (tls.isPresent()) {
            InetSocketAddress broker = (InetSocketAddress) address;
            SSLSocket secure = (SSLSocket)
                    tls.get().getSocketFactory().createSocket(plain, broker.getHostString(), broker.getPort(), true);
            SSLParameters parameters = secure.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            secure.setSSLParameters(parameters);
            secure.setSoTimeout(timeout);
            secure.startHandshake();
            carrier = secure;
        }
    }

    @Override
    public synchronized void setSoTimeout(int timeout) throws SocketException {
        carrier.setSoTimeout(timeout);
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return new FilterInputStream(carrier.getInputStream()) {
            @Override
            public int available() throws IOException {
                return written.getCount() > 0 ? 0 : in.available();
            }

            @Override
            public int read() throws IOException {
                awaitFirstWrite();
                return in.read();
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                awaitFirstWrite();
                return in.read(bytes, offset, length);
            }
        };
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        return new FilterOutputStream(carrier.getOutputStream()) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                written.countDown();
                out.write(bytes, offset, length);
            }
        };
    }

    /** Beneath TLS, whose own closing would wait for a write that is stuck. */
    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized")
    public void close() throws IOException {
        plain.close();
    }

    /** Paho takes a timeout for silence, and reads again unless it has been stopped. */
    private void awaitFirstWrite() throws IOException {
        try {
            if (!written.await(1, TimeUnit.SECONDS)) {
                throw new SocketTimeoutException();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}
