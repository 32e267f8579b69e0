package org.cellwright.web.internal.live;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cellwright.json.Json;
import org.cellwright.web.internal.http.Problem;

/** The clients of the events, and the latest of each list, which a newcomer gets first. */
final class Audience {
    private static final int MOST = 100;

    private final List<EventStream> streams = new ArrayList<>();
    private final Map<String, String> latest = new LinkedHashMap<>();

    synchronized void checkRoom() {
        if (streams.size() >= MOST) {
            throw Problem.overloaded("There are " + MOST + " event streams already");
        }
    }

    synchronized void add(EventStream stream) {
        streams.add(stream);
        stream.send("retry: 1000\n\n".getBytes(StandardCharsets.UTF_8));
        latest.forEach((name, json) -> stream.send(frame(name, json)));
    }

    synchronized boolean isEmpty() {
        streams.removeIf(EventStream::isOver);
        if (streams.isEmpty()) {
            // Nobody keeps these fresh now.
            latest.clear();
        }
        return streams.isEmpty();
    }

    /** Sends a list if it has changed. */
    void show(String name, Object list) {
        String json = Json.write(list);
        synchronized (this) {
            if (!isEmpty() && !json.equals(latest.put(name, json))) {
                send(name, json);
            }
        }
    }

    void tell(String name, Object value) {
        send(name, Json.write(value));
    }

    void dropSignedOut() {
        everybody().stream().filter(stream -> !stream.account().isCurrent()).forEach(EventStream::drop);
    }

    void dropAll() {
        everybody().forEach(EventStream::drop);
    }

    private synchronized List<EventStream> everybody() {
        return List.copyOf(streams);
    }

    private synchronized void send(String name, String json) {
        byte[] frame = frame(name, json);
        streams.forEach(stream -> stream.send(frame));
    }

    private static byte[] frame(String name, String json) {
        return ("event: " + name + "\ndata: " + json + "\n\n").getBytes(StandardCharsets.UTF_8);
    }
}
