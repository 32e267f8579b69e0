package org.cellwright.driver.e10.internal.layout;

import java.util.Optional;
import org.cellwright.driver.Settings;

/**
 * How one item is struck. The configuration gives the usual values, and an item's options replace them.
 *
 * @param font empty if nobody has asked for one
 */
public record LineStyle(int force, int quality, int spacing, Optional<Font> font) {
    public static final LineStyle USUAL = new LineStyle(5, 2, 2, Optional.empty());

    LineStyle withStrikeOptions(Settings options) {
        return new LineStyle(
                options.whole("force", 0, 9).map(Long::intValue).orElse(force),
                options.whole("quality", 1, 9).map(Long::intValue).orElse(quality),
                spacing,
                font);
    }

    public LineStyle withTextOptions(Settings options) {
        LineStyle struck = withStrikeOptions(options);
        return new LineStyle(
                struck.force,
                struck.quality,
                options.whole("spacing", 0, 100).map(Long::intValue).orElse(spacing),
                Font.read(options).or(() -> font));
    }

    public Font fontOrUsual() {
        return font.orElse(Font.OCR);
    }
}
