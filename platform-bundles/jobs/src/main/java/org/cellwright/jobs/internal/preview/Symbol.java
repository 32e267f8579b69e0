package org.cellwright.jobs.internal.preview;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.datamatrix.DataMatrixWriter;
import com.google.zxing.datamatrix.decoder.Decoder;
import com.google.zxing.datamatrix.encoder.SymbolShapeHint;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.codes.Gs1String;
import org.cellwright.jobs.internal.input.Problems;

/** The modules of a square DataMatrix. A text that begins with GS gives a GS1 symbol, in which each GS is FNC1. */
final class Symbol {
    /** The digits that the largest symbol holds. */
    private static final int LONGEST = 3116;

    private Symbol() {}

    /** Each of ZXing's encoders fails on some texts, so a symbol counts only once it has been read back. */
    static BitMatrix of(String text) {
        boolean gs1 = text.startsWith(Gs1String.SEPARATOR);
        return (gs1 ? Stream.of(true) : Stream.of(false, true))
                .filter(compact -> text.length() <= LONGEST)
                .flatMap(compact -> encode(text, gs1, compact).stream())
                .findFirst()
                .orElseThrow(() -> Problems.invalid(
                        Words.quote(text) + " cannot be drawn as a DataMatrix; it is empty or does not fit one"));
    }

    private static Optional<BitMatrix> encode(String text, boolean gs1, boolean compact) {
        Map<EncodeHintType, Object> hints = new EnumMap<>(EncodeHintType.class);
        hints.put(EncodeHintType.DATA_MATRIX_SHAPE, SymbolShapeHint.FORCE_SQUARE);
        hints.put(EncodeHintType.DATA_MATRIX_COMPACT, compact);
        hints.put(EncodeHintType.GS1_FORMAT, gs1);
        if (text.chars().anyMatch(c -> c > 0xFF)) {
            hints.put(EncodeHintType.CHARACTER_SET, "UTF-8");
        }
        try {
            BitMatrix modules = new DataMatrixWriter()
                    .encode(gs1 ? text.substring(1) : text, BarcodeFormat.DATA_MATRIX, 0, 0, hints);
            return new Decoder().decode(modules).getText().equals(text) ? Optional.of(modules) : Optional.empty();
        } catch (ReaderException | RuntimeException unfit) {
            return Optional.empty();
        }
    }
}
