package org.cellwright.simulator.gcode4.internal;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import org.cellwright.api.Subscription;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.History;

/** The line that the boards share: it cuts the host's bytes into frames and hands each to its board. */
final class Line {
    private static final Duration UNFINISHED = Duration.ofMillis(300);

    final List<Board> boards;
    final Mishaps mishaps = new Mishaps();
    final History<String> frames = new History<>();
    long uncheckedFrames;

    private final Bench bench;
    private final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();
    private int length;
    private Subscription timeout = () -> {};

    Line(Hardware hardware, Bench bench) {
        this.bench = bench;
        boards = hardware.boards().stream()
                .map(address -> new Board(address, hardware, bench, mishaps))
                .toList();
    }

    void receive(byte[] bytes) {
        for (byte next : bytes) {
            if (unfinished.size() == 0) {
                length = (next & 0xFF) + 2;
            }
            unfinished.write(next);
            if (unfinished.size() == length) {
                deliver(take());
            }
        }
        timeout.close();
        if (unfinished.size() > 0) {
            timeout = bench.clock()
                    .afterReal(UNFINISHED, () -> bench.violation(take() + " was left unfinished for 300 ms"));
        }
    }

    boolean isOutstanding() {
        return boards.stream().anyMatch(Board::isOutstanding);
    }

    private Frame take() {
        Frame frame = new Frame(unfinished.toByteArray());
        unfinished.reset();
        return frame;
    }

    private void deliver(Frame frame) {
        if (!bench.hears(frame.bytes())) {
            return;
        }
        frames.add(frame.toString());
        uncheckedFrames += frame.isUnchecked() ? 1 : 0;
        try {
            if (isOutstanding() && !frame.isStop()) {
                throw new Refusal("a move is outstanding on the line");
            }
            for (Board board : boards) {
                if (board.address == frame.address()) {
                    board.execute(frame);
                }
            }
        } catch (Refusal refusal) {
            bench.violation(frame + " was ignored: " + refusal.getMessage());
        }
    }
}
