package org.cellwright.shell.internal;

import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** Services, looked up when they are needed, so that a missing one fails only the commands that use it. */
public interface Services {
    <T> List<T> all(Class<T> type);

    default <T> T get(Class<T> type) {
        return all(type).stream()
                .findFirst()
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_FOUND,
                        "The " + type.getSimpleName() + " service is not running; it may still be starting,"
                                + " or else see feature:list and log:display"));
    }
}
