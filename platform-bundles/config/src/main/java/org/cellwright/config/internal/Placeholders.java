package org.cellwright.config.internal;

import java.util.Optional;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;

/** What {@code ${karaf.base}}, {@code ${env:NAME}} and {@code ${env:NAME:-default}} stand for. */
record Placeholders(Function<String, Optional<String>> properties, Function<String, Optional<String>> environment) {
    static final Placeholders NONE = new Placeholders(name -> Optional.empty(), name -> Optional.empty());
    private static final String ENV = "env:";
    private static final String OR = ":-";

    /** Takes the text between the braces. */
    String fill(String placeholder) {
        int or = placeholder.indexOf(OR);
        String name = or < 0 ? placeholder : placeholder.substring(0, or);
        boolean env = name.startsWith(ENV);
        return Optional.of(env ? name.substring(ENV.length()) : name)
                .filter(key -> !key.isEmpty())
                .flatMap(env ? environment : properties)
                .or(() -> or < 0 ? Optional.empty() : Optional.of(placeholder.substring(or + OR.length())))
                .orElseThrow(() -> new CellwrightException(
                        Reason.MISCONFIGURED,
                        Words.quote("${" + placeholder + "}") + " is not set; "
                                + (env
                                        ? "set that environment variable before the server starts"
                                        : "name a framework property such as ${karaf.base}, or write ${env:NAME}")));
    }
}
