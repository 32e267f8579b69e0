package org.cellwright.api.marking;

import java.util.Map;
import java.util.OptionalDouble;
import org.cellwright.api.Range;
import org.osgi.annotation.versioning.ProviderType;

/** One element of a layout. What is marked has its lower left corner at {@code at}, and turns about it by {@code angle}. */
@ProviderType
public sealed interface LayoutItem {
    /**
     * What only some heads know, such as {@code font} or {@code force}, as a user would type it. Each driver's page
     * lists its options. A head refuses one that it does not know.
     */
    Map<String, String> options();

    /**
     * A line of text.
     *
     * @param width of one character; empty for the head's usual proportion
     */
    @ProviderType
    record Text(String text, Point at, double height, OptionalDouble width, double angle, Map<String, String> options)
            implements LayoutItem {
        public Text {
            options = Map.copyOf(options);
        }

        public static Text of(String text, Point at, double height) {
            return new Text(text, at, height, OptionalDouble.empty(), 0, Map.of());
        }
    }

    /**
     * An ECC 200 symbol.
     *
     * @param size the length of its longer side
     */
    @ProviderType
    record DataMatrix(String text, Point at, double size, double angle, Map<String, String> options)
            implements LayoutItem {
        public DataMatrix {
            options = Map.copyOf(options);
        }

        public static DataMatrix of(String text, Point at, double size) {
            return new DataMatrix(text, at, size, 0, Map.of());
        }
    }

    /** A logo that the controller stores. */
    @ProviderType
    record Logo(String name, Point at, double width, double height, double angle, Map<String, String> options)
            implements LayoutItem {
        public Logo {
            options = Map.copyOf(options);
        }
    }

    /** The head waits at a place until the mark is resumed. */
    @ProviderType
    record Pause(Point at, Map<String, String> options) implements LayoutItem {
        public Pause {
            options = Map.copyOf(options);
        }
    }

    /** The head's own Z axis goes to a height. */
    @ProviderType
    record MoveZ(double z, Map<String, String> options) implements LayoutItem {
        public MoveZ {
            options = Map.copyOf(options);
        }
    }

    /** The head's own rotary axis turns the part. */
    @ProviderType
    record Rotation(double angle, Map<String, String> options) implements LayoutItem {
        public Rotation {
            options = Map.copyOf(options);
        }
    }

    /**
     * The head feels for the part's surface.
     *
     * @param travel the Z travel within which the surface must be found
     * @param standoff the distance from the surface at which to mark
     */
    @ProviderType
    record AutoSense(Point at, Range travel, double standoff, Map<String, String> options) implements LayoutItem {
        public AutoSense {
            options = Map.copyOf(options);
        }
    }

    /** An item that only one family knows, wholly described by its options. */
    @ProviderType
    record Special(String kind, Map<String, String> options) implements LayoutItem {
        public Special {
            options = Map.copyOf(options);
        }
    }
}
