package org.cellwright.transport.tcp.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Looks host names up within a deadline, which the system's resolver does not offer. */
final class HostNames {
    /** The look-up itself, which may block for long. */
    interface Resolver {
        InetAddress[] resolve(String host) throws UnknownHostException;
    }

    private final Resolver resolver;

    /** A look-up that outlasts one attempt serves the next, so a slow name server costs one thread and still works. */
    private final Map<String, Future<InetAddress[]>> lookUps = new ConcurrentHashMap<>();

    HostNames(Resolver resolver) {
        this.resolver = resolver;
    }

    List<InetAddress> find(String host, Duration timeout) throws IOException {
        Future<InetAddress[]> lookUp = lookUps.computeIfAbsent(host, this::start);
        try {
            List<InetAddress> found = List.of(lookUp.get(timeout.toNanos(), TimeUnit.NANOSECONDS));
            lookUps.remove(host, lookUp);
            return found;
        } catch (ExecutionException e) {
            lookUps.remove(host, lookUp);
            throw new IOException("The host " + host + " is unknown; check its spelling, or write its IP address", e);
        } catch (TimeoutException e) {
            throw new IOException("The name server does not answer for " + host + "; write its IP address", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while looking for " + host);
        }
    }

    private Future<InetAddress[]> start(String host) {
        FutureTask<InetAddress[]> lookUp = new FutureTask<>(() -> resolver.resolve(host));
        Thread thread = new Thread(lookUp, "cellwright-tcp-lookup " + host);
        thread.setDaemon(true);
        thread.start();
        return lookUp;
    }
}
