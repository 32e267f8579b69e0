package org.cellwright.jobs.internal.run;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** Each device's latest stop. A job holds nothing until it is checked, and must not begin after a stop meant for it. */
public final class Stops {
    private record Stop(long ordinal, String why) {}

    private final AtomicLong count = new AtomicLong();
    private final Map<String, Stop> latest = new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);

    void note(String device, String why) {
        latest.merge(
                device,
                new Stop(count.incrementAndGet(), why),
                (one, other) -> one.ordinal() > other.ordinal() ? one : other);
    }

    /** A moment to give to {@link #refuseSince}. */
    public long now() {
        return count.get();
    }

    public void refuseSince(long moment, Set<String> devices) {
        for (String device : devices) {
            Stop stop = latest.get(device);
            if (stop != null && stop.ordinal() > moment) {
                throw new CellwrightException(
                        Reason.STOPPED, stop.why() + " while the job was checked; nothing has started");
            }
        }
    }
}
