package org.cellwright.simulator.e10.internal;

/** A line of a marking file. */
public record FileLine(
        int x,
        int y,
        int z,
        int width,
        int height,
        int spacing,
        int force,
        int quality,
        Content content,
        Attributes attributes,
        boolean indexed) {
    /**
     * The line option 1.
     *
     * @param flags from bit 7 down: reserved, angle or radius, centred, italic, two mirrors, turned by 180 and by 90
     * @param angle in hundredths of a degree
     */
    public record Attributes(int flags, int italic, int angle, int radius) {
        public static final Attributes NONE = new Attributes(0, 0, 0, 0);

        static final int ANGLE_OR_RADIUS = 0x40;

        /** Upright, with the bit that an angle or a radius needs. */
        static Attributes of(int flags, int angle, int radius) {
            return new Attributes(flags | (angle != 0 || radius != 0 ? ANGLE_OR_RADIUS : 0), 0, angle, radius);
        }
    }

    /** Text in the font OCR, 3 mm high. {@code @(NAME)} in it stands for a variable. */
    public static FileLine text(int x, int y, String text) {
        return new FileLine(x, y, 0, 20, 30, 2, 5, 2, new Content.Text(129, "OCR", text), Attributes.NONE, false);
    }

    /** Any kind of line, in a box of 10 mm. */
    public static FileLine of(int x, int y, Content content) {
        return new FileLine(x, y, 0, 100, 100, 2, 5, 2, content, Attributes.NONE, false);
    }

    FileLine with(Content other) {
        return new FileLine(x, y, z, width, height, spacing, force, quality, other, attributes, indexed);
    }

    FileLine with(Attributes other) {
        return new FileLine(x, y, z, width, height, spacing, force, quality, content, other, indexed);
    }

    FileLine withIndexer(boolean on) {
        return new FileLine(x, y, z, width, height, spacing, force, quality, content, attributes, on);
    }
}
