package org.cellwright.shell.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cellwright.access.AuditLog;
import org.cellwright.access.Identity;
import org.cellwright.access.Role;

/** The role that one run of a command needs, and its line in the audit log. */
final class Permission {
    /** They change nothing, and are not logged. */
    static final Set<String> READING = Set.of(
            "axis:list",
            "axis:watch",
            "cell:status",
            "counter:list",
            "device:drivers",
            "device:get",
            "device:info",
            "device:list",
            "device:ports",
            "device:trace",
            "io:list",
            "io:wait",
            "job:check",
            "job:list",
            "job:preview",
            "journal:find",
            "mark:files");

    static final Set<String> STOPPING = Set.of("axis:stop", "cell:stop");

    static final Set<String> OPERATING = Set.of(
            "axis:arc",
            "axis:home",
            "axis:jog",
            "axis:line",
            "axis:move",
            "cell:reset",
            "io:pulse",
            "io:set",
            "job:abort",
            "job:pause",
            "job:resume",
            "job:run",
            "journal:export",
            "journal:resolve",
            "mark:home",
            "mark:reset",
            "mark:resume",
            "mark:run",
            "mark:text");

    /** With these, a command writes a file on the server, or replaces one, which could be any. */
    private static final Map<String, Role> OPTIONS =
            Map.of("--out", Role.OPERATOR, "--save", Role.OPERATOR, "--overwrite", Role.ADMIN);

    private final String command;
    private final Map<String, String> options;
    private final List<String> words;
    private final Identity user;
    private final Services services;

    Permission(String command, Map<String, String> options, List<String> words, Identity user, Services services) {
        this.command = command;
        this.options = options;
        this.words = words;
        this.user = user;
        this.services = services;
    }

    /** Runs the command if the user may. A stop waits for nothing, not even the log. */
    void run(Runnable work) {
        Role needed = needed();
        if (!user.has(needed)) {
            log("refused: ");
            throw needed.refusal(user.name(), user.role());
        }
        if (needed != Role.VIEWER) {
            log("");
        }
        try {
            work.run();
        } finally {
            if (STOPPING.contains(command)) {
                log("");
            }
        }
    }

    /** Whatever is not listed is for administrators. */
    private Role needed() {
        Role least = READING.contains(command) || STOPPING.contains(command)
                ? Role.VIEWER
                : OPERATING.contains(command) ? Role.OPERATOR : Role.ADMIN;
        return options.keySet().stream()
                .map(option -> OPTIONS.getOrDefault(option, least))
                .reduce(least, (first, second) -> first.includes(second) ? first : second);
    }

    private void log(String prefix) {
        StringBuilder line = new StringBuilder(prefix + command);
        options.forEach(
                (name, value) -> line.append(' ').append(name).append(value.isEmpty() ? "" : "=" + quoted(value)));
        // A password typed after account:add by mistake is refused, and must not be logged.
        words.stream()
                .limit(
                        command.equals("account:password")
                                ? 1
                                : command.equals("account:add") ? addedWords() : words.size())
                .forEach(word -> line.append(' ').append(quoted(word)));
        services.all(AuditLog.class).forEach(log -> log.record(user.name(), user.origin(), line.toString()));
    }

    private int addedWords() {
        return words.size() > 1 && Role.highestOf(List.of(words.get(1))).isPresent() ? 2 : 1;
    }

    private static String quoted(String word) {
        return word.matches("[^\\s\"]+") ? word : '"' + word.replace("\"", "\\\"") + '"';
    }
}
