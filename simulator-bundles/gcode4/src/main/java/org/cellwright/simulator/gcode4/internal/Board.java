package org.cellwright.simulator.gcode4.internal;

import java.time.Duration;
import org.cellwright.api.Subscription;
import org.cellwright.simulator.Bench;

/** One board, which carries out the frames that bear its address. */
final class Board {
    static final byte ARRIVED = 0x05;
    private static final byte RECEIVED = 0x06;

    /** The address that it began with, by which tests and the state know it. */
    final int name;

    final Table table;
    int address;
    int addressSwitch;
    int inputs;
    int outputs;
    int delayMillis;
    long updates;
    long starts;
    long outputChanges;

    private final Hardware hardware;
    private final Bench bench;
    private final Mishaps mishaps;
    private boolean outstanding;
    private boolean stopped;
    private Subscription waiting = () -> {};

    Board(int address, Hardware hardware, Bench bench, Mishaps mishaps) {
        name = address;
        this.address = address;
        addressSwitch = address;
        this.hardware = hardware;
        this.bench = bench;
        this.mishaps = mishaps;
        table = new Table(hardware, bench.clock());
    }

    /** From accepting a move until its 05. */
    boolean isOutstanding() {
        return outstanding;
    }

    /** From a stop until the home command. */
    boolean isStopped() {
        return stopped;
    }

    void execute(Frame frame) throws Refusal {
        if (hardware.home() instanceof HomeCommand.Framed home && home.frame().equalsApartFromAddress(frame)) {
            Coordinates from = table.position();
            start(frame, new Segment(Shape.G0, from, Coordinates.ZERO, from, Block.RAPID), table::zeroCounters);
            return;
        }
        switch (frame.command()) {
            case Frame.ABSOLUTE, Frame.RELATIVE -> move(frame);
            case Frame.STOP -> stop(frame);
            default -> exchange(frame);
        }
    }

    /** The axes stand, and no 05 follows. */
    void halt() {
        waiting.close();
        table.stop();
        outstanding = false;
    }

    void powerCycle() {
        halt();
        table.zeroCounters();
        stopped = false;
        setOutputs(0);
        delayMillis = 0;
    }

    private void setOutputs(int pattern) {
        outputChanges += Integer.bitCount(outputs ^ pattern);
        outputs = pattern;
    }

    private void exchange(Frame frame) throws Refusal {
        requireNotStopped(hardware.ioAfterStop());
        switch (frame.command()) {
            case Frame.READ_INPUTS -> read(frame, ports(hardware.invertInputs() ? ~inputs : inputs));
            case Frame.READ_DELAY -> read(frame, delayMillis);
            case Frame.WRITE_OUTPUTS -> {
                setOutputs(ports(frame.word()));
                reply(frame, RECEIVED);
            }
            case Frame.WRITE_DELAY -> {
                delayMillis = frame.word();
                reply(frame, RECEIVED);
            }
            case Frame.UPDATE -> {
                frame.requireNoData();
                address = addressSwitch;
                updates++;
                reply(frame, RECEIVED);
            }
            default -> throw new Refusal("%02X is not a command".formatted(frame.command()));
        }
    }

    private void read(Frame frame, int word) throws Refusal {
        frame.requireNoData();
        if (hardware.readAck()) {
            reply(frame, RECEIVED, (byte) word, (byte) (word >> 8));
        } else {
            reply(frame, (byte) word, (byte) (word >> 8));
        }
    }

    private void stop(Frame frame) throws Refusal {
        frame.requireNoData();
        boolean endsAMove = outstanding;
        halt();
        stopped = true;
        if (hardware.stopAck()) {
            reply(frame, RECEIVED);
        }
        if (endsAMove && hardware.stopDone()) {
            reply(frame, ARRIVED);
        }
    }

    private void move(Frame frame) throws Refusal {
        Block block = Block.parse(frame.data());
        boolean relative = frame.command() == Frame.RELATIVE;
        requireNotStopped(hardware.home() == HomeCommand.Unframed.ZERO && !relative && block.isRapidToZero());
        Segment segment = block.segment(relative, table.position(), table.origin(), hardware.arcs());
        if (block.isFinerThanResolution()) {
            bench.violation(frame + " has a coordinate that is no multiple of 10 micrometres");
        }
        start(frame, segment, () -> {});
    }

    private void start(Frame frame, Segment segment, Runnable arrived) {
        stopped = false;
        outstanding = true;
        starts++;
        if (mishaps.earlyDone.take()) {
            bench.send(new byte[] {ARRIVED});
        }
        reply(frame, RECEIVED);
        boolean halfway = mishaps.halfway.take();
        boolean reported = !mishaps.lostDone.take();
        Runnable ended = () -> {
            arrived.run();
            delay(Hardware.DelayActs.AFTER, () -> {
                outstanding = false;
                if (reported) {
                    reply(frame, ARRIVED);
                }
            });
        };
        Runnable go = () -> table.follow(segment, halfway, halfway ? this::halt : ended);
        waiting = bench.clock().afterReal(mishaps.lateness.take(), () -> delay(Hardware.DelayActs.BEFORE, go));
    }

    private void delay(Hardware.DelayActs when, Runnable then) {
        waiting = bench.clock().after(Duration.ofMillis(hardware.delayActs() == when ? delayMillis : 0), then);
    }

    private void requireNotStopped(boolean exempt) throws Refusal {
        if (stopped && !exempt) {
            throw new Refusal("after a stop the board takes only its home command");
        }
    }

    private int ports(int word) {
        return Short.toUnsignedInt(hardware.swapPorts() ? Short.reverseBytes((short) word) : (short) word);
    }

    private void reply(Frame frame, byte... bytes) {
        bench.reply(frame.bytes(), bytes);
    }
}
