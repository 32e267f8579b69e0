package org.cellwright.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.cellwright.kit.Rig.until;

import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.cell.Cells;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.Jobs;
import org.cellwright.kit.Rig;
import org.cellwright.web.internal.http.Crowd;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A stop gets through whatever else the server waits for, and what it passes does not start afterwards. */
class StopTest {
    private static final String FAR = "{\"position\": 900, \"speed\": 0.1}";

    @AutoClose
    private final Bench bench = new Bench();

    private final MotionAxis axis = bench.addAxis();
    private final Semaphore stuck = new Semaphore(0);

    @AfterEach
    void letGo() {
        stuck.release(1000);
    }

    @Test
    void whileLoginsWaitForEachOther() throws IOException {
        move();
        for (int i = 0; i < 60; i++) {
            bench.begin("stranger", "GET /axes", 0);
        }
        until(() -> bench.logins.getQueueLength() == 24);

        assertOverloaded(bench.call("GET", "/axes", ""));
        assertStops();
    }

    @Test
    void whileTheJournalHangs() throws IOException {
        bench.give(Jobs.class, Map.of("running", none -> List.of(), "status", this::hang));
        move();
        for (int i = 0; i < 80; i++) {
            bench.begin("viewer", "POST /jobs/old/stop", 0);
        }
        until(() -> bench.audit.size() == 81);

        assertOverloaded(bench.call("POST", "/jobs", "{\"recipe\": \"plate\"}"));
        assertStops();
    }

    @Test
    void whileClientsHoldEveryConnectionAndSayNothing() throws IOException {
        move();
        Socket oldest = bench.connect();
        Socket served = bench.admitted("POST /axes/x/home", 2);
        for (int i = 0; i < Crowd.MOST_CONNECTIONS + 150; i++) {
            Bench.write(bench.connect(), "GET /hea");
        }

        assertThat(oldest.getInputStream().read()).isNegative();
        // Jetty opens a burst of connections in no fixed order, so one that comes within it may count as the oldest.
        await().ignoreExceptions().until(() -> bench.call("GET", "/axes", "").statusCode() == 200);
        assertStops();
        Bench.write(served, "{}");
        assertThat(Bench.head(served)).startsWith("HTTP/1.1 409");
    }

    @Test
    void whileEveryRequestThatIsServedWaitsForItsBody() throws IOException {
        var unused = axis.jog(0.1);
        until(() -> axis.status().moving());
        for (int i = 0; i < Crowd.MOST_SERVED; i++) {
            bench.admitted("POST /axes/x/move", 100);
        }

        assertOverloaded(bench.call("GET", "/axes", ""));
        assertStops();
    }

    @Test
    void whateverElseIsWrongWithIt() throws IOException {
        move();

        Socket stop = bench.begin("viewer", "POST /axes/x/stop?wait=soon&%ff", 1 << 30, "Idempotency-Key: ");

        assertThat(Bench.head(stop)).startsWith("HTTP/1.1 202").contains("Connection: close");
        until(() -> !axis.status().moving());
    }

    @Test
    void aMoveAJogOrAResetThatItHasOvertakenIsRefused() throws IOException {
        AtomicInteger resets = new AtomicInteger();
        bench.give(Cells.class, Map.of("resetAll", caller -> resets.incrementAndGet()));
        Map<Socket, String> waiting = new HashMap<>();
        for (var request : Map.of(
                        "POST /axes/x/move", FAR, "PUT /axes/x/jogs/a", "{\"velocity\": 1}", "POST /reset", "{}")
                .entrySet()) {
            waiting.put(bench.admitted(request.getKey(), request.getValue().length()), request.getValue());
        }

        assertStops();

        for (var request : waiting.entrySet()) {
            Bench.write(request.getKey(), request.getValue());
            assertThat(Bench.head(request.getKey())).startsWith("HTTP/1.1 409");
        }
        assertThat(Rig.done(axis.refresh()).position()).hasValue(0);
        assertThat(resets).hasValue(0);
    }

    @Test
    void aJobThatIsBeingCheckedDoesNotStartAfterIt() throws IOException {
        AtomicInteger started = new AtomicInteger();
        bench.give(Jobs.class, Map.of("resume", arguments -> {
            stuck.acquireUninterruptibly();
            ((JobListener) arguments[2]).checked();
            return started.incrementAndGet();
        }));
        Socket resume = bench.begin("operator", "POST /jobs/old/resume", 0);
        until(stuck::hasQueuedThreads);

        assertStops();
        letGo();

        assertThat(Bench.head(resume)).startsWith("HTTP/1.1 409");
        assertThat(started).hasValue(0);
    }

    @Test
    void aResumptionThatWasBeyondItsCheckIsStoppedToo() throws IOException {
        AtomicInteger stops = new AtomicInteger();
        Job job = Bench.having(Job.class, Map.of("id", none -> "old", "stop", none -> stops.incrementAndGet()));
        bench.give(Jobs.class, Map.of("running", none -> List.of(), "resume", arguments -> {
            ((JobListener) arguments[2]).checked();
            stuck.acquireUninterruptibly();
            return job;
        }));
        bench.begin("operator", "POST /jobs/old/resume", 0);
        until(stuck::hasQueuedThreads);

        Bench.head(bench.begin("viewer", "POST /jobs/old/stop", 0));
        letGo();

        until(() -> stops.get() == 1);
    }

    @Test
    void longChecksHoldUpNoPauseAndALostStatusIsNoRefusal() throws IOException {
        bench.give(Jobs.class, Map.of("report", this::hang, "pause", job -> true));
        for (int i = 0; i < 8; i++) {
            Bench.write(bench.admitted("POST /jobs/check", 14), "{\"recipe\":\"a\"}");
        }
        until(() -> stuck.getQueueLength() == 2);

        assertThat(bench.call("POST", "/jobs/one/pause", "").body())
                .contains("has taken the request", "\"mayHaveActed\":true");
    }

    private Object hang(Object[] arguments) {
        stuck.acquireUninterruptibly();
        throw new CellwrightException(Reason.STORAGE, "No answer to " + arguments[0]);
    }

    private void move() {
        assertThat(bench.call("POST", "/axes/x/move", FAR).statusCode()).isEqualTo(202);
        until(() -> axis.status().moving());
    }

    private void assertStops() throws IOException {
        assertThat(Bench.head(bench.begin("viewer", "POST /axes/x/stop?wait=30", 0)))
                .startsWith("HTTP/1.1 202");
        assertThat(Rig.done(axis.refresh()).moving()).isFalse();
    }

    private static void assertOverloaded(HttpResponse<String> answer) {
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(503);
        assertThat(answer.body()).contains("Too many", "\"mayHaveActed\":false");
    }
}
