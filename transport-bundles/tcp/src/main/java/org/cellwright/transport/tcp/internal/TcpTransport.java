package org.cellwright.transport.tcp.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketOption;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Transport;
import org.osgi.service.component.annotations.Component;

/** Opens {@code tcp://host:port}. */
@Component
public final class TcpTransport implements Transport {
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    /**
     * A silent peer counts as dead after 2 + 3 x 1 s. The options go by name because they are in {@code jdk.net}, which
     * a framework need not export, and because not every system has them.
     */
    private static final Map<String, Integer> KEEP_ALIVE =
            Map.of("TCP_KEEPIDLE", 2, "TCP_KEEPINTERVAL", 1, "TCP_KEEPCOUNT", 3);

    private final HostNames hosts;

    public TcpTransport() {
        this(InetAddress::getAllByName);
    }

    TcpTransport(HostNames.Resolver resolver) {
        hosts = new HostNames(resolver);
    }

    @Override
    public String syntax() {
        return "tcp://host:port";
    }

    @Override
    public boolean handles(String address) {
        return address.regionMatches(true, 0, "tcp:", 0, 4);
    }

    @Override
    public String line(LinkRequest request) {
        return TcpAddress.parse(request.address()).toString();
    }

    @Override
    public Link open(LinkRequest request) throws IOException {
        TcpAddress address = TcpAddress.parse(request.address());
        List<InetAddress> candidates = hosts.find(address.host(), PATIENCE);
        IOException first = null;
        for (InetAddress candidate : candidates) {
            try {
                return connect(address, candidate, PATIENCE.dividedBy(candidates.size()));
            } catch (IOException e) {
                first = first == null ? e : first;
            }
        }
        throw new IOException(address + explain(requireNonNull(first)), first);
    }

    private static Link connect(TcpAddress address, InetAddress host, Duration timeout) throws IOException {
        SocketChannel channel = SocketChannel.open();
        try {
            tune(channel);
            channel.socket().connect(new InetSocketAddress(host, address.port()), (int) timeout.toMillis());
            if (channel.getLocalAddress().equals(channel.getRemoteAddress())) {
                // Retrying a closed local port for ever, a socket is sooner or later given that very port.
                throw new ConnectException("Connection refused");
            }
            return new TcpLink(channel, address);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    static void tune(SocketChannel channel) throws IOException {
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
        for (SocketOption<?> option : channel.supportedOptions()) {
            Integer value = KEEP_ALIVE.get(option.name());
            if (value != null) {
                set(channel, option, value);
            }
        }
    }

    private static <T> void set(SocketChannel channel, SocketOption<T> option, Object value) throws IOException {
        channel.setOption(option, option.type().cast(value));
    }

    private static String explain(IOException failure) {
        if (failure instanceof SocketTimeoutException) {
            return " does not answer; check that the device is on, its address, the cable and any firewall";
        }
        if (failure instanceof ConnectException) {
            return " refuses the connection; check the port number, and that no other program is connected to it";
        }
        return " cannot be reached (" + failure.getMessage() + "); check its address and the network";
    }
}
