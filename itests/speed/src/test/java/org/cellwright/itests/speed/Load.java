package org.cellwright.itests.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.motion.MotionAxis;

/** An application bundle that keeps a server's axes busy for as long as it is deployed. It runs inside the server. */
public final class Load {
    private static final int CALLERS = 100;

    private final AtomicInteger failures = new AtomicInteger();
    private final Path report;
    private volatile boolean running = true;

    public Load(Equipment equipment, Map<String, Object> properties) {
        report = Path.of(System.getProperty("karaf.data"), "failures.txt");
        for (MotionAxis axis : equipment.axes()) {
            if (!axis.name().endsWith(".1")) {
                continue;
            }
            Random random = new Random(axis.name().hashCode());
            if (properties.get("work").equals("moves")) {
                // Not all in the same instant, which no two machines would be.
                Executor soon = CompletableFuture.delayedExecutor(random.nextInt(2000), TimeUnit.MILLISECONDS);
                soon.execute(() -> then(axis.home(), () -> move(axis, random, 0)));
            } else {
                IntStream.range(0, CALLERS).forEach(caller -> ask(axis));
                stop(axis, random);
            }
        }
    }

    public void deactivate() throws IOException {
        running = false;
        Files.writeString(report, failures.toString());
    }

    /** For 0.15 to 0.45 s on an MT2. */
    private void move(MotionAxis axis, Random random, int from) {
        int way = 75 + random.nextInt(151);
        int to = from > 500 ? from - way : from + way;
        then(axis.moveTo(to), () -> move(axis, random, to));
    }

    private void ask(MotionAxis axis) {
        then(axis.refresh(), () -> ask(axis));
    }

    /** At random moments, and without waiting for the stop before to be confirmed. */
    private void stop(MotionAxis axis, Random random) {
        then(axis.stop(), () -> {});
        then(
                new CompletableFuture<Void>().completeOnTimeout(null, 250 + random.nextInt(100), TimeUnit.MILLISECONDS),
                () -> stop(axis, random));
    }

    private void then(CompletableFuture<?> work, Runnable next) {
        var unused = work.whenComplete((value, failure) -> {
            if (failure != null) {
                failures.incrementAndGet();
            } else if (running) {
                next.run();
            }
        });
    }
}
