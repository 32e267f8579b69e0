package org.cellwright.journal.internal;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cellwright.api.text.Words;
import org.cellwright.journal.CounterRule;
import org.cellwright.journal.Counters;

/** The counters as callers see them. Today is the day in the clock's zone. */
record SqlCounters(Supplier<Database> database, Clock clock) implements Counters {
    @Override
    public List<Status> list() {
        return database.get().read(sql -> {
            CounterTable table = new CounterTable(sql);
            List<Status> all = new ArrayList<>();
            for (String name : table.names()) {
                all.add(table.status(name, LocalDate.now(clock)));
            }
            return all;
        });
    }

    @Override
    public long next(CounterRule rule, LocalDate day) {
        return database.get().read(sql -> new CounterTable(sql).next(rule, day));
    }

    @Override
    public Status set(String counter, long next, String user) {
        String name = Words.checkName(counter);
        LocalDate today = LocalDate.now(clock);
        return database.get().write(writing -> {
            Locks.counters(writing.sql(), List.of(name));
            CounterTable table = new CounterTable(writing.sql());
            table.set(writing, name, today, next, user);
            return table.status(name, today);
        });
    }

    @Override
    public List<Skip> skips(String counter) {
        return database.get().read(sql -> new CounterTable(sql).skips(counter));
    }
}
