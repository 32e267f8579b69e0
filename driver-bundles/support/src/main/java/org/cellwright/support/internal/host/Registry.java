package org.cellwright.support.internal.host;

import java.util.Map;
import org.cellwright.api.Subscription;

/** Where services are published: the OSGi registry, or a test's list. */
public interface Registry {
    /** Closing the result withdraws the service. */
    <S> Subscription register(Class<S> type, S service, Map<String, String> properties);
}
