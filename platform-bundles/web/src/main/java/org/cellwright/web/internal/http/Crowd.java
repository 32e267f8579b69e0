package org.cellwright.web.internal.http;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.server.Request;

/**
 * Keeps room for a stop. Only so many connections are served at once; of the others, which are idle or have shown no
 * account yet, the oldest gives way to a new one.
 */
public final class Crowd implements Connection.Listener {
    public static final int MOST_CONNECTIONS = 400;
    public static final int MOST_SERVED = 200;

    private final Set<Connection> unserved = new LinkedHashSet<>();
    private final Set<Connection> served = new HashSet<>();

    @Override
    public void onOpened(Connection connection) {
        enter(connection).ifPresent(oldest -> oldest.getEndPoint().close());
    }

    @Override
    public synchronized void onClosed(Connection connection) {
        unserved.remove(connection);
        served.remove(connection);
    }

    /** Keeps a request's connection until it has been answered. */
    synchronized void serve(Request request, boolean stop) {
        if (!stop && served.size() >= MOST_SERVED) {
            throw Problem.overloaded("Too many requests are under way; try again");
        }
        Connection connection = request.getConnectionMetaData().getConnection();
        if (unserved.remove(connection)) {
            served.add(connection);
            Request.addCompletionListener(request, failure -> answered(connection));
        }
    }

    private synchronized void answered(Connection connection) {
        if (served.remove(connection)) {
            unserved.add(connection);
        }
    }

    private synchronized Optional<Connection> enter(Connection connection) {
        Optional<Connection> oldest =
                unserved.stream().findFirst().filter(any -> unserved.size() + served.size() >= MOST_CONNECTIONS);
        oldest.ifPresent(unserved::remove);
        unserved.add(connection);
        return oldest;
    }
}
