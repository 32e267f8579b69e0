package org.cellwright.api.text;

import java.io.ByteArrayOutputStream;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.TraceEntry;
import org.osgi.annotation.versioning.ProviderType;

/** Traffic as text from which every byte can be told. */
@ProviderType
public final class TraceText {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final List<String> CONTROLS = List.of(("NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI "
                    + "DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP")
            .split(" ", -1));

    private static final Pattern PIECE = Pattern.compile("<(\\w{1,8})>|.", Pattern.DOTALL);

    private TraceText() {}

    public static String line(TraceEntry entry, boolean hex) {
        String bytes = hex ? entry.hex() : readable(entry.bytes());
        return TIME.format(entry.time())
                + switch (entry.direction()) {
                    case SENT -> " > " + bytes;
                    case RECEIVED -> " < " + bytes;
                    case OPENED -> " * opened";
                    case LOST -> " * lost";
                };
    }

    public static String readable(byte[] bytes) {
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

    /** The reverse of {@link #readable}. */
    public static byte[] parse(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Matcher piece = PIECE.matcher(text);
        while (piece.find()) {
            String name = Objects.toString(piece.group(1), "").toUpperCase(Locale.ROOT);
            if (CONTROLS.contains(name)) {
                bytes.write(CONTROLS.indexOf(name));
            } else if (name.matches("X\\p{XDigit}{2}")) {
                bytes.write(HexFormat.fromHexDigits(name, 1, 3));
            } else if (piece.group().matches("[ -~&&[^<]]")) {
                bytes.write(piece.group().charAt(0));
            } else {
                throw new CellwrightException(
                        Reason.INVALID_INPUT,
                        Words.quote(piece.group()) + " is not a byte; write ASCII text, a name such as <CR> or <STX>,"
                                + " or hexadecimal such as <xFF>; < itself is <x3C>");
            }
        }
        return bytes.toByteArray();
    }

    /** Pairs of hexadecimal digits, with or without spaces between the pairs. */
    public static byte[] parseHex(String text) {
        for (String group : text.strip().split("\\s+", -1)) {
            if (group.length() % 2 != 0 || !group.chars().allMatch(HexFormat::isHexDigit)) {
                throw new CellwrightException(
                        Reason.INVALID_INPUT,
                        Words.quote(group) + " is not hexadecimal; write two digits for each byte, such as 3F 53 0D");
            }
        }
        return HexFormat.of().parseHex(text.replaceAll("\\s", ""));
    }

    public static String hex(byte[] bytes) {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes);
    }
}
