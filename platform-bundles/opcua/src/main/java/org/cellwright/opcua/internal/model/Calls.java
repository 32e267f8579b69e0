package org.cellwright.opcua.internal.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.journal.JobStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts what calls ask for: audited, once for each key, and with the latest of each object on show. */
public final class Calls {
    private static final Logger LOG = LoggerFactory.getLogger(Calls.class);
    private static final int MOST_KEYS = 20_000;

    private record Keyed(String fingerprint, Work work) {}

    private record Tally(int running, Answer last) {
        Tally plus(Tally later) {
            return new Tally(running + later.running, later.last);
        }

        Answer shown() {
            return running > 0 ? Answer.running("") : last;
        }
    }

    private final Services services;
    private final Runnable changed;
    private final Map<String, Tally> latest = new ConcurrentHashMap<>();
    private final Map<String, Keyed> keys = new LinkedHashMap<>();

    public Calls(Services services, Runnable changed) {
        this.services = services;
        this.changed = changed;
    }

    public Work start(Method method, Call call) {
        if (method.stops()) {
            Work stop = attempt(method, call);
            services.audit(call.client(), call.describe());
            return stop;
        }
        services.audit(call.client(), call.describe());
        try {
            return call.key().map(key -> once(key, method, call)).orElseGet(() -> shown(method, call));
        } catch (CellwrightException e) {
            return Work.failed(e);
        }
    }

    public static CellwrightException keyUsedOtherwise() {
        return new CellwrightException(Reason.DUPLICATE, "This Key has been used for another request");
    }

    /** The variables that follow an object's latest call, for a client that does not wait for its end. */
    public Group lastCall(String object) {
        Source<Optional<Answer>> last =
                Source.of(() -> Optional.ofNullable(latest.get(object)).map(Tally::shown));
        return Group.of(
                "LastCall",
                last.variable(
                        "State",
                        Type.TEXT,
                        "running, done or failed",
                        a -> a.map(it -> it.state().word())),
                last.variable("Reason", Type.TEXT, "Why it has failed", a -> a.map(Answer::reason)),
                last.variable("Message", Type.TEXT, "The failure in a sentence", a -> a.map(Answer::message)),
                last.variable(
                        "MayHaveActed", Type.FLAG, "False only if nothing happened", a -> a.map(Answer::mayHaveActed)));
    }

    /** A refusal leaves its key free. */
    private synchronized Work once(JobStore.RequestKey key, Method method, Call call) {
        Keyed earlier = keys.get(key.key());
        if (earlier != null && !earlier.work().now().isRefusal()) {
            if (!earlier.fingerprint().equals(key.fingerprint())) {
                throw keyUsedOtherwise();
            }
            return earlier.work();
        }
        Work work = shown(method, call);
        keys.remove(key.key());
        keys.put(key.key(), new Keyed(key.fingerprint(), work));
        if (keys.size() > MOST_KEYS) {
            keys.remove(keys.keySet().iterator().next());
        }
        return work;
    }

    /** No call's end shows while another runs, or the end of a Resume would be taken for that of its mark. */
    private Work shown(Method method, Call call) {
        latest.merge(call.object(), new Tally(1, Answer.running("")), Tally::plus);
        Work work = attempt(method, call);
        var unused = work.ended().thenAccept(answer -> {
            latest.merge(call.object(), new Tally(-1, answer), Tally::plus);
            changed.run();
        });
        return work;
    }

    private static Work attempt(Method method, Call call) {
        try {
            return method.start().apply(call);
        } catch (CellwrightException e) {
            return Work.failed(e);
        } catch (RuntimeException e) {
            LOG.error("{}/{} has met a defect", call.object(), call.method(), e);
            return Work.failed(e);
        }
    }
}
