package org.cellwright.transport.rfc2217.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Telnet's framing. The state carries over from one read to the next, so a sequence may be cut anywhere. */
final class Telnet {
    static final int WILL = 251;
    static final int WONT = 252;
    static final int DO = 253;
    static final int DONT = 254;

    private static final int IAC = 255;
    private static final int SB = 250;
    private static final int SE = 240;
    private static final int LONGEST_SUBNEGOTIATION = 4096;

    /** Takes what is not data. */
    interface Listener {
        void negotiate(int verb, int option) throws IOException;

        /** The option comes first. */
        void subnegotiate(byte[] content) throws IOException;
    }

    private enum State {
        DATA,
        COMMAND,
        OPTION,
        SUBNEGOTIATION,
        SUBNEGOTIATION_COMMAND
    }

    private final String server;
    private final Listener listener;
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();
    private State state = State.DATA;
    private int verb;

    Telnet(String server, Listener listener) {
        this.server = server;
        this.listener = listener;
    }

    static byte[] escape(byte[] data) {
        ByteArrayOutputStream escaped = new ByteArrayOutputStream(data.length);
        for (byte each : data) {
            escaped.write(each);
            if (each == (byte) IAC) {
                escaped.write(IAC);
            }
        }
        return escaped.toByteArray();
    }

    static byte[] negotiation(int verb, int option) {
        return new byte[] {(byte) IAC, (byte) verb, (byte) option};
    }

    static byte[] subnegotiation(int option, int command, byte[] value) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.writeBytes(new byte[] {(byte) IAC, (byte) SB, (byte) option, (byte) command});
        all.writeBytes(escape(value));
        all.writeBytes(new byte[] {(byte) IAC, (byte) SE});
        return all.toByteArray();
    }

    /** Leaves only the data at the start of the buffer, and says how much that is. */
    int decode(byte[] buffer, int count) throws IOException {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int next = buffer[i] & 0xFF;
            if (state == State.DATA ? next != IAC : state == State.COMMAND && next == IAC) {
                buffer[kept++] = buffer[i];
            }
            state = after(next);
        }
        return kept;
    }

    private State after(int next) throws IOException {
        return switch (state) {
            case DATA -> next == IAC ? State.COMMAND : State.DATA;
            case COMMAND -> {
                verb = next;
                content.reset();
                yield next == SB ? State.SUBNEGOTIATION : next >= WILL && next <= DONT ? State.OPTION : State.DATA;
            }
            case OPTION -> {
                listener.negotiate(verb, next);
                yield State.DATA;
            }
            case SUBNEGOTIATION -> next == IAC ? State.SUBNEGOTIATION_COMMAND : keep(next);
            case SUBNEGOTIATION_COMMAND -> {
                if (next == IAC) {
                    yield keep(next);
                }
                if (next != SE) {
                    throw broken();
                }
                listener.subnegotiate(content.toByteArray());
                yield State.DATA;
            }
        };
    }

    private State keep(int next) throws IOException {
        if (content.size() == LONGEST_SUBNEGOTIATION) {
            throw broken();
        }
        content.write(next);
        return State.SUBNEGOTIATION;
    }

    /** Data may have been swallowed, so the link cannot go on. */
    private IOException broken() {
        return new IOException(server + " sends broken Telnet; check that its port is set to RFC 2217");
    }
}
