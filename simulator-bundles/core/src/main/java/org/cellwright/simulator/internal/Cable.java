package org.cellwright.simulator.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cellwright.api.transport.Link;
import org.cellwright.simulator.LinkFaults;
import org.cellwright.simulator.ReplyFaults;
import org.cellwright.simulator.SimClock;
import org.jspecify.annotations.Nullable;

/** Joins a simulator to its host, and is where the link's faults happen. All state is under the clock's lock. */
final class Cable implements LinkFaults {
    private static final int RECORDED = 65_536;
    private static final String UNPLUGGED = "The simulator's cable is unplugged; inject the fault plug-in";

    /** The request is held as Latin-1 text, to be searched for. */
    private record Trap(String request, Consumer<byte[]> spoil) {}

    private final SimClock clock;
    private final Wire toController;
    private final Wire toHost;
    private final List<Trap> replyTraps = new ArrayList<>();
    private final List<String> requestTraps = new ArrayList<>();
    private final StringBuilder received = new StringBuilder();
    private Consumer<byte[]> farEnd = this::deliver;
    private volatile Cable plug = this;
    private @Nullable HostLink host;
    private @Nullable String refusal;
    private boolean silent;
    private boolean deaf;
    private boolean removed;

    Cable(SimClock clock, Duration byteTime, Consumer<byte[]> controller) {
        this.clock = clock;
        toController = new Wire(clock, byteTime, controller);
        toHost = new Wire(clock, byteTime, bytes -> farEnd.accept(bytes));
    }

    Link connect() throws IOException {
        HostLink link = new HostLink(bytes -> clock.run(() -> fromHost(bytes)));
        Optional<String> refused = clock.call(() -> {
            if (refusal != null) {
                return Optional.of(refusal);
            }
            if (connected()) {
                return Optional.of("The simulator is in use by another host; close that link first");
            }
            host = link;
            return Optional.empty();
        });
        if (refused.isPresent()) {
            throw new IOException(refused.get());
        }
        return link;
    }

    /** Gives the controller's bytes to a bus, in place of a host. */
    void divert(Consumer<byte[]> bus) {
        clock.run(() -> farEnd = bus);
    }

    /** From now on, it is the adapter's cable that is unplugged and plugged in. */
    void hangOn(Cable adapter) {
        plug = adapter;
    }

    /** The cable that a host connects to. */
    Cable plug() {
        return plug;
    }

    boolean carriesReply() {
        return toHost.isBusy();
    }

    /** Records bytes from the host, and says whether they reach the controller. */
    boolean admits(byte[] bytes) {
        received.append(text(bytes));
        if (received.length() > 2 * RECORDED) {
            received.delete(0, received.length() - RECORDED);
        }
        return !deaf && refusal == null;
    }

    boolean connected() {
        return clock.call(() -> host != null && host.isOpen());
    }

    byte[] received() {
        return clock.call(() -> received.toString().getBytes(StandardCharsets.ISO_8859_1));
    }

    boolean hears(byte[] request) {
        return requestTraps.isEmpty()
                || requestTraps.stream()
                        .filter(text(request)::contains)
                        .findFirst()
                        .map(requestTraps::remove)
                        .isEmpty();
    }

    void reply(byte[] request, byte[] reply) {
        if (silent) {
            return;
        }
        for (int i = 0; i < replyTraps.size(); i++) {
            if (text(request).contains(replyTraps.get(i).request())) {
                replyTraps.remove(i).spoil().accept(reply.clone());
                return;
            }
        }
        toHost.carry(reply.clone(), Duration.ZERO);
    }

    /** Unplugs for good. */
    void remove() {
        clock.run(() -> {
            cut("The simulator has been stopped");
            removed = true;
        });
    }

    @Override
    public void unplug() {
        plug.clock.run(() -> plug.cut(UNPLUGGED));
    }

    @Override
    public void plugIn() {
        plug.clock.run(() -> plug.refusal = plug.removed ? plug.refusal : null);
    }

    @Override
    public void silence(boolean on) {
        clock.run(() -> silent = on);
    }

    @Override
    public void deafen(boolean on) {
        clock.run(() -> deaf = on);
    }

    @Override
    public ReplyFaults nextReply() {
        return replyTo(new byte[0]);
    }

    @Override
    public ReplyFaults replyTo(byte[] request) {
        String wanted = text(request);
        return new SpoiledReply(toHost, spoil -> clock.run(() -> replyTraps.add(new Trap(wanted, spoil))));
    }

    @Override
    public void loseRequest(byte[] request) {
        clock.run(() -> requestTraps.add(text(request)));
    }

    @Override
    public void inject(byte[] bytes) {
        clock.run(() -> toHost.carry(bytes.clone(), Duration.ZERO));
    }

    @Override
    public int pending() {
        return clock.call(() -> replyTraps.size() + requestTraps.size());
    }

    private void cut(String why) {
        refusal = why;
        toController.clear();
        toHost.clear();
        if (host != null) {
            host.end(why);
        }
    }

    private void fromHost(byte[] bytes) {
        if (admits(bytes)) {
            toController.carry(bytes, Duration.ZERO);
        }
    }

    private void deliver(byte[] bytes) {
        if (host != null) {
            host.deliver(bytes);
        }
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
