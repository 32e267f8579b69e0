package org.cellwright.config.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.osgi.service.cm.ConfigurationAdmin;

/** Keeps Configuration Admin in step with a folder. */
final class Loader {
    private static final long SHORTEST_PAUSE = 100;
    private static final long PAUSE_A_FILE = 5;
    private static final long LONGEST_PAUSE = 2000;

    private record Inputs(Map<Path, Content> files, Set<String> families) {}

    private final Path path;
    private final Folder folder;
    private final Publisher publisher;
    private final Supplier<Set<String>> families;
    private final Consumer<String> log;
    private Optional<Inputs> published = Optional.empty();
    private Set<String> logged = Set.of();
    private String lastFailure = "";
    private boolean loaded;

    /**
     * Reads nothing yet.
     *
     * @param families those of the drivers that are installed at the moment
     * @param log hears each problem once, until it has been mended
     */
    Loader(
            Path path,
            Placeholders placeholders,
            ConfigurationAdmin admin,
            Supplier<Set<String>> families,
            Consumer<String> log) {
        this.path = path;
        this.folder = new Folder(path, new CfgReader(placeholders));
        this.publisher = new Publisher(admin, path);
        this.families = families;
        this.log = log;
    }

    /** The first call applies every file; later ones apply the changes that have come to rest. Never throws. */
    synchronized void look() {
        try {
            if (loaded) {
                folder.look();
            } else {
                folder.takeAll();
                loaded = true;
            }
            publish();
            lastFailure = "";
        } catch (IOException | RuntimeException e) {
            String failure = "The files in " + path + " cannot be applied, and are tried again: " + e;
            if (!failure.equals(lastFailure)) {
                log.accept(failure);
            }
            lastFailure = failure;
        }
    }

    /** How long to wait before the next look. With many files it is longer, so that looking takes the same share. */
    synchronized long pauseMillis() {
        return folder.isUnsettled()
                ? SHORTEST_PAUSE
                : Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, PAUSE_A_FILE * folder.size()));
    }

    /** Applies a file that is known to be whole, or gone, without waiting for it to rest. */
    synchronized void apply(Path file) {
        folder.take(file);
        look();
    }

    /** The file of a device, also one that has not been applied yet. */
    synchronized Optional<Path> fileOf(String family, String name) throws IOException {
        Map<Path, Content> files = folder.contents();
        folder.files().forEach(file -> files.putIfAbsent(file, new Content(Map.of(), List.of())));
        files.keySet().removeIf(file -> Files.notExists(file, LinkOption.NOFOLLOW_LINKS));
        return Plan.of(files, families.get()).sources().entrySet().stream()
                .filter(entry -> entry.getKey().is(family, name))
                // Where two names differ only in case, the exact one is meant.
                .min(Comparator.comparing(entry -> !entry.getKey().name().equals(Optional.of(name))))
                .map(entry -> entry.getValue().file());
    }

    private void publish() throws IOException {
        Inputs inputs = new Inputs(folder.contents(), families.get());
        if (published.equals(Optional.of(inputs))) {
            return;
        }
        Plan plan = Plan.of(inputs.files(), inputs.families());
        plan.warnings().stream().filter(warning -> !logged.contains(warning)).forEach(log);
        logged = plan.warnings();
        published = Optional.empty();
        publisher.publish(plan);
        published = Optional.of(inputs);
    }
}
