package org.cellwright.driver.reader.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.jspecify.annotations.Nullable;

/** Cuts a reader's bytes into lines, keeps the first one after a given moment, and makes a code of it. */
final class CodeLines {
    /** More than the largest QR code holds. */
    private static final int LONGEST = 8192;
    /** Bytes that have lain this long without a line end are noise, and not the start of a code. */
    static final Duration NOISE_AFTER = Duration.ofSeconds(1);

    private static final Pattern AIM = Pattern.compile("^][A-Za-z][0-9A-Za-z]");

    private final ReaderSettings settings;
    private final StringBuilder line = new StringBuilder();
    private @Nullable String first;
    private boolean older;
    private boolean tooLong;
    private long lastByte;

    CodeLines(ReaderSettings settings) {
        this.settings = settings;
    }

    /** From now on, only a line that has not begun counts. */
    void begin(long nanoTime) {
        first = null;
        tooLong = false;
        if (nanoTime - lastByte > NOISE_AFTER.toNanos()) {
            line.setLength(0);
        }
        older = !line.isEmpty();
    }

    void add(int value, long nanoTime) {
        lastByte = nanoTime;
        line.append((char) value);
        int end = lengthOfEnd(value);
        if (end > 0) {
            if (first == null && !older && line.length() > end) {
                first = line.substring(0, line.length() - end);
            }
            older = false;
            line.setLength(0);
        } else if (line.length() > LONGEST) {
            tooLong |= first == null && !older;
            line.delete(0, LONGEST / 2);
        }
    }

    private int lengthOfEnd(int last) {
        String end = settings.lineEnd();
        if (end.isEmpty()) {
            return last == '\r' || last == '\n' ? 1 : 0;
        }
        return line.indexOf(end, line.length() - end.length()) >= 0 ? end.length() : 0;
    }

    /** What has come of a line that has not ended. */
    String unfinished() {
        return older ? "" : line.toString();
    }

    Optional<String> code() {
        if (tooLong) {
            throw new CellwrightException(
                    Reason.DEVICE_ERROR, "a line has no end after " + LONGEST + " bytes; check lineEnd and baud");
        }
        return Optional.ofNullable(first).map(this::decode);
    }

    private String decode(String whole) {
        String bare = whole.startsWith(settings.prefix())
                ? whole.substring(settings.prefix().length())
                : whole;
        String code = settings.aim() ? AIM.matcher(bare).replaceFirst("") : bare;
        if (code.isEmpty() || code.equals(settings.noRead()) || whole.equals(settings.noRead())) {
            throw new CellwrightException(Reason.NOT_FOUND, "the reader found no code");
        }
        try {
            return settings.encoding()
                    .newDecoder()
                    .decode(ByteBuffer.wrap(ByteText.bytes(code)))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new CellwrightException(
                    Reason.DEVICE_ERROR,
                    Words.quote(code) + " is not " + settings.encoding() + "; check encoding and baud");
        }
    }
}
