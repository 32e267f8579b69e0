package org.cellwright.transport.tcp.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;

/** {@code tcp://host:port}, with the host in lower case and an IPv6 address in brackets. */
record TcpAddress(String host, int port) {
    // Not java.net.URI, which refuses the underscores that plant networks have in host names.
    private static final Pattern FORM =
            Pattern.compile("tcp://([a-z0-9_][a-z0-9_.-]*|\\[[0-9a-f:.]+(?:%[\\w.-]+)?]):(\\d{1,5})/?");
    private static final int HIGHEST_PORT = 65_535;

    /** Refuses anything else as {@link Reason#MISCONFIGURED}. */
    static TcpAddress parse(String address) {
        Matcher parts = FORM.matcher(address.toLowerCase(Locale.ROOT));
        int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        if (port < 1 || port > HIGHEST_PORT) {
            throw new CellwrightException(
                    Reason.MISCONFIGURED,
                    Words.quote(address) + " is not a TCP address; write tcp://host:port, with a port from 1 to "
                            + HIGHEST_PORT);
        }
        return new TcpAddress(parts.group(1), port);
    }

    @Override
    public String toString() {
        return "tcp://" + host + ":" + port;
    }
}
