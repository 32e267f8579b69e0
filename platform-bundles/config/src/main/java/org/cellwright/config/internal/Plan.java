package org.cellwright.config.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cellwright.api.text.Words;

/**
 * The configurations that a set of files asks for.
 *
 * @param warnings every problem, with its file
 */
record Plan(Map<Pid, Source> sources, Set<String> warnings) {
    private static final String UNNAMED = "unnamed";
    private static final Pattern AFTER_FAMILY = Pattern.compile("[^\\p{L}\\p{N}]");

    record Source(Path file, Content content) {}

    /** {@code families} are those of the installed drivers. */
    static Plan of(Map<Path, Content> files, Set<String> families) {
        Plan plan = new Plan(new LinkedHashMap<>(), new LinkedHashSet<>());
        // Proper names first: a near miss beside the real file is a copy, and must not take the device down.
        for (boolean proper : List.of(true, false)) {
            files.forEach((file, content) -> FileName.of(file)
                    .filter(name -> name.proper() == proper)
                    .ifPresent(name -> plan.add(name, new Source(file, content), families)));
        }
        plan.sources.values().forEach(source -> source.content().problems().forEach(text -> plan.warn(source, text)));
        return plan;
    }

    private void add(FileName name, Source source, Set<String> families) {
        Pid pid = name.pid();
        Content content = source.content();
        // These problems say the name, since a consumer would guess it from the pid.
        String calledSo =
                "the file is called " + Words.quote(String.valueOf(source.file().getFileName()));
        String family = AFTER_FAMILY.split(pid.kind(), 2)[0];
        if (pid.name().isEmpty() && families.contains(family)) {
            String problem = calledSo + ", which lacks the device's name; rename it to "
                    + new Pid(family, Optional.of("<name>")).fileName();
            if (content.has("port")) {
                pid = new Pid(family, Optional.of(UNNAMED));
                content = content.withProblem(problem);
            } else {
                warn(source, problem);
            }
        } else if (!name.proper()) {
            content = content.withProblem(calledSo + ", and so is not used; rename it to " + pid.fileName());
        }

        Source rival = sources.putIfAbsent(pid, new Source(source.file(), content));
        if (rival != null && name.proper()) {
            String problem = source.file().getFileName() + " configures the same; keep one of the two files";
            sources.put(pid, new Source(rival.file(), rival.content().withProblem(problem)));
        } else if (rival != null) {
            warn(source, "the file is ignored; " + rival.file().getFileName() + " is used");
        }
    }

    private void warn(Source source, String problem) {
        warnings.add(Words.visible(source.file().getFileName() + ": " + problem));
    }
}
