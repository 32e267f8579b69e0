package org.cellwright.itests.speed;

import java.util.HashMap;
import java.util.Map;

/** What one controller has seen of its host. Times are in {@link System#nanoTime}. */
final class Observations {
    /** From the end of each move or mark to the start of the next. */
    final Times deadTimes = new Times();
    /** For each of those cycles, how long the line stood still in all while it was the host's turn. */
    final Times hostTimes = new Times();

    private final Map<Byte, Times> turnarounds = new HashMap<>();
    private boolean busy;
    private boolean hostsTurn;
    private long ended;
    private long answered;
    private long hostTime;
    private int starts;
    private int replies;
    private int repliesAtLastStart;

    void state(long time, boolean nowBusy) {
        if (nowBusy && !busy) {
            if (starts++ > 0) {
                deadTimes.add(time - ended);
                hostTimes.add(hostTime);
            } else {
                replies = 0;
            }
            hostTime = 0;
            repliesAtLastStart = replies;
        } else if (busy && !nowBusy) {
            ended = time;
        }
        busy = nowBusy;
    }

    void toHost(long time, byte last) {
        answered = time;
        hostsTurn = true;
        replies += last == '\r' ? 1 : 0;
    }

    void fromHost(long time, byte first) {
        if (hostsTurn) {
            hostTime += time - answered;
            turnarounds(first).add(time - answered);
        }
        hostsTurn = false;
    }

    /** From the last byte of a reply to the host's next byte, whenever that was this one. */
    Times turnarounds(byte first) {
        return turnarounds.computeIfAbsent(first, absent -> new Times());
    }

    /** Of a family whose replies end in CR, and which sends nothing unasked. */
    double queriesPerMove() {
        return (double) repliesAtLastStart / (starts - 1);
    }
}
