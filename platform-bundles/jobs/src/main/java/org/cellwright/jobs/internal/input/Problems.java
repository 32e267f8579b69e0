package org.cellwright.jobs.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.jobs.CheckReport;

/** Gathers errors, so that a user sees several at once. */
public final class Problems {
    private static final int MOST = 20;

    private record Found(String place, CellwrightException error) {}

    private final int most;
    private final boolean apart;

    private final Map<String, Found> found = new LinkedHashMap<>();
    private final Map<String, Integer> times = new HashMap<>();

    public Problems() {
        this(MOST);
    }

    /** Gathers up to this many different errors. */
    public Problems(int most) {
        this(most, false);
    }

    /** Gathers up to this many errors, and keeps those of different places apart. */
    public static Problems apart(int most) {
        return new Problems(most, true);
    }

    private Problems(int most, boolean apart) {
        this.most = most;
        this.apart = apart;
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
            String key = (apart ? place + "\n" : "") + e.describe();
            if (times.containsKey(key) || !full()) {
                found.putIfAbsent(key, new Found(place, e));
                times.merge(key, place.isEmpty() ? 0 : 1, Integer::sum);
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

    public List<CheckReport.Entry> entries() {
        return found.values().stream()
                .map(each -> new CheckReport.Entry(
                        each.place(), each.error().reason(), each.error().getMessage()))
                .toList();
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
            lines.add((problem.place().isEmpty() ? "" : problem.place() + ": ")
                    + problem.error().getMessage()
                    + (more > 0 ? " (and " + more + " more like it)" : ""));
        });
        throw new CellwrightException(found.values().iterator().next().error().reason(), String.join("\n  ", lines));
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
