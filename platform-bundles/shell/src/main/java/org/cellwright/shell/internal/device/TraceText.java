package org.cellwright.shell.internal.device;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.cellwright.api.device.TraceEntry;

/** Traffic as text from which every byte can be told. */
final class TraceText {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final List<String> CONTROLS = List.of(("NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI "
                    + "DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP")
            .split(" ", -1));

    private TraceText() {}

    static String line(TraceEntry entry, boolean hex) {
        String arrow = entry.direction() == TraceEntry.Direction.SENT ? " > " : " < ";
        return TIME.format(entry.time()) + arrow + (hex ? entry.hex() : readable(entry.bytes()));
    }

    static String readable(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bytes.length; i++) {
            int value = bytes[i] & 0xFF;
            boolean atEdge = i == 0 || i == bytes.length - 1;
            if (value < ' ' || (value == ' ' && atEdge)) {
                text.append('<').append(CONTROLS.get(value)).append('>');
            } else if (value == '<' || value > '~') {
                text.append(String.format("<x%02X>", value));
            } else {
                text.append((char) value);
            }
        }
        return text.toString();
    }
}
