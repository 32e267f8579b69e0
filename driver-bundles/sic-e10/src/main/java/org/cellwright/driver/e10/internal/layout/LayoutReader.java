package org.cellwright.driver.e10.internal.layout;

import java.util.List;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.e10.internal.protocol.Characters;
import org.cellwright.driver.e10.internal.protocol.FileKinds;
import org.cellwright.driver.e10.internal.protocol.Names;

/**
 * Checks a layout, and refuses what the head cannot mark exactly.
 *
 * @param window empty if it is not known
 * @param stored the controller's files; empty if they are not known, and a logo is then taken on trust
 */
public record LayoutReader(
        FileStyle fileStyle, LineStyle lineStyle, Optional<Window> window, Optional<List<StoredFile>> stored) {
    private static final int LONGEST_COMMENT = 39;

    public Drawing read(MarkContent.Layout layout, boolean expand) {
        if (layout.items().isEmpty()) {
            throw new CellwrightException(Reason.INVALID_INPUT, "the layout is empty");
        }
        return Options.read(layout.options(), options -> {
            int diameter = Units.option(options, "diameter", Units.SIZES).orElse(0);
            return new Drawing(
                    fileStyle.with(options),
                    diameter,
                    options.get("comment", text -> Characters.checked(text, LONGEST_COMMENT, false))
                            .filter(text -> !text.isEmpty()),
                    options.get("saveAs", Names::file),
                    Drawing.numbered(layout.items(), item -> line(item, diameter > 0, expand)));
        });
    }

    private Line line(LayoutItem item, boolean round, boolean expand) {
        ItemReader reader = new ItemReader(lineStyle, expand, this::logoKind);
        Line line = Options.read(item.options(), options -> reader.read(item, options));
        if (!round && line.attributes().indexer().orElse(false)) {
            throw new CellwrightException(Reason.INVALID_INPUT, "the indexer needs the layout's diameter");
        }
        // On a rotary axis a line wraps round the part, and may be longer than the window.
        if (!round) {
            window.ifPresent(reach -> reach.checkHolds(line, expand));
        }
        return line;
    }

    /** The controller would miss a logo only on reaching its line, with the lines before it marked. */
    private StoredFile.Kind logoKind(String name, Optional<StoredFile.Kind> asked) {
        List<StoredFile.Kind> kinds =
                asked.map(List::of).orElse(List.of(StoredFile.Kind.VECTOR_LOGO, StoredFile.Kind.DOT_LOGO));
        return kinds.stream()
                .filter(kind -> stored.isEmpty()
                        || stored.get().stream()
                                .anyMatch(file ->
                                        file.kind() == kind && file.name().equalsIgnoreCase(name)))
                .findFirst()
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_FOUND,
                        "the controller has no "
                                + asked.map(kind -> FileKinds.describe(name, kind))
                                        .orElse("logo " + name)));
    }
}
