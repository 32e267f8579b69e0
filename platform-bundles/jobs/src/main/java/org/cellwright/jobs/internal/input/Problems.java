package org.cellwright.jobs.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** Gathers errors, so that a user sees several at once. */
public final class Problems {
    private static final int MOST = 20;

    private final int most;

    private final Map<String, CellwrightException> found = new LinkedHashMap<>();
    private final Map<String, Integer> times = new HashMap<>();

    public Problems() {
        this(MOST);
    }

    /** Gathers up to this many different errors. */
    public Problems(int most) {
        this.most = most;
    }

    /** Runs a check, and returns whether it passed. */
    public boolean check(Runnable check) {
        return check("", check);
    }

    /**
     * Runs a check, and returns whether it passed. One error in many places is shown once.
     *
     * @param place empty if the check names its own
     */
    public boolean check(String place, Runnable check) {
        try {
            check.run();
            return true;
        } catch (CellwrightException e) {
            if (times.containsKey(e.describe()) || !full()) {
                found.putIfAbsent(e.describe(), place.isEmpty() ? e : e.at(place));
                times.merge(e.describe(), place.isEmpty() ? 0 : 1, Integer::sum);
            }
            return false;
        }
    }

    public void add(CellwrightException problem) {
        check(() -> {
            throw problem;
        });
    }

    /** Whether it is time to stop looking. */
    public boolean full() {
        return found.size() >= most;
    }

    /** Throws all errors as one, with the reason of the first. */
    public void throwIfAny() {
        if (found.isEmpty()) {
            return;
        }
        List<String> lines = new ArrayList<>();
        if (found.size() > 1) {
            lines.add((full() ? "The first " : "") + found.size() + " errors:");
        }
        found.forEach((key, problem) -> {
            int more = times.getOrDefault(key, 0) - 1;
            lines.add(problem.getMessage() + (more > 0 ? " (and " + more + " more like it)" : ""));
        });
        throw new CellwrightException(found.values().iterator().next().reason(), String.join("\n  ", lines));
    }

    public static CellwrightException invalid(String sentence) {
        return new CellwrightException(Reason.INVALID_INPUT, sentence);
    }

    /** Runs work, and puts a place in front of its failure. */
    public static <T> T at(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (CellwrightException e) {
            throw e.at(place);
        }
    }
}
