package org.cellwright.opcua.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.health.Finding;
import org.cellwright.opcua.internal.model.Services;
import org.cellwright.opcua.internal.nodes.Tree;
import org.cellwright.opcua.internal.server.Server;
import org.cellwright.opcua.internal.trust.TrustList;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a server running as the file says, on a thread of its own. A wrong file leaves it off, and never less secure. */
final class Keeper implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Keeper.class);
    private static final ServerStatus STARTING = ServerStatus.idle("starting", "");

    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(new Threads("keeper"));
    private final ExecutorService background = Executors.newCachedThreadPool(new Threads("work"));
    private final Services services;
    private final TrustList trust;
    private final Tree tree;
    private volatile Map<String, ?> wanted = Map.of();
    private volatile Optional<Finding> trouble = Optional.empty();
    private volatile @Nullable Server server;

    /** Settings with which there is nothing more to try. The keeper's thread alone uses it. */
    private @Nullable Map<String, ?> settled;

    Keeper(Path base, Services services) {
        this.services = services;
        trust = TrustList.under(base);
        tree = new Tree(services, background, this::changed);
    }

    /** Returns at once. A port that is taken is tried again and again. */
    void start(Map<String, ?> properties) {
        wanted = properties;
        var unused = thread.scheduleWithFixedDelay(this::apply, 0, 2, TimeUnit.SECONDS);
    }

    void reconfigure(Map<String, ?> properties) {
        wanted = properties;
        thread.execute(this::apply);
    }

    /** Some value may have changed. */
    void changed() {
        Optional.ofNullable(server).ifPresent(Server::changed);
    }

    ServerStatus status() {
        return Optional.ofNullable(server)
                .map(Server::status)
                .or(() -> trouble.map(finding -> ServerStatus.idle("failed", finding.problem())))
                .orElse(STARTING);
    }

    List<Finding> findings() {
        return Stream.of(
                        trouble.stream().toList(),
                        Optional.ofNullable(server).map(Server::findings).orElse(List.of()),
                        trust.findings(Instant.now()))
                .flatMap(List::stream)
                .toList();
    }

    private void apply() {
        Map<String, ?> properties = wanted;
        if (properties.equals(settled)) {
            return;
        }
        stop();
        try {
            OpcUaSettings settings = OpcUaSettings.read(properties);
            checkFree(settings);
            server = new Server(settings, trust, services, tree);
            settled = properties;
            trouble = Optional.empty();
            LOG.info("The OPC UA server is at {}", settings.url(settings.host()));
        } catch (CellwrightException e) {
            off(e.getMessage(), e.reason() == Reason.BUSY ? "Free the port, or name another" : "Correct the file");
        } catch (RuntimeException | LinkageError e) {
            settled = properties;
            LOG.error("The OPC UA server has met a defect", e);
            off("The OPC UA server has met a defect: " + e, "See log:display");
        }
    }

    /** Milo would take seconds to find out, and then not say why. */
    private static void checkFree(OpcUaSettings settings) {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(settings.host(), settings.port()));
        } catch (IOException e) {
            throw new CellwrightException(
                    Reason.BUSY, "Nothing can listen on " + settings.url(settings.host()) + ": " + e.getMessage());
        }
    }

    private void off(String problem, String cure) {
        Optional<Finding> now = Optional.of(Finding.error(OpcUaSettings.FILE, problem, cure));
        if (!now.equals(trouble)) {
            LOG.warn("OPC UA is off. {}", problem);
        }
        trouble = now;
    }

    private void stop() {
        Server running = server;
        server = null;
        settled = null;
        if (running != null) {
            running.close();
        }
    }

    /** Moves, marks and jobs that clients have started go on to their ends. */
    @Override
    public void close() {
        thread.execute(this::stop);
        thread.shutdown();
        try {
            if (!thread.awaitTermination(60, TimeUnit.SECONDS)) {
                LOG.warn("The OPC UA server has not stopped in time");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        background.shutdown();
    }
}
