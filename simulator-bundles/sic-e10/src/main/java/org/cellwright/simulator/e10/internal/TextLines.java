package org.cellwright.simulator.e10.internal;

/** The arguments of the text commands that insert a line. */
final class TextLines {
    private TextLines() {}

    static FileLine text(Fields words, Content.Text font) {
        Box box = Box.read(words);
        FileLine.Attributes bend = FileLine.Attributes.of(0, angle(words), length(words, "the radius"));
        int spacing = words.number("the spacing", 0, 50);
        int force = words.number("the force", 0, 9);
        int quality = words.number("the quality", 1, 9);
        Content text = new Content.Text(font.fontKind(), font.font(), words.text("the text", 1, 114));
        return box.line(spacing, force, quality, text, bend);
    }

    static FileLine logo(Fields words) {
        Box box = Box.read(words);
        FileLine.Attributes bend = FileLine.Attributes.of(0, angle(words), length(words, "the radius"));
        boolean keepsProportion = words.number("the proportion flag", 0, 1) == 1;
        int force = words.number("the force", 0, 9);
        int quality = words.number("the quality", 1, 9);
        boolean vector = words.upTo(' ').letter("the kind of logo", "DV") == 1;
        return box.line(
                0, force, quality, new Content.Logo(vector, keepsProportion, words.name("the logo", 1, 11)), bend);
    }

    /** The reference is kept as the line's spacing, and the speed as its quality. */
    static FileLine dataMatrix(Fields words) {
        Box box = Box.read(words);
        FileLine.Attributes bend = FileLine.Attributes.of(0, angle(words), 0);
        int format = words.number("the format", 0, 16);
        int force = words.number("the force", 0, 9);
        int reference = words.number("the reference", 0, 1);
        int speed = words.number("the speed", 1, 9);
        return box.line(reference, force, speed, new Content.DataMatrix(format, words.text("the text", 1, 126)), bend);
    }

    static FileLine pause(Fields words) {
        Box box = new Box(length(words, "X"), length(words, "Y"), length(words, "Z"), 0, 0);
        return box.line(0, 0, 1, new Content.Pause(), FileLine.Attributes.NONE);
    }

    static FileLine autoZ(Fields words) {
        int x = length(words, "X");
        int y = length(words, "Y");
        boolean atFirstDot = words.number("the first-dot flag", 0, 1) == 1;
        int distance = words.number("the distance", 0, 99);
        int least = length(words, "the shortest move");
        Content sensing = new Content.AutoZ(atFirstDot, distance, words.number("the longest move", 0, 0xFFFF));
        return new Box(x, y, least, 0, 0).line(0, 0, 1, sensing, FileLine.Attributes.NONE);
    }

    private static int angle(Fields words) {
        return words.number("the angle", -18_000, 18_000);
    }

    private static int length(Fields words, String what) {
        return words.number(what, Short.MIN_VALUE, Short.MAX_VALUE);
    }

    private record Box(int x, int y, int z, int width, int height) {
        static Box read(Fields words) {
            return new Box(
                    length(words, "X"),
                    length(words, "Y"),
                    length(words, "Z"),
                    length(words, "the width"),
                    length(words, "the height"));
        }

        FileLine line(int spacing, int force, int quality, Content content, FileLine.Attributes attributes) {
            return new FileLine(x, y, z, width, height, spacing, force, quality, content, attributes, false);
        }
    }
}
