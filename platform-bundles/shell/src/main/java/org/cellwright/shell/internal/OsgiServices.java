package org.cellwright.shell.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/**
 * The service registry. Nothing is given back before this bundle stops: a component that loses its last user is
 * deactivated, and with it the work that {@code --no-wait} left running.
 */
record OsgiServices(BundleContext context) implements Services {
    @Override
    public <T> List<T> all(Class<T> type) {
        try {
            return context.getServiceReferences(type, null).stream()
                    .sorted(Comparator.reverseOrder())
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
