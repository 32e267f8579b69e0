package org.cellwright.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.until;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.cell.CellStatus;
import org.cellwright.cell.Cells;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobStatus;
import org.cellwright.jobs.Jobs;
import org.cellwright.journal.JobState;
import org.cellwright.journal.Journal;
import org.cellwright.kit.Rig;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SlowClientTest {
    private static final int EVENTS = 10;
    private static final int EVENT_SIZE = 1_500_000;

    @AutoClose
    private final Bench bench = new Bench();

    @Test
    void anEventClientThatDoesNotReadIsDroppedWhileTheAxisAndTheOthersGoOn() throws IOException {
        MotionAxis axis = bench.addAxis();
        AtomicReference<String> message = new AtomicReference<>("");
        bench.give(
                Cells.class,
                Map.of(
                        "list",
                        none -> List.of(new CellStatus(
                                "one",
                                CellStatus.State.READY,
                                message.get(),
                                List.of(),
                                List.of(),
                                Optional.empty()))));
        Socket slow = bench.begin("viewer", "GET /events", 0);
        assertThat(Bench.head(slow)).contains("text/event-stream");
        BufferedReader quick = new BufferedReader(
                new InputStreamReader(bench.begin("viewer", "GET /events", 0).getInputStream(), UTF_8));

        for (int i = 1; i <= EVENTS; i++) {
            String mark = "event-" + i + "-";
            message.set(mark + "x".repeat(EVENT_SIZE));
            assertThat(quick.lines().anyMatch(line -> line.contains(mark))).isTrue();
        }

        assertThat(Rig.done(axis.moveTo(1)).position()).hasValue(1);
        assertThat(quick.lines().anyMatch(line -> line.contains("\"position\":1,")))
                .isTrue();
        assertThat(slow.getInputStream().transferTo(OutputStream.nullOutputStream()))
                .isLessThan((EVENTS - 1L) * EVENT_SIZE);
    }

    @Test
    void aJobsProgressGoesOnWhileTheDatabaseHangs() throws IOException {
        bench.addAxis();
        bench.give(Cells.class, Map.of("list", none -> List.of()));
        Semaphore stuck = new Semaphore(0);
        AtomicInteger done = new AtomicInteger();
        List<Job> running = List.of(Bench.having(
                Job.class,
                Map.of(
                        "id",
                        none -> "one",
                        "status",
                        none -> new JobStatus(
                                "one",
                                Instant.EPOCH,
                                "anna",
                                "plate",
                                false,
                                JobState.RUNNING,
                                "",
                                9,
                                done.get(),
                                0,
                                Optional.empty(),
                                ""))));
        bench.give(Jobs.class, Map.of("running", none -> running, "list", newest -> {
            stuck.acquireUninterruptibly();
            return List.of();
        }));
        Socket events = bench.begin("viewer", "GET /events", 0);
        until(stuck::hasQueuedThreads);

        done.set(4);

        assertThat(new BufferedReader(new InputStreamReader(events.getInputStream(), UTF_8))
                        .lines()
                        .limit(200)
                        .anyMatch(line -> line.contains("\"done\":4")))
                .isTrue();
        stuck.release(1000);
    }

    @Test
    void noHeartbeatVouchesForEquipmentThatIsAway() throws IOException {
        Socket events = bench.begin("viewer", "GET /events", 0);

        assertThat(new String(events.getInputStream().readAllBytes(), UTF_8)).doesNotContain("heartbeat");
    }

    @Test
    void threeUploadsArriveAtOnceAndOneThatBreaksOffFreesItsPlace() throws IOException {
        Socket first = bench.admitted("POST /uploads", 100);
        bench.admitted("POST /uploads", 100);
        bench.admitted("POST /uploads", 100);
        assertThat(Bench.head(bench.begin("operator", "POST /uploads", 100))).startsWith("HTTP/1.1 503");

        first.close();

        until(() -> bench.call("POST", "/uploads", "A\n1\n").statusCode() == 201);
    }

    @Test
    void aBodyThatBreaksOffMovesNothing() throws IOException {
        bench.addAxis();
        Socket move = bench.admitted("POST /axes/x/move", 100);
        Bench.write(move, "{\"position\": 1}");

        move.shutdownOutput();

        assertThat(Bench.head(move)).startsWith("HTTP/1.1 400");
        assertThat(bench.asked).doesNotContain(Equipment.class);
    }

    @Test
    void exportsBeyondTheirThreadsAreRefusedAsAProblem() throws IOException {
        Semaphore stuck = new Semaphore(0);
        bench.give(Journal.class, Map.of("find", query -> List.of(), "equals", other -> false, "export", arguments -> {
            stuck.acquireUninterruptibly();
            return 0L;
        }));
        List<Socket> exports = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            exports.add(bench.begin("viewer", "GET /journal/export", 0));
        }
        until(() -> exports.stream().anyMatch(SlowClientTest::isAnswered));

        stuck.release(5);

        List<String> heads = new ArrayList<>();
        for (Socket export : exports) {
            heads.add(Bench.head(export));
        }
        assertThat(heads)
                .filteredOn(head -> !head.startsWith("HTTP/1.1 200"))
                .singleElement()
                .asString()
                .contains(" 503 ", "application/problem+json")
                .doesNotContain("attachment");
    }

    private static boolean isAnswered(Socket socket) {
        try {
            return socket.getInputStream().available() > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
