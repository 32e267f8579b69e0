package org.cellwright.kit;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.SimClock;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a simulator and its bench, and aims faults by count or by what the device has done, so that no test
 * needs to know a protocol. Its state is under the simulator's lock.
 */
final class Mischief implements Bench {
    private record Trap(BooleanSupplier springs, Runnable spoil) {}

    private final Bench bench;
    private final Set<String> known = new HashSet<>();
    private final ByteArrayOutputStream said = new ByteArrayOutputStream();
    private final List<Runnable> counters = new ArrayList<>();
    private @Nullable Predicate<String> requestTrap;
    private @Nullable Trap replyTrap;

    Mischief(Bench bench) {
        this.bench = bench;
    }

    /** Loses the first request for which the condition holds. */
    void loseRequest(BooleanSupplier condition) {
        clock().run(() -> requestTrap = request -> condition.getAsBoolean());
    }

    /** Loses the first request whose like the device has not had before. */
    void loseNewRequest() {
        clock().run(() -> requestTrap = request -> !known.contains(request));
    }

    /** Runs the task just before the first reply for which the condition holds. */
    void beforeReply(BooleanSupplier condition, Runnable spoil) {
        clock().run(() -> replyTrap = new Trap(condition, spoil));
    }

    /** Takes the traps away, and says whether they have sprung. */
    boolean disarm() {
        return clock().call(() -> {
            boolean sprung = requestTrap == null && replyTrap == null;
            requestTrap = null;
            replyTrap = null;
            return sprung;
        });
    }

    /** Counts from now on the requests that arrive while the condition holds. */
    AtomicInteger countRequests(BooleanSupplier condition) {
        AtomicInteger count = new AtomicInteger();
        clock().run(() -> counters.add(() -> count.addAndGet(condition.getAsBoolean() ? 1 : 0)));
        return count;
    }

    /** All that the device has sent since the last call. */
    byte[] takeReplies() {
        return clock().call(() -> {
            byte[] bytes = said.toByteArray();
            said.reset();
            return bytes;
        });
    }

    @Override
    public SimClock clock() {
        return bench.clock();
    }

    @Override
    public boolean hears(byte[] request) {
        String text = new String(request, StandardCharsets.ISO_8859_1);
        counters.forEach(Runnable::run);
        if (requestTrap != null && requestTrap.test(text)) {
            requestTrap = null;
            return false;
        }
        known.add(text);
        return bench.hears(request);
    }

    /** It waits for the simulator to finish with the request, which may answer first and act afterwards. */
    @Override
    public void reply(byte[] request, byte[] reply) {
        byte[] asked = request.clone();
        byte[] answer = reply.clone();
        clock().afterReal(Duration.ZERO, () -> {
            Trap trap = replyTrap;
            if (trap != null && trap.springs().getAsBoolean()) {
                replyTrap = null;
                trap.spoil().run();
            }
            said.writeBytes(answer);
            bench.reply(asked, answer);
        });
    }

    @Override
    public void violation(String what) {
        bench.violation(what);
    }

    @Override
    public List<String> violations() {
        return bench.violations();
    }
}
