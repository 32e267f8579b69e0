package org.cellwright.transport.rfc2217.internal;

import java.io.IOException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cellwright.api.transport.SerialFormat;

/** Agrees on option 44, then on binary mode and the port's settings, and holds the server to them. */
final class Negotiation implements Telnet.Listener {
    private static final int BINARY = 0;
    private static final int SUPPRESS_GO_AHEAD = 3;
    private static final int COM_PORT = 44;

    /** An option in one direction, named by the verb with which this side asks for it. */
    private record Option(int verb, int code) {}

    private static final Option PORT_CONTROL = new Option(Telnet.WILL, COM_PORT);
    private static final List<Option> BINARY_MODE =
            List.of(new Option(Telnet.WILL, BINARY), new Option(Telnet.DO, BINARY));

    private final String server;
    private final SerialFormat format;
    private final Consumer<byte[]> out;
    private final Set<Option> asked = new HashSet<>();
    private final Set<Option> agreed = new HashSet<>();
    private final Set<PortSetting> unconfirmed = EnumSet.allOf(PortSetting.class);

    Negotiation(String server, SerialFormat format, Consumer<byte[]> out) {
        this.server = server;
        this.format = format;
        this.out = out;
    }

    /** Only three bytes at first, because a raw server passes them on to the controller. */
    void start() {
        ask(PORT_CONTROL);
    }

    boolean isComplete() {
        return agreed.contains(PORT_CONTROL) && agreed.containsAll(BINARY_MODE) && unconfirmed.isEmpty();
    }

    /** What the server still owes. */
    IOException unfinished() {
        if (!agreed.contains(PORT_CONTROL)) {
            return notSpoken();
        }
        if (!agreed.containsAll(BINARY_MODE)) {
            return notBinary();
        }
        return new IOException(server + " does not confirm the "
                + unconfirmed.stream().map(setting -> setting.words).collect(Collectors.joining(", "))
                + "; check that its serial port exists and may be set by a client");
    }

    @Override
    public void negotiate(int verb, int code) throws IOException {
        boolean ours = verb == Telnet.DO || verb == Telnet.DONT;
        Option option = new Option(ours ? Telnet.WILL : Telnet.DO, code);
        byte[] refusal = Telnet.negotiation(ours ? Telnet.WONT : Telnet.DONT, code);
        if (verb == Telnet.WONT || verb == Telnet.DONT) {
            if (option.equals(PORT_CONTROL)) {
                throw notSpoken();
            }
            if (code == BINARY) {
                throw notBinary();
            }
            asked.remove(option);
            if (agreed.remove(option)) {
                out.accept(refusal);
            }
        } else if (code != BINARY && code != SUPPRESS_GO_AHEAD && code != COM_PORT) {
            out.accept(refusal);
        } else {
            ask(option);
            if (agreed.add(option) && option.equals(PORT_CONTROL)) {
                BINARY_MODE.forEach(this::ask);
                for (PortSetting setting : PortSetting.values()) {
                    out.accept(Telnet.subnegotiation(COM_PORT, setting.command, setting.bytesIn(format)));
                }
            }
        }
    }

    @Override
    public void subnegotiate(byte[] content) throws IOException {
        if (content.length < 3 || content[0] != COM_PORT || !agreed.contains(PORT_CONTROL)) {
            return;
        }
        long value = 0;
        for (int i = 2; i < content.length; i++) {
            value = (value << 8) | (content[i] & 0xFF);
        }
        PortSetting setting = PortSetting.confirmedBy(content[1], value).orElse(null);
        if (setting != null) {
            if (value != setting.valueIn(format)) {
                throw new IOException(server + " has set the " + setting.words + " to " + setting.describe(value)
                        + ", not " + setting.describe(setting.valueIn(format))
                        + "; check the device's settings and what the server's port allows");
            }
            unconfirmed.remove(setting);
        }
    }

    /** A request and a consent look the same, and saying either twice could start an endless exchange. */
    private void ask(Option option) {
        if (asked.add(option)) {
            out.accept(Telnet.negotiation(option.verb(), option.code()));
        }
    }

    private IOException notSpoken() {
        return new IOException(server + " does not speak RFC 2217; switch that on at the server, or write "
                + server.replaceFirst("^rfc2217", "tcp") + " and set the baud rate there");
    }

    private IOException notBinary() {
        return new IOException(server + " does not agree to Telnet's binary mode, without which it would change bytes");
    }
}
