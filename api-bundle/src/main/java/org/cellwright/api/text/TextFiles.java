package org.cellwright.api.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** Text files as editors and spreadsheets save them. */
@ProviderType
public final class TextFiles {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    /**
     * No Western word has three accented letters in a row; Cyrillic or Chinese, read as Windows-1252, does. Central
     * European, DOS and Macintosh letters turn into signs inside a word, or into capitals after a small letter.
     */
    private static final Pattern OTHER_CODE_PAGE = Pattern.compile("[^\\p{ASCII}\\h]{3}"
            + "|\\p{L}[\u00A3\u00A5\u00B3\u00B9\u00BF\u00AF\u00BE\u201E\u201D\u201A\u2020\u2021]\\p{L}"
            + "|\\p{Ll}[\u0160\u0178\u017D\u0152]");

    private static final char FIRST_ACCENT = 0x300;
    private static final Pattern ACCENTED = Pattern.compile("\\p{L}\\p{M}+");

    private TextFiles() {}

    /**
     * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and takes what is neither as Windows-1252. Letters
     * with separate accents are composed. No byte is ever replaced.
     *
     * @throws CellwrightException {@link Reason#INVALID_INPUT} if the bytes are not text in one of these encodings
     */
    public static String decode(byte[] bytes) {
        return compose(new String(bytes, charsetOf(bytes)).replaceFirst("^\uFEFF+", ""));
    }

    /**
     * The encoding in which {@link #decode} would read these bytes, for a file too large to decode in one piece.
     *
     * @throws CellwrightException {@link Reason#INVALID_INPUT} if the bytes are not text in one of these encodings
     */
    public static Charset charsetOf(byte[] bytes) {
        return declared(bytes)
                .map(Stream::of)
                .orElseGet(() -> Stream.of(StandardCharsets.UTF_8, WINDOWS_1252))
                .filter(charset -> isText(bytes, charset) && !(isGuess(charset) && isPartlyUtf8(bytes)))
                .findFirst()
                .orElseThrow(() -> new CellwrightException(
                        Reason.INVALID_INPUT,
                        "this is not text in one encoding (UTF-8, UTF-16 or Windows-1252); save it as UTF-8"));
    }

    /** Whether {@link #charsetOf} gives this encoding only for want of a better one: nothing in a file proves it. */
    public static boolean isGuess(Charset charset) {
        return charset.equals(WINDOWS_1252);
    }

    /** Whether text that was read as Windows-1252 looks as if it had been written in another code page. */
    public static boolean looksLikeOtherCodePage(String text) {
        return OTHER_CODE_PAGE.matcher(text).find();
    }

    /** Joins each letter with the accents that follow it, and changes nothing else. */
    public static String compose(String text) {
        // Nearly all text has no accents of its own, and this is called for every value of a long list.
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_ACCENT) {
                return ACCENTED.matcher(text)
                        .replaceAll(letter -> Normalizer.normalize(letter.group(), Normalizer.Form.NFC));
            }
        }
        return text;
    }

    private static Optional<Charset> declared(byte[] bytes) {
        if (bytes.length < 2) {
            return Optional.empty();
        }
        int first = bytes[0] & 0xFF;
        int second = bytes[1] & 0xFF;
        if (first == 0xEF && second == 0xBB) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** A file that is UTF-8 in part would have those letters garbled. */
    private static boolean isPartlyUtf8(byte[] bytes) {
        return IntStream.range(1, bytes.length)
                .anyMatch(i -> (bytes[i - 1] & 0xFE) == 0xC2 && (bytes[i] & 0xC0) == 0x80);
    }

    private static boolean isText(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        while (in.hasRemaining()) {
            if (decoder.decode(in, out.clear(), true).isError()
                    || out.flip().toString().indexOf('\0') >= 0) {
                return false;
            }
        }
        return true;
    }
}
