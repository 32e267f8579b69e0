package org.cellwright.itests.endurance.inside;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cellwright.api.text.TraceText;

/** The latest things that happened, for the report of a failure. From any thread. */
final class Diary {
    private static final int KEPT = 20_000;
    private static final int SHOWN = 250;

    private record Entry(long nanos, String subject, Object what) {}

    private final long begun = System.nanoTime();
    private final Deque<Entry> entries = new ArrayDeque<>();
    private boolean closed;

    /** The subject begins with the name of its cell, or is empty if it concerns all. */
    synchronized void note(String subject, Object what) {
        if (!closed) {
            if (entries.size() == KEPT) {
                entries.removeFirst();
            }
            entries.addLast(new Entry(System.nanoTime() - begun, subject, what));
        }
    }

    /** Ends the record, and gives its last entries on one cell. */
    synchronized String close(String cell) {
        closed = true;
        List<Entry> its = entries.stream()
                .filter(entry -> entry.subject().isEmpty() || entry.subject().startsWith(cell))
                .toList();
        return its.stream()
                .skip(Math.max(0, its.size() - SHOWN))
                .map(entry -> String.format(
                        Locale.ROOT, "%10.4f %-20s %s", entry.nanos() / 1e9, entry.subject(), show(entry.what())))
                .collect(Collectors.joining("\n"));
    }

    private static String show(Object what) {
        return what instanceof byte[] bytes
                ? "hears " + TraceText.readable(bytes)
                : what.toString().replaceAll("\\R\\s*", " / ");
    }
}
