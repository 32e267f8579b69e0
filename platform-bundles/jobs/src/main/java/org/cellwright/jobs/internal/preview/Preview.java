package org.cellwright.jobs.internal.preview;

import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;

/**
 * Draws a part's marks as SVG, one unit to the millimetre. Each mark has a panel of its own, since the part may move
 * between two. Places and sizes are exact; the shapes of letters are the viewer's, not the head's.
 */
public final class Preview {
    private static final double MARGIN = 5;
    private static final double LINE = Panel.NOTE_SIZE * 1.4;

    /** One mark of the part. */
    public record HeadMark(String head, MarkRequest request) {}

    private final StringBuilder body = new StringBuilder();
    private double width = 2 * MARGIN;
    private double height = MARGIN;

    private Preview() {}

    /**
     * The whole document, to be saved as UTF-8.
     *
     * @throws CellwrightException if a text fits no DataMatrix
     */
    public static String draw(List<HeadMark> marks) {
        Preview preview = new Preview();
        for (int i = 0; i < marks.size(); i++) {
            preview.add(i + 1, marks.get(i));
        }
        if (marks.isEmpty()) {
            preview.note("This recipe marks nothing.");
        }
        return preview.document();
    }

    private void add(int number, HeadMark mark) {
        String title = "Mark " + number + ": " + mark.head();
        Panel panel = Problems.at(title, () -> new Panel(mark.request().content()));
        note(title);
        panel.notes().forEach(this::note);
        height += MARGIN + panel.up().max();
        body.append(Svg.fill(
                        "<g class=\"mark\" transform=\"translate(%s %s)\">\n",
                        MARGIN - panel.across().min(), height))
                .append(panel.svg())
                .append("</g>\n");
        height += MARGIN - panel.up().min();
        width = Math.max(width, panel.across().max() - panel.across().min() + 2 * MARGIN);
    }

    private void note(String text) {
        height += LINE;
        body.append(Svg.fill(
                "<text x=\"%s\" y=\"%s\" font-size=\"%s\" fill=\"#666\" xml:space=\"preserve\">%s</text>\n",
                MARGIN, height, Panel.NOTE_SIZE, text));
        width = Math.max(width, Words.visible(text).length() * Panel.NOTE_SIZE * Panel.ADVANCE + 2 * MARGIN);
    }

    private String document() {
        double across = Math.ceil(width);
        double down = Math.ceil(height);
        return Svg.fill("""
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="%smm" height="%smm" viewBox="0 0 %s %s" font-family="monospace">
                <rect width="%s" height="%s" fill="#fff"/>
                """, across, down, across, down, across, down) + body + "</svg>\n";
    }
}
