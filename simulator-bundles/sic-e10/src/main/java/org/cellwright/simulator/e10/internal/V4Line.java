package org.cellwright.simulator.e10.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.text.Words;

/** The data of V4's VT: a header of 30 characters, then a text, or EOT and a logo, a pause or a code. */
final class V4Line {
    private static final int REVERSED = 0x02;
    private static final String FORMATS = "01ABCDEFGHIJKLMNO";
    private static final Pattern CODE = Pattern.compile("ECC200\\((\\d)([01A-O])([SD]),(.{1,126})\\)");

    /** What earlier functions of the frame have chosen. The mirror is a bit of the attribute byte. */
    record Style(int spacing, String font, int mirror) {
        static final Style STANDARD = new Style(2, "OCR", 0);
    }

    private V4Line() {}

    static FileLine read(Fields data, Style style, Memory memory) {
        int x = signed(data, "X");
        int y = signed(data, "Y");
        int z = data.digits("Z", 4, 9_999);
        int width = data.digits("the width", 3, 999);
        int height = data.digits("the height", 3, 999);
        int degrees = data.digits("the angle", 3, 359);
        int radius = data.digits("the radius", 4, 9_999);
        int force = data.digits("the force", 1, 9);
        int turn = data.take("the direction", 1).letter("the direction", "NI") * REVERSED;
        int quality = Fields.inRange("the font", data.digits("the font", 1, 9), 1, 9);
        FileLine.Attributes look =
                FileLine.Attributes.of(turn | style.mirror(), 100 * (degrees > 180 ? degrees - 360 : degrees), radius);
        int spacing = style.spacing();
        Content content;
        if (data.skip(Ascii.EOT)) {
            String special = data.text("what follows EOT", 1, 140);
            Matcher code = CODE.matcher(special);
            if (code.matches()) {
                // As from the text command: the speed is kept as the quality, and the reference as the spacing.
                quality = Integer.parseInt(code.group(1));
                spacing = "SD".indexOf(code.group(3));
                content = new Content.DataMatrix(FORMATS.indexOf(code.group(2)), code.group(4));
            } else {
                content = logoOrPause(special, memory);
            }
        } else {
            content = new Content.Text(129, style.font(), data.text("the text", 0, 114));
        }
        return new FileLine(x, y, z, width, height, spacing, force, quality, content, look, false);
    }

    private static Content logoOrPause(String special, Memory memory) {
        if (special.equals("Pause")) {
            return new Content.Pause();
        }
        if (!special.startsWith("Logo ")) {
            throw new BadData(Words.quote(special) + " is no Logo, Pause or ECC200");
        }
        String name = new Fields(Fields.padded(special.substring(5), special.length() - 5)).name("the logo", 1, 11);
        return new Content.Logo(memory.hasLogo(name, true), false, name);
    }

    private static int signed(Fields data, String what) {
        boolean negative = data.take(what, 1).letter("the sign of " + what, "+-") == 1;
        return (negative ? -1 : 1) * data.digits(what, 4, 9_999);
    }
}
