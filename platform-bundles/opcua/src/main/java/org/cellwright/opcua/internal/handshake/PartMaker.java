package org.cellwright.opcua.internal.handshake;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.cell.Cells;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.Jobs;
import org.cellwright.journal.Part;
import org.cellwright.opcua.internal.model.Assignments;
import org.cellwright.opcua.internal.model.Call;
import org.cellwright.opcua.internal.model.Services;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes one part on a cell, as a job of its own. */
public record PartMaker(Services services, Executor background, String cell)
        implements Function<Handshake.Order, CompletableFuture<Ending>> {
    private static final Logger LOG = LoggerFactory.getLogger(PartMaker.class);

    @Override
    public CompletableFuture<Ending> apply(Handshake.Order order) {
        // Stops count from the edge, since the next request on the connection may be one.
        Jobs jobs = services.get(Jobs.class);
        JobListener unlessStopped = jobs.unlessStopped();
        return CompletableFuture.completedFuture(order)
                .thenComposeAsync(same -> make(order, jobs, unlessStopped), background);
    }

    private CompletableFuture<Ending> make(Handshake.Order order, Jobs jobs, JobListener unlessStopped) {
        List<String> values =
                order.values().stream().filter(text -> !text.isBlank()).toList();
        services.audit(
                order.client(),
                "Cells/" + cell + "/Handshake/Start Recipe=" + Call.literal(order.recipe()) + " Values="
                        + Call.literal(values));
        if (order.recipe().isEmpty()) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT, "Recipe is empty; write it before Start, also after a restart");
        }
        AtomicReference<Optional<Part>> made = new AtomicReference<>(Optional.empty());
        String user = order.client().user();
        Job job = jobs.start(
                JobRequest.remote(order.recipe(), user).withVariables(Assignments.read(values)), new JobListener() {
                    @Override
                    public void checked(Set<String> devices) {
                        refuseOthers(order.recipe(), devices);
                        unlessStopped.checked(devices);
                    }

                    @Override
                    public void partEnded(Job same, Part part) {
                        made.set(Optional.of(part));
                    }
                });
        return job.finished().handle((done, thrown) -> {
            Optional<Part> part = Objects.requireNonNull(made.get());
            if (thrown == null) {
                return Ending.of(job.id(), part, Optional.empty());
            }
            giveUp(jobs, job, user);
            return Ending.of(job.id(), part, Optional.of(withoutAdvice(CellwrightException.from(thrown))));
        });
    }

    private void refuseOthers(String recipe, Set<String> devices) {
        List<String> own = services.get(Cells.class).status(cell).devices();
        List<String> others = devices.stream()
                .filter(device -> own.stream().noneMatch(device::equalsIgnoreCase))
                .toList();
        if (!others.isEmpty()) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    "The recipe " + recipe + " uses " + String.join(", ", others) + ", outside the cell " + cell);
        }
    }

    /** The PLC decides what comes next. A job that somebody could resume would make a part that no edge has asked for. */
    private static void giveUp(Jobs jobs, Job job, String user) {
        try {
            if (!job.status().state().isFinal()) {
                jobs.abort(job.id(), user);
            }
        } catch (CellwrightException e) {
            LOG.warn("Job {} of a handshake has failed, and could not be aborted: {}", job.id(), e.describe());
        }
    }

    private static CellwrightException withoutAdvice(CellwrightException failure) {
        String sentence = failure.getMessage()
                .lines()
                .filter(line -> !line.contains("job:resume"))
                .map(String::strip)
                .collect(Collectors.joining(". "));
        return new CellwrightException(failure.reason(), sentence, failure.mayHaveActed());
    }
}
