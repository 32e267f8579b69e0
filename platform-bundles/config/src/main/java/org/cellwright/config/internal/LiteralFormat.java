package org.cellwright.config.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.config.KeyValueFormat;
import org.osgi.service.component.annotations.Component;

/** Lends the reader and the writer to other bundles. */
@Component
public final class LiteralFormat implements KeyValueFormat {
    private static final int MOST_PROBLEMS = 5;

    @Override
    public List<Line> read(byte[] bytes) {
        Map<String, Integer> numbers = new HashMap<>();
        Content content = CfgReader.LITERAL.read(bytes, numbers::put);
        if (!content.problems().isEmpty()) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    content.problems().stream().limit(MOST_PROBLEMS).collect(Collectors.joining("; ")));
        }
        return content.values().entrySet().stream()
                .map(entry -> new Line(requireNonNull(numbers.get(entry.getKey())), entry.getKey(), entry.getValue()))
                .toList();
    }

    @Override
    public byte[] write(List<String> heading, List<Entry> entries) {
        return CfgWriter.write(heading, entries, CfgReader.LITERAL);
    }
}
