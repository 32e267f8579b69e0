package org.cellwright.transport.gpib.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cellwright.api.transport.Link;

/** One open link to an adapter, with the thread that reads it. It ends with its last station, or with them all. */
final class Adapter {
    /** How often a silent adapter's deadlines are looked at. Bytes are passed on at once. */
    private static final Duration GLANCE = Duration.ofMillis(100);

    private final Link link;
    private final Conversation conversation;
    private final Map<Integer, Station> stations = new HashMap<>();
    private boolean ended;

    private Adapter(Link link, Conversation conversation) {
        this.link = link;
        this.conversation = conversation;
    }

    /** Sets up the adapter on a link, which is closed if that fails. */
    static Adapter on(Link link, String port, int serial) throws IOException {
        try {
            Adapter adapter = new Adapter(link, new Conversation(link, port, Prologix.setUp(link, port, serial)));
            Thread reader = new Thread(adapter::read, "cellwright-gpib " + port);
            reader.setDaemon(true);
            reader.start();
            return adapter;
        } catch (IOException | RuntimeException e) {
            link.close();
            throw e;
        }
    }

    /** Empty if this adapter's link has ended. */
    synchronized Optional<Link> join(GpibAddress address) throws IOException {
        if (ended) {
            return Optional.empty();
        }
        Station station = new Station(address, conversation, this::leave);
        if (stations.putIfAbsent(address.station(), station) != null) {
            throw new IOException(station + " is already open for another device; give each its own address");
        }
        return Optional.of(station);
    }

    synchronized void end(String why) {
        if (!ended) {
            ended = true;
            String first = conversation.end(why);
            stations.values().forEach(station -> station.end(first));
        }
    }

    private synchronized void leave(Station station) {
        if (stations.remove(station.address().station(), station) && stations.isEmpty()) {
            end("The link to the GPIB adapter is closed");
        }
    }

    private void read() {
        byte[] buffer = new byte[1024];
        try {
            while (true) {
                conversation.hear(buffer, link.read(buffer, GLANCE));
            }
        } catch (IOException | RuntimeException e) {
            end(Objects.requireNonNullElse(e.getMessage(), e.toString()));
            conversation.wake();
        }
    }
}
