package org.cellwright.api.marking;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What to mark, and how.
 *
 * @param dryRun trace the mark without force
 * @param expand let the controller expand its own codes (dates, shifts) in the text; otherwise they are refused
 */
@ProviderType
public record MarkRequest(MarkContent content, boolean dryRun, boolean expand) {
    public static MarkRequest file(String name, Map<String, String> variables) {
        return new MarkRequest(new MarkContent.File(name, variables), false, false);
    }

    public static MarkRequest layout(List<LayoutItem> items) {
        return new MarkRequest(new MarkContent.Layout(items, Map.of()), false, false);
    }

    public MarkRequest asDryRun() {
        return new MarkRequest(content, true, expand);
    }
}
