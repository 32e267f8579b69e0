package org.cellwright.shell.internal.doctor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cellwright.api.health.Finding;
import org.cellwright.api.health.HealthCheck;

/** Whether the journal and the log have room, and may be written. */
record DiskCheck(Folders folders) implements HealthCheck {
    private static final long MEGABYTE = 1_000_000;
    private static final long LITTLE = 500 * MEGABYTE;
    private static final long NEARLY_NONE = 50 * MEGABYTE;

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (Path folder : List.of(folders.base().resolve("store"), folders.data())) {
            String subject = Folders.nameOf(folder) + "/";
            if (Files.isDirectory(folder)) {
                room(subject, folder.toFile().getUsableSpace()).ifPresent(findings::add);
                if (!Files.isWritable(folder)) {
                    findings.add(Finding.error(subject, "it cannot be written", "let the server's user own it"));
                }
            }
        }
        return findings;
    }

    static Optional<Finding> room(String subject, long free) {
        return Optional.of(new Finding(
                        free < NEARLY_NONE ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                        subject,
                        "its disk has only " + free / MEGABYTE + " MB free, and no part is marked once it is full",
                        "make room; old logs in data/log may go, but nothing in store/"))
                .filter(little -> free < LITTLE);
    }
}
