package org.cellwright.driver.e10.internal;

import java.util.List;
import org.cellwright.driver.Settings;

/** How one item is struck. The configuration gives the usual values, and an item's options replace them. */
record LineStyle(int force, int quality, int spacing, String font) {
    static final LineStyle USUAL = new LineStyle(5, 2, 2, "OCR");

    private static final List<String> GRID_FONTS = List.of("OCR", "OCRA");
    private static final List<String> FONTS = List.of("OCR", "OCRA", "COURIER", "ARIAL");

    LineStyle withStrikeOptions(Settings options) {
        return new LineStyle(
                options.whole("force", 0, 9).map(Long::intValue).orElse(force),
                options.whole("quality", 1, 9).map(Long::intValue).orElse(quality),
                spacing,
                font);
    }

    LineStyle withTextOptions(Settings options) {
        LineStyle struck = withStrikeOptions(options);
        return new LineStyle(
                struck.force,
                struck.quality,
                options.whole("spacing", 0, 100).map(Long::intValue).orElse(spacing),
                options.choice("font", FONTS).orElse(font));
    }

    /** A font of the 9 by 13 grid, in which every character is as wide as the next; the others are TrueType. */
    boolean hasGridFont() {
        return GRID_FONTS.contains(font);
    }
}
