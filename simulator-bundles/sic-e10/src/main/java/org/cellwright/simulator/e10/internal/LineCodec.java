package org.cellwright.simulator.e10.internal;

import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** The data of the binary commands that build a line. */
final class LineCodec {
    private static final int ITALIC = 0x10;

    private LineCodec() {}

    static FileLine line(Fields data) {
        return new FileLine(
                data.signed("X"),
                data.signed("Y"),
                data.signed("Z"),
                data.signed("the width"),
                data.signed("the height"),
                data.oneByte("the spacing", 0, 100),
                data.oneByte("the force", 0, 9),
                data.oneByte("the quality", 1, 9),
                content(data),
                FileLine.Attributes.NONE,
                false);
    }

    static FileLine.Attributes attributes(Fields data) {
        FileLine.Attributes read = new FileLine.Attributes(
                data.oneByte("the attribute byte", 0, 127),
                data.signed("the italic value"),
                data.signed("the angle", -18_000, 18_000),
                data.signed("the radius"));
        boolean bent = read.angle() != 0 || read.radius() != 0;
        if ((bent && (read.flags() & FileLine.Attributes.ANGLE_OR_RADIUS) == 0)
                || (read.italic() != 0 && (read.flags() & ITALIC) == 0)) {
            throw new BadData("an angle, a radius or an italic value lacks its bit in the attribute byte");
        }
        return read;
    }

    private static Content content(Fields data) {
        return switch (data.oneByte("the kind of line", 0, 8)) {
            case 0 ->
                new Content.Text(
                        data.either("the kind of font", 129, 131),
                        data.paddedName("the font"),
                        data.text("the text", 0, 114));
            case 1 -> logo(data);
            case 2 -> new Content.DataMatrix(data.oneByte("the format", 0, 16), data.text("the text", 0, 126));
            case 3 -> rs232(data);
            case 4 ->
                new Content.Io(
                        data.oneByte("the output", 0, 9),
                        data.flag("the output's value"),
                        data.flag("the action"),
                        data.oneByte("the input", 0, 9),
                        data.flag("the input's value"),
                        Duration.ofMillis(data.unsigned("the delay")),
                        data.flag("the stop flag"));
            case 5 -> new Content.Pause();
            case 6 -> new Content.Rotation(data.flag("the go-to flag"));
            case 7 -> new Content.MoveZ();
            default ->
                new Content.AutoZ(
                        data.flag("the first-dot flag"),
                        data.oneByte("the distance", 1, 99),
                        data.unsigned("the longest move"));
        };
    }

    private static Content logo(Fields data) {
        boolean vector = data.oneByte("the kind of logo", 4, 5) == 5;
        boolean keepsProportion = data.flag("the proportion flag");
        data.reserved();
        return new Content.Logo(vector, keepsProportion, data.paddedName("the logo"));
    }

    private static Content rs232(Fields data) {
        boolean hostPort = data.flag("the port");
        boolean stops = data.flag("the stop flag");
        Duration timeout = Duration.ofMillis(data.unsigned("the timeout"));
        int sent = data.oneByte("the size of the text", 0, 121);
        int awaited = data.oneByte("the size of the response", 0, 121 - sent);
        String send = new String(data.bytes("the text", sent), StandardCharsets.ISO_8859_1);
        String response = new String(data.bytes("the response", awaited), StandardCharsets.ISO_8859_1);
        return new Content.Rs232(hostPort, stops, timeout, send, response);
    }
}
