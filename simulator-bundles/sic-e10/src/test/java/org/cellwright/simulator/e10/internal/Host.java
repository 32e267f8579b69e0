package org.cellwright.simulator.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellwright.kit.ManualHost;

/** A host on a manual clock. It writes bytes as the manual does: {@code [02 00]5c[00 04]TEST[03]}. */
final class Host extends ManualHost {
    static final String START = "[02 00]5g[00 01 00 03]";
    static final String STARTED = "[02]g[00 01 06 03]";

    /** X 10 mm, Y 10 mm, Z 0, 3 by 4 mm, spacing 2, force 5, quality 2. */
    static final String PLACE = "[00 64 00 64 00 00 00 1E 00 28 02 05 02]";

    static final String OCR = "[00 81]OCR[00 00 00 00 00 00 00 00 00]";

    private static final Pattern HEX = Pattern.compile("\\[([0-9A-F ]+)]");

    final E10Simulator e10;

    Host(String options) {
        super(new E10Family(), options);
        e10 = simulation.simulator(E10Simulator.class);
    }

    static byte[] bytes(String notation) {
        return HEX.matcher(notation)
                .replaceAll(hex -> Matcher.quoteReplacement(
                        new String(HexFormat.ofDelimiter(" ").parseHex(hex.group(1)), StandardCharsets.ISO_8859_1)))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    static String hex(byte[] bytes) {
        return bytes.length == 0
                ? ""
                : "[" + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes) + "]";
    }

    /** Filled with NUL to the size. */
    static String padded(String notation, int size) {
        return notation + "[00]".repeat(size - bytes(notation).length);
    }

    /** The reply to one command. */
    static String answer(char code, String data) {
        return "[02]" + frame(code, data).substring("[02 00]5".length());
    }

    /** A frame of one sized command, without a checksum. */
    static String frame(char code, String data) {
        int size = bytes(data).length;
        return String.format("[02 00]5%c[%02X %02X]%s[03]", code, size >> 8, size & 0xFF, data);
    }

    @Override
    public void write(String notation) {
        put(bytes(notation));
    }

    /** Lets time pass, and checks all that has arrived. */
    void expect(long millis, String notation) {
        pass(millis);
        assertThat(take()).isEqualTo(bytes(notation));
    }

    /** The reply must come as soon as the request has left the buffer. */
    void exchange(String request, String reply) {
        write(request);
        expect(bytes(request).length * 1000L / 960 + 1, reply);
    }

    void accepted(char code, String data) {
        exchange(frame(code, data), "[02]" + code + "[00 01 06 03]");
    }

    void asked(char code, String data, String answer) {
        exchange(frame(code, data), answer(code, answer));
    }

    /** A text command that must be answered by OK. */
    void ok(String line) {
        exchange(line + "\n", line.split(" ", 2)[0] + " OK\r\n");
    }

    void restart() {
        exchange(frame('*', ""), answer('*', "[06]") + "booting...\r\n");
        expect(2_000, "e6 ready\r\n");
    }

    void layout(String... lines) {
        accepted('f', "[05 07 00]");
        Stream.of(lines).forEach(line -> accepted('l', line));
    }

    void start() {
        exchange(START, STARTED);
    }

    Marking mark() {
        start();
        expect(60_000, "[04 05]");
        return lastMark();
    }

    Marking lastMark() {
        return e10.marks().get(e10.marks().size() - 1);
    }
}
