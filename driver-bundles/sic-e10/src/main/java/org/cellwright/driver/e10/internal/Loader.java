package org.cellwright.driver.e10.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.e10.internal.dialect.Dialect;
import org.cellwright.driver.e10.internal.layout.Drawing;
import org.cellwright.driver.e10.internal.layout.LayoutReader;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Names;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/** Checks a mark, and sends all of it but the start. */
record Loader(Parts parts) {
    /**
     * Everything that comes before the start.
     *
     * @param build the commands that make a new file
     * @param then those that follow, each of which may be sent again
     */
    private record Plan(List<Command<Verdict>> build, List<Command<Verdict>> then) {}

    /** From any thread. */
    void check(MarkRequest request) {
        plan(request, Optional.empty());
    }

    void load(MarkRequest request) {
        boolean hasLogo = request.content() instanceof MarkContent.Layout layout
                && layout.items().stream().anyMatch(LayoutItem.Logo.class::isInstance);
        Plan plan = plan(
                request,
                hasLogo && parts.files().obstacle().isEmpty()
                        ? Optional.of(parts.files().list())
                        : Optional.empty());
        if (!plan.build().isEmpty()) {
            parts.dialog().build(plan.build());
        }
        plan.then().forEach(parts.dialog()::prepare);
    }

    private Plan plan(MarkRequest request, Optional<List<StoredFile>> stored) {
        E10Settings settings = parts.settings();
        Dialect dialect = parts.dialect();
        List<Command<Verdict>> build = List.of();
        List<Command<Verdict>> then = new ArrayList<>();
        if (request.content() instanceof MarkContent.File file) {
            then.add(dialect.loadFile(Names.file(file.name())));
            settings.variables()
                    .check(file.variables(), request.expand())
                    .forEach(variable -> then.add(dialect.setVariable(variable)));
        } else {
            Drawing drawing = new LayoutReader(settings.fileStyle(), settings.lineStyle(), parts.window(), stored)
                    .read((MarkContent.Layout) request.content(), request.expand());
            build = dialect.layout(drawing);
            drawing.saveAs().ifPresent(name -> then.add(dialect.save(name)));
        }
        Stream.concat(build.stream(), then.stream()).forEach(parts.dialog()::check);
        return new Plan(build, then);
    }
}
