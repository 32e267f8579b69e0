package org.cellwright.transport.rfc2217.internal;

import java.io.IOException;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Transport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens {@code rfc2217://host:port} on the TCP transport, and so has its deadlines and its way of closing. */
@Component
public final class Rfc2217Transport implements Transport {
    private static final String SCHEME = "rfc2217:";

    private final Transport tcp;

    @Activate
    public Rfc2217Transport(
            @Reference(target = "(component.name=org.cellwright.transport.tcp.internal.TcpTransport)") Transport tcp) {
        this.tcp = tcp;
    }

    @Override
    public String syntax() {
        return "rfc2217://host:port";
    }

    @Override
    public boolean handles(String address) {
        return address.regionMatches(true, 0, SCHEME, 0, SCHEME.length());
    }

    /** The same as for {@code tcp://}, since one socket is one serial port however it is spoken to. */
    @Override
    public String line(LinkRequest request) {
        try {
            return tcp.line(beneath(request));
        } catch (CellwrightException e) {
            throw new CellwrightException(
                    Reason.MISCONFIGURED,
                    Words.quote(request.address()) + " is not an RFC 2217 address; write " + syntax()
                            + ", with a port from 1 to 65535");
        }
    }

    @Override
    public Link open(LinkRequest request) throws IOException {
        String server = renamed(line(request));
        Link connection;
        try {
            connection = tcp.open(beneath(request));
        } catch (IOException e) {
            throw renamed(e);
        }
        return Rfc2217Link.over(connection, server, request.serial());
    }

    /** A failure of the TCP link, with the address as the user wrote it. */
    static IOException renamed(IOException failure) {
        return new IOException(renamed(String.valueOf(failure.getMessage())), failure);
    }

    private static String renamed(String text) {
        return text.replace("tcp://", SCHEME + "//");
    }

    private static LinkRequest beneath(LinkRequest request) {
        return new LinkRequest(
                request.address().replaceFirst("(?i)^" + SCHEME, "tcp:"),
                request.device(),
                request.family(),
                request.serial());
    }
}
