package org.cellwright.transport.gpib.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.transport.Link;
import org.jspecify.annotations.Nullable;

/** The adapter's language. Text is Latin-1, one character for each byte. */
final class Prologix {
    /** The adapter adds this where the instrument signals EOI, which could not be seen otherwise. */
    static final char END_OF_REPLY = 4;

    static final String READ = "++read eoi\n";
    static final String VERSION = "++ver\n";
    static final String SRQ = "++srq\n";
    static final String SERIAL_POLL = "++spoll\n";

    private static final char ESC = 27;
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    /**
     * The first line comes twice, as half a command from a lost link may spoil it. An empty line in its place would send
     * that half to an instrument.
     */
    private static final String SET_UP = "++savecfg 0\n++savecfg 0\n++mode 1\n++auto 0\n++eoi 1\n++eot_enable 1\n"
            + "++eot_char " + (int) END_OF_REPLY + "\n";

    private Prologix() {}

    /** The line that makes the adapter send this text as one message. */
    static String message(String text) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '\r' || next == '\n' || next == ESC || next == '+') {
                line.append(ESC);
            }
            line.append(next);
        }
        return line.append('\n').toString();
    }

    /** The settings that differ between two stations, or all if there was none before. */
    static String change(@Nullable GpibAddress from, GpibAddress to) {
        StringBuilder lines = new StringBuilder();
        if (from == null || from.station() != to.station()) {
            lines.append("++addr ").append(to.station()).append('\n');
        }
        if (from == null || from.eos() != to.eos()) {
            lines.append("++eos ").append(to.eos().code).append('\n');
        }
        if (from == null || !from.timeout().equals(to.timeout())) {
            lines.append("++read_tmo_ms ").append(to.timeout().toMillis()).append('\n');
        }
        return lines.toString();
    }

    /**
     * Sets the adapter up, with nothing on the bus, and gives its answer to {@code ++ver}. What it still owed to an
     * earlier link is skipped, by having it repeat a number first.
     *
     * @param serial differs from that of the link before
     */
    static String setUp(Link link, String port, int serial) throws IOException {
        String mark = Integer.toString(1001 + Math.floorMod(serial, 1999));
        link.write(bytes(SET_UP + "++read_tmo_ms " + mark + "\n++read_tmo_ms\n" + VERSION), PATIENCE);
        Pattern answers = Pattern.compile(mark + "[\r\n]+([^\r\n\\x04]*[A-Za-z][^\r\n\\x04]*)[\r\n]");
        StringBuilder heard = new StringBuilder();
        byte[] buffer = new byte[1024];
        long end = System.nanoTime() + PATIENCE.toNanos();
        for (long left = PATIENCE.toNanos(); left > 0; left = end - System.nanoTime()) {
            heard.delete(0, Math.max(0, heard.length() - buffer.length));
            heard.append(new String(buffer, 0, link.read(buffer, Duration.ofNanos(left)), StandardCharsets.ISO_8859_1));
            Matcher found = answers.matcher(heard);
            if (found.find()) {
                return found.group(1);
            }
        }
        throw new IOException("No GPIB adapter answers on " + port
                + "; check the port and the baud rate, and that the adapter takes ++ commands");
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
