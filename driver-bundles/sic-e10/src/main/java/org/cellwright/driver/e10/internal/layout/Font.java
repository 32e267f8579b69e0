package org.cellwright.driver.e10.internal.layout;

import java.util.List;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Settings;
import org.cellwright.driver.e10.internal.protocol.Names;

/** A font of the 9 by 13 grid, in which all characters are equally wide, or else a TrueType one. */
public record Font(String name, boolean grid) {
    public static final Font OCR = new Font("OCR", true);
    public static final Font OCRA = new Font("OCRA", true);
    private static final List<Font> FITTED = List.of(OCR, OCRA, new Font("COURIER", false), new Font("ARIAL", false));

    /** A font that the controller does not come with needs its kind, which also keeps a slip from passing for one. */
    static Optional<Font> read(Settings options) {
        Optional<Boolean> grid =
                options.choice("fontKind", List.of("grid", "truetype")).map("grid"::equals);
        Optional<Font> font = options.get(
                "font",
                name -> grid.map(kind -> new Font(Names.file(name), kind)).orElseGet(() -> fitted(name)));
        if (grid.isPresent() && font.isEmpty()) {
            options.refuse("fontKind", "needs a font");
        }
        return font;
    }

    /** The controller's number for its kind. */
    public int kind() {
        return grid ? 129 : 131;
    }

    private static Font fitted(String name) {
        return FITTED.stream()
                .filter(font -> font.name.equalsIgnoreCase(name.strip()))
                .findAny()
                .orElseThrow(() -> new CellwrightException(
                        Reason.INVALID_INPUT,
                        Words.quote(name) + " is not one of OCR, OCRA, COURIER, ARIAL; another font needs a fontKind"));
    }
}
