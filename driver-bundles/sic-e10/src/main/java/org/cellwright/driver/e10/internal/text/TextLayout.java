package org.cellwright.driver.e10.internal.text;

import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.driver.e10.internal.layout.Attributes;
import org.cellwright.driver.e10.internal.layout.Content;
import org.cellwright.driver.e10.internal.layout.FileStyle;
import org.cellwright.driver.e10.internal.layout.Line;
import org.cellwright.driver.e10.internal.layout.LineStyle;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Protocol;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/** A layout's lines in the text protocol. */
public record TextLayout(TextLines lines) {
    private static final String SUBJECT = "line of the layout";
    private static final int WIDEST_SPACING = 50;

    Command<Verdict> insert(Line line, FileStyle file) {
        Attributes shape = line.attributes();
        if (!shape.extras().isEmpty()) {
            throw lacks("the option " + shape.extras().get(0));
        }
        Content content = line.content();
        if (content instanceof Content.Text text) {
            return text(line, text);
        }
        if (content instanceof Content.DataMatrix code) {
            if (code.ownQuality()) {
                throw lacks("the quality of a DataMatrix");
            }
            return dataMatrix(line, code, file);
        }
        if (content instanceof Content.Logo logo) {
            return marked(
                    "INSERTLOGOLINE",
                    line,
                    shape.radius(),
                    logo.keepProportions() ? 1 : 0,
                    line.style().force(),
                    line.style().quality(),
                    logo.vector() ? "V" : "D",
                    logo.name());
        }
        if (content instanceof Content.Pause) {
            return lines.order(SUBJECT, "INSERTPAUSELINE", line.x(), line.y(), line.z());
        }
        if (content instanceof Content.AutoSense sense) {
            return lines.order(
                    SUBJECT,
                    "INSERTAUTOZLINE",
                    line.x(),
                    line.y(),
                    sense.atFirstDot() ? 1 : 0,
                    sense.standoff(),
                    line.z(),
                    sense.mostTravel());
        }
        throw lacks("a Z move, a rotation, or an RS232 or I/O line");
    }

    public Command<Verdict> dataMatrix(Line line, Content.DataMatrix code, FileStyle file) {
        return marked(
                "INSERTECC200LINE",
                line,
                code.format().number(),
                line.style().force(),
                code.doubleReference() ? 1 : 0,
                code.speed().orElse(file.markSpeed()),
                TextLines.lastArgument(code.text()));
    }

    private Command<Verdict> text(Line line, Content.Text text) {
        LineStyle style = line.style();
        if (style.font().isPresent()) {
            throw lacks("a font");
        }
        if (style.spacing() > WIDEST_SPACING) {
            throw lacks("a spacing above " + WIDEST_SPACING);
        }
        return marked(
                "INSERTTEXTLINE",
                line,
                line.attributes().radius(),
                style.spacing(),
                style.force(),
                style.quality(),
                TextLines.lastArgument(text.text()));
    }

    private Command<Verdict> marked(String word, Line line, Object... rest) {
        Stream<Object> box = Stream.of(
                line.x(),
                line.y(),
                line.z(),
                line.width(),
                line.height(),
                line.attributes().angle());
        return lines.order(SUBJECT, word, Stream.concat(box, Stream.of(rest)).toArray());
    }

    private static CellwrightException lacks(String what) {
        return Protocol.TEXT.lacks(what, Protocol.BINARY);
    }
}
