package org.cellwright.itests.endurance.inside;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.Jobs;

/** One job, from its start through stops and resumptions to its end. */
final class JobRound implements JobListener {
    private static final int MOST_RUNS = 4;

    private final Server server;
    private final Workplace cell;
    private final Marks marks;
    private final Random random;
    private final Audit audit;
    private final int rows;

    JobRound(Server server, Workplace cell, Marks marks, Random random) {
        this.server = server;
        this.cell = cell;
        this.marks = marks;
        this.random = random;
        this.audit = new Audit(server, cell);
        this.rows = 1 + random.nextInt(server.plan().longestJob());
    }

    void play() {
        JobRequest request = JobRequest.remote(cell.name() + (random.nextBoolean() ? "-file" : "-layout"), "operator")
                .withUpload("rows.csv", list().getBytes(StandardCharsets.US_ASCII));
        Job job = begin(jobs -> jobs.start(request, this));
        String id = job.id();
        for (int run = 1; !follow(job) && run < MOST_RUNS; run++) {
            job = begin(jobs -> jobs.resume(id, "operator", this));
        }
        server.insist(() -> {
            Jobs jobs = server.get(Jobs.class);
            if (!jobs.status(id).state().isFinal()) {
                jobs.abort(id, "operator");
            }
            return id;
        });
    }

    @Override
    public void stepStarted(Job job, int row, String step) {
        if (!step.startsWith("wait")) {
            server.tally().operation(step.substring(0, step.indexOf(' ')) + " step");
        }
        server.diary().note(cell.name(), "row " + row + ": " + step);
    }

    private Job begin(Function<Jobs, Job> way) {
        return server.insist(() -> {
            cell.awaitReturn();
            audit.dismissUnasked();
            HandRound.freeLaserAxes(server, cell);
            return way.apply(server.get(Jobs.class));
        });
    }

    /** Returns whether every row is behind it. */
    private boolean follow(Job job) {
        if (server.plan().sabotage() == Sabotage.ENDLESS_MARK) {
            cell.witness(Family.E10).simulation().inject("hold");
            server.losePatience();
        }
        cell.expose(true);
        Optional<Stop> stop =
                random.nextInt(4) == 0 && server.plan().sabotage() == Sabotage.NONE ? interrupt(job) : Optional.empty();
        boolean done =
                server.end(cell.name(), "job " + job.id(), job.finished()).isEmpty();
        cell.expose(false);
        if (server.plan().sabotage() == Sabotage.SECOND_MARK) {
            cell.witness(Family.E10).simulation().inject("start-button");
        }
        cell.awaitRest();
        stop.ifPresent(Stop::checkNothingStarted);
        audit.check(job.id(), marks.take());
        Invariant.REPORTS_ARE_TRUE.require(
                !done || audit.markedRows() == rows,
                () -> "job " + job.id() + " is done with " + audit.markedRows() + " of " + rows + " rows marked");
        return audit.markedRows() == rows;
    }

    private Optional<Stop> interrupt(Job job) {
        Witness witness = cell.witness(List.of(Family.values()).get(random.nextInt(Family.values().length)));
        int way = random.nextInt(4);
        Server.pause(random.nextInt(20_000 * rows));
        if (way > 0) {
            return Stop.ofDeviceOrCell(server, cell, witness, way == 1);
        }
        server.diary().note(cell.name(), "job stop");
        server.tally().operation("job stop");
        job.stop();
        server.end(cell.name(), "the stopped job", job.finished());
        return Optional.of(new Stop(cell, cell.witnesses(), System.nanoTime(), false));
    }

    private String list() {
        StringBuilder text = new StringBuilder(String.join(",", cell.axes()));
        for (int row = 0; row < rows; row++) {
            text.append(Family.MOVING.stream()
                    .flatMap(family -> Stream.of(family, family))
                    .map(family -> Integer.toString(HandRound.place(family, random)))
                    .collect(Collectors.joining(",", "\n", "")));
        }
        return text.toString();
    }
}
