package org.cellwright.driver.e10.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cellwright.driver.Settings;

/**
 * How a line is turned and bent.
 *
 * @param angle in hundredths of a degree, from -180 to 180
 * @param radius in tenths of a millimetre
 * @param italic 100 is a slant of 45 degrees
 * @param quarterTurns the controller's own turns by 90 degrees, besides the angle
 * @param indexer whether a rotary axis indexes the part; empty to leave it to the controller
 */
public record Attributes(
        int angle, int radius, int italic, Mirror mirror, boolean centre, int quarterTurns, Optional<Boolean> indexer) {
    /** In the order of the controller's numbers. */
    public enum Mirror {
        NONE,
        HORIZONTAL,
        VERTICAL,
        BOTH
    }

    static Attributes turned(int angle) {
        return new Attributes(angle, 0, 0, Mirror.NONE, false, 0, Optional.empty());
    }

    /** Those that everything which is marked can have. */
    static Attributes read(double angle, Settings options) {
        return new Attributes(
                Units.hundredths(angle),
                0,
                0,
                options.choice("mirror", Mirror.class).orElse(Mirror.NONE),
                options.flag("centre").orElse(false),
                options.choice("turn", List.of("0", "90", "180", "270"))
                        .map(degrees -> Integer.parseInt(degrees) / 90)
                        .orElse(0),
                options.flag("indexer"));
    }

    Attributes withRadius(Settings options) {
        int tenths = Units.option(options, "radius", Units.PLACES).orElse(0);
        return new Attributes(angle, tenths, italic, mirror, centre, quarterTurns, indexer);
    }

    Attributes withItalic(Settings options) {
        int slant = options.whole("italic", -100, 100).orElse(0L).intValue();
        return new Attributes(angle, radius, slant, mirror, centre, quarterTurns, indexer);
    }

    /** The options in use besides the angle and the radius, by name. */
    public List<String> extras() {
        List<String> names = new ArrayList<>();
        if (italic != 0) {
            names.add("italic");
        }
        if (mirror != Mirror.NONE) {
            names.add("mirror");
        }
        if (centre) {
            names.add("centre");
        }
        if (quarterTurns != 0) {
            names.add("turn");
        }
        if (indexer.isPresent()) {
            names.add("indexer");
        }
        return names;
    }
}
