package org.cellwright.kit.toy;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellwright.api.Subscription;
import org.cellwright.kit.Truth;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.Slide;

/** A controller with an axis, a head, an input and an output. Lines end in CR, and an order is answered by OK. */
final class ToySimulator implements Simulator {
    private static final Duration STROKE = Duration.ofMillis(500);

    private final Bench bench;
    private final Slide slide;
    private final StringBuilder line = new StringBuilder();
    private final List<String> marked = new ArrayList<>();
    private Subscription cycle = () -> {};
    private String text = "";
    private boolean homed;
    private boolean moving;
    private boolean marking;
    private boolean held;
    private boolean input;
    private boolean output;
    private long moves;
    private long marks;
    private long outputChanges;

    ToySimulator(Bench bench) {
        this.bench = bench;
        slide = new Slide(bench.clock(), 300);
    }

    @Override
    public void receive(byte[] bytes) {
        for (byte each : bytes) {
            line.append((char) each);
            if (each == '\r') {
                byte[] request = line.toString().getBytes(StandardCharsets.US_ASCII);
                String[] words = line.toString().strip().split(" ", -1);
                line.setLength(0);
                if (bench.hears(request)) {
                    obey(words).ifPresent(reply -> bench.reply(request, bytes(reply)));
                }
            }
        }
    }

    private Optional<String> obey(String[] words) {
        switch (words[0]) {
            case "ST" -> {
                return Optional.of("%s %b %b %b".formatted(homed ? slide.position() : "?", moving, input, output));
            }
            case "STOP" -> {
                halt();
                return Optional.empty();
            }
            case "ABORT" -> {
                cycle.close();
                endCycle();
                return Optional.empty();
            }
            case "TO" -> move(Long.parseLong(words[1]), Long.parseLong(words[2]), homed);
            case "BY" -> move(slide.position() + Long.parseLong(words[1]), Long.parseLong(words[2]), homed);
            case "HOME" -> {
                homed = false;
                move(0, 1000, true);
            }
            case "OUT" -> {
                outputChanges += output == Boolean.parseBoolean(words[1]) ? 0 : 1;
                output = Boolean.parseBoolean(words[1]);
            }
            case "TEXT" -> text = new String(HexFormat.of().parseHex(words[1]), StandardCharsets.UTF_8);
            case "MARK" -> {
                marks++;
                marking = true;
                strike();
            }
            default -> bench.violation(words[0] + " is no command");
        }
        return Optional.of("OK");
    }

    private void move(long target, long speed, boolean homedThere) {
        moves++;
        moving = true;
        slide.moveTo(target, (double) speed, () -> {
            moving = false;
            homed = homedThere;
        });
    }

    private void halt() {
        slide.stop();
        moving = false;
    }

    private void strike() {
        cycle = bench.clock().after(STROKE, held ? this::strike : this::finishMark);
    }

    private void finishMark() {
        marked.add(text);
        bench.send(bytes("DOT"));
        cycle = bench.clock().after(STROKE, this::endCycle);
    }

    private void endCycle() {
        marking = false;
        bench.send(bytes("END"));
    }

    private static byte[] bytes(String reply) {
        return (reply + "\r").getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    public void setInput(int number, boolean on) {
        input = on;
    }

    @Override
    public Map<String, String> state() {
        return Map.of("position", Long.toString(slide.position()));
    }

    @Override
    public List<Fault> faults() {
        return List.of(
                Fault.plain("halt", "The axis stands", this::halt),
                Fault.plain("hold", "The next mark does not end", () -> held = true),
                Fault.plain("release", "It goes on", () -> held = false));
    }

    Truth truth() {
        SimClock clock = bench.clock();
        return new Truth() {
            @Override
            public long memoryWrites() {
                return 0;
            }

            @Override
            public double position() {
                return clock.call(slide::position) / 100.0;
            }

            @Override
            public boolean moving() {
                return clock.call(() -> moving);
            }

            @Override
            public long moves() {
                return clock.call(() -> moves);
            }

            @Override
            public long marks() {
                return clock.call(() -> marks);
            }

            @Override
            public boolean marking() {
                return clock.call(() -> marking);
            }

            @Override
            public List<String> marked() {
                return clock.call(() -> List.copyOf(marked));
            }

            @Override
            public boolean output(int number) {
                return clock.call(() -> output);
            }

            @Override
            public long outputChanges() {
                return clock.call(() -> outputChanges);
            }
        };
    }
}
