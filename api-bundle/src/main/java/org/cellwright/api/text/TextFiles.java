package org.cellwright.api.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** Text files as editors and spreadsheets save them. */
@ProviderType
public final class TextFiles {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern UTF8_READ_AS_1252 = Pattern.compile("[\u00C2\u00C3][\\x{80}-\\x{BF}]");

    private static final Pattern ACCENTED = Pattern.compile("\\p{L}\\p{M}+");

    private TextFiles() {}

    /**
     * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and takes what is neither as Windows-1252. Letters
     * with separate accents are composed. No byte is ever replaced.
     *
     * @throws CellwrightException {@link Reason#INVALID_INPUT} if the bytes are not text in one of these encodings
     */
    public static String decode(byte[] bytes) {
        String text = declared(bytes)
                .map(charset -> strictly(bytes, charset))
                .orElseGet(() -> strictly(bytes, StandardCharsets.UTF_8).or(() -> legacy(bytes)))
                .filter(decoded -> decoded.indexOf('\0') < 0)
                .orElseThrow(() -> new CellwrightException(
                        Reason.INVALID_INPUT,
                        "this is not text in one encoding (UTF-8, UTF-16 or Windows-1252); save it as UTF-8"));
        return compose(text.replaceFirst("^\uFEFF+", ""));
    }

    /** Joins each letter with the accents that follow it, and changes nothing else. */
    public static String compose(String text) {
        return ACCENTED.matcher(text).replaceAll(letter -> Normalizer.normalize(letter.group(), Normalizer.Form.NFC));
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
    private static Optional<String> legacy(byte[] bytes) {
        boolean mixed = UTF8_READ_AS_1252
                .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                .find();
        return mixed ? Optional.empty() : strictly(bytes, WINDOWS_1252);
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
