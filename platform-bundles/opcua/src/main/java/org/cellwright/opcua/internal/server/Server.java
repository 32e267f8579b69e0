package org.cellwright.opcua.internal.server;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.health.Finding;
import org.cellwright.opcua.internal.OpcUaSettings;
import org.cellwright.opcua.internal.ServerStatus;
import org.cellwright.opcua.internal.Threads;
import org.cellwright.opcua.internal.model.Services;
import org.cellwright.opcua.internal.nodes.Tree;
import org.cellwright.opcua.internal.trust.Certificates;
import org.cellwright.opcua.internal.trust.TrustList;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionListener;
import org.eclipse.milo.opcua.sdk.server.identity.AnonymousIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.CompositeValidator;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.AccessController;
import org.eclipse.milo.opcua.stack.core.Stack;
import org.eclipse.milo.opcua.stack.core.security.DefaultApplicationGroup;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.BuildInfo;
import org.eclipse.milo.opcua.stack.transport.server.OpcServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One listening server, with all its threads. Making it takes seconds. */
public final class Server implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);
    private static final String PRODUCT = "urn:cellwright";

    /** Cells and jobs have no event for most of their changes, and nothing has one for a new device. */
    private static final long TICK_MILLIS = 100;

    private static final int TICKS_A_SECOND = 10;

    private final OpcUaSettings settings;
    private final Tree tree;
    private final List<String> names;
    private final ServerCertificate own;
    private final OpcUaServer milo;
    private final StationNamespace namespace;
    private final Sessions sessions;
    private final ExecutorService requests = Executors.newCachedThreadPool(new Threads("request"));
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(new Threads("timer"));
    private final ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor(new Threads("sampler"));
    private final AtomicBoolean publishing = new AtomicBoolean();
    private volatile @Nullable EventLoopGroup network;
    private long ticks;
    private String trouble = "";

    /** Throws a {@link CellwrightException} if it has no certificate, or cannot listen. */
    public Server(OpcUaSettings settings, TrustList trust, Services services, Tree tree) {
        this.settings = settings;
        this.tree = tree;
        names = HostNames.announced(settings);
        ServerCertificate.Maker maker = new ServerCertificate.Maker(() -> HostNames.certified(settings));
        own = ServerCertificate.load(trust.folder(), maker);
        ClientCertificates clients = new ClientCertificates(trust);
        Logins logins = new Logins(services);
        milo =
                new OpcUaServer(
                        configuration(own, Endpoints.of(settings, names, own.certificate()), maker, clients, logins),
                        profile -> transport()) {
                    @Override
                    public AccessController getAccessController() {
                        return new Rights(this);
                    }
                };
        sessions = new Sessions(milo.getSessionManager(), clients);
        namespace = new StationNamespace(milo, tree, logins);
        listen();
    }

    private OpcUaServerConfig configuration(
            ServerCertificate own,
            Set<EndpointConfig> endpoints,
            ServerCertificate.Maker maker,
            ClientCertificates clients,
            Logins logins) {
        String version = Optional.ofNullable(FrameworkUtil.getBundle(Server.class))
                .map(bundle -> bundle.getVersion().toString())
                .orElse("");
        return OpcUaServerConfig.builder()
                .setApplicationName(LocalizedText.english("Cellwright"))
                .setApplicationUri(own.applicationUri())
                .setProductUri(PRODUCT)
                .setBuildInfo(new BuildInfo(PRODUCT, "Cellwright", "Cellwright", version, "", DateTime.MIN_VALUE))
                .setEndpoints(endpoints)
                .setCertificateManager(new DefaultCertificateManager(
                        new MemoryCertificateQuarantine(),
                        new DefaultApplicationGroup(new MemoryTrustListManager(), own.store(), maker, clients)))
                .setIdentityValidator(
                        settings.anonymous()
                                ? new CompositeValidator(logins, AnonymousIdentityValidator.INSTANCE)
                                : logins)
                .setLimits(new Limits())
                .setExecutor(requests)
                .setScheduledExecutor(timer)
                .build();
    }

    /** Milo sets none for these, and the server's memory is also the machines'. */
    private static final class Limits implements OpcUaServerConfigLimits {
        @Override
        public UInteger getMaxSubscriptions() {
            return uint(1000);
        }

        @Override
        public UInteger getMaxMonitoredItems() {
            return uint(20_000);
        }
    }

    private OpcServerTransport transport() {
        EventLoopGroup loop = new NioEventLoopGroup(1, new Threads("network"));
        network = loop;
        return OrderedRequests.on(new OpcTcpServerTransport(OpcTcpServerTransportConfig.newBuilder()
                .setExecutor(requests)
                .setEventLoop(loop)
                .build()));
    }

    private void listen() {
        try {
            milo.getSessionManager().addSessionListener(new SessionListener() {
                @Override
                public void onSessionClosed(Session session) {
                    tree.leave(Logins.client(session).session()::equals);
                }
            });
            namespace.startup();
            tick();
            milo.startup().join();
            var unused = sampler.scheduleWithFixedDelay(this::tick, 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (CompletionException unbound) {
            close();
            throw new CellwrightException(Reason.BUSY, "Nothing can listen on " + settings.url(settings.host()));
        } catch (RuntimeException | LinkageError e) {
            close();
            throw e;
        }
    }

    /** Without a client, it only keeps the nodes ready for the first. An exception would end the ticks for good. */
    private void tick() {
        boolean second = ticks++ % TICKS_A_SECOND == 0;
        try {
            if (sessions.any() || ticks == 1) {
                tree.poll();
            }
            if (sessions.any() || second) {
                namespace.refresh();
            }
            if (second) {
                sessions.endRevoked();
            }
        } catch (RuntimeException e) {
            if (!e.toString().equals(trouble)) {
                trouble = e.toString();
                LOG.error("The OPC UA server cannot keep up with the station", e);
            }
        }
    }

    /** Has subscriptions hear of a change now. It returns at once. */
    public void changed() {
        if (sessions.any() && publishing.compareAndSet(false, true)) {
            try {
                sampler.execute(() -> {
                    publishing.set(false);
                    namespace.publish();
                });
            } catch (RejectedExecutionException closed) {
                // Nobody is left to hear it.
            }
        }
    }

    public ServerStatus status() {
        return new ServerStatus(
                "listening",
                "",
                names.stream().map(settings::url).toList(),
                Certificates.thumbprint(own.certificate()),
                sessions.list());
    }

    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(own.findings(names));
        if (settings.security() == OpcUaSettings.Security.NONE) {
            findings.add(Finding.warning(
                    OpcUaSettings.FILE,
                    "With security = none, a client needs no trusted certificate, and its requests can be read and forged",
                    "Remove that key once all clients can encrypt"));
        }
        return findings;
    }

    @Override
    public void close() {
        sampler.shutdownNow();
        try {
            var unused = milo.shutdown().exceptionally(failure -> {
                LOG.warn("The OPC UA server has not stopped cleanly: {}", failure.toString());
                return milo;
            });
            namespace.shutdown();
        } finally {
            Optional.ofNullable(network)
                    .ifPresent(loop ->
                            loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly(5000));
            timer.shutdownNow();
            requests.shutdown();
            tree.leave(session -> true);
            // Milo's timer for secure channels cannot be handed in.
            Stack.releaseSharedResources();
        }
    }
}
