package org.cellwright.api.marking;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** What a mark consists of. */
@ProviderType
public sealed interface MarkContent {
    /** A file that the controller stores, with values for its variables. They are set in the order given. */
    @ProviderType
    record File(String name, Map<String, String> variables) implements MarkContent {
        public File {
            variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
        }
    }

    /**
     * Items that are marked in order.
     *
     * @param options what only some heads know about a whole layout, such as its speed; see {@link LayoutItem#options}
     */
    @ProviderType
    record Layout(List<LayoutItem> items, Map<String, String> options) implements MarkContent {
        public Layout {
            items = List.copyOf(items);
            options = Map.copyOf(options);
        }
    }
}
