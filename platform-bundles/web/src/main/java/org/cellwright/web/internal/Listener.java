package org.cellwright.web.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import org.cellwright.web.internal.http.Crowd;
import org.cellwright.web.internal.http.Router;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Jetty on one port. */
final class Listener implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
    private static final int MOST_THREADS = 48;

    /** For a burst that is accepted faster than older connections give way. */
    private static final int MOST_CONNECTIONS = Crowd.MOST_CONNECTIONS + 100;

    private static final Duration IDLE = Duration.ofSeconds(30);

    private final Server server;
    private final ServerConnector connector;

    Listener(WebSettings settings, Router router) throws IOException {
        QueuedThreadPool threads = new QueuedThreadPool(MOST_THREADS, 2);
        threads.setName("cellwright-web");
        threads.setDaemon(true);
        threads.setReservedThreads(0);
        server = new Server(threads);
        server.setDefaultHandler(null);
        server.setErrorHandler(Router::handleError);
        server.setHandler(new Handler.Abstract() {
            @Override
            public boolean handle(Request request, Response response, Callback end) {
                return router.handle(request, response, end);
            }
        });
        server.addBean(new NetworkConnectionLimit(MOST_CONNECTIONS, server));
        connector = connector(settings);
        connector.getConnectionFactory(HttpConnectionFactory.class).addEventListener(router.crowd());
        server.addConnector(connector);
        try {
            connector.open();
            server.start();
        } catch (Exception e) {
            close();
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IOException(Objects.requireNonNullElse(cause.getMessage(), "No such host"), e);
        }
    }

    int port() {
        return connector.getLocalPort();
    }

    @Override
    public void close() {
        try {
            server.stop();
        } catch (Exception e) {
            LOG.warn("The web server has not stopped in order", e);
        }
        connector.close();
    }

    private ServerConnector connector(WebSettings settings) {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        // The router splits a path before it decodes it, so a % in a name is no ambiguity.
        http.setUriCompliance(UriCompliance.DEFAULT.with("names", UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING));
        ServerConnector made;
        if (settings.tls().isPresent()) {
            SslContextFactory.Server tls = new SslContextFactory.Server();
            tls.setSslContext(settings.tls().get());
            // The client checks the name; a panel may well use the address.
            http.addCustomizer(new SecureRequestCustomizer(false));
            made = new ServerConnector(
                    server, 0, 1, new SslConnectionFactory(tls, "http/1.1"), new HttpConnectionFactory(http));
        } else {
            made = new ServerConnector(server, 0, 1, new HttpConnectionFactory(http));
        }
        made.setAcceptQueueSize(MOST_CONNECTIONS);
        made.setHost(settings.host());
        made.setPort(settings.port());
        made.setIdleTimeout(IDLE.toMillis());
        return made;
    }
}
