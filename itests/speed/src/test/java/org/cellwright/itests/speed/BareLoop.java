package org.cellwright.itests.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** What a short script does to move each family's first axis, with the same checks as a driver: at rest, and there. */
enum BareLoop {
    MT2(500, true) {
        @Override
        void home(BarePort port) throws InterruptedException {
            port.send("H");
            port.pollUntilClear("U", 16, 0x02);
        }

        @Override
        void move(BarePort port, int target) throws InterruptedException {
            port.send("X" + target);
            port.pollUntilClear("U", 16, 0x02);
            assertThat(port.ask("W")).startsWith(target + ",");
        }

        @Override
        int leastBytes(int from, int to) {
            return ("01\rW\r" + from + ",0\rX" + to + "\r").length();
        }
    },
    SMS60(10_125, true) {
        @Override
        void home(BarePort port) {
            port.send("MOD1=1\rVEL1=240");
            assertThat(port.ask("?VEL1")).isEqualTo("240");
        }

        @Override
        void move(BarePort port, int target) throws InterruptedException {
            port.send("SET1=" + target + "\rGO1");
            port.pollUntilClear("?ST", 10, 0x01);
            assertThat(port.ask("?CNT1")).isEqualTo(Integer.toString(target));
        }

        @Override
        int leastBytes(int from, int to) {
            return ("0\r?CNT1\r" + from + "\rSET1=" + to + "\rGO1\r").length();
        }
    },
    GCODE4(5_000, false) {
        @Override
        void move(BarePort port, int target) {
            int microns = target * 10;
            byte[] frame = {
                9, -1, ABSOLUTE, 'G', 0, 'X', (byte) microns, (byte) (microns >> 8), (byte) (microns >> 16), '\r', 0
            };
            for (int i = 3; i < 10; i++) {
                frame[10] += frame[i];
            }
            port.send(frame);
            assertThat(List.of(port.next(), port.next())).containsExactly(0x06, 0x05);
        }

        @Override
        int leastBytes(int from, int to) {
            return 1 + 11;
        }
    },
    LASERAXIS(10_000, false) {
        @Override
        void home(BarePort port) {
            port.send("1100000");
            assertThat(List.of(port.line(), port.line())).containsExactly("1000002", "1000000");
        }

        @Override
        void move(BarePort port, int target) {
            String position = Integer.toString(100_000 + target).substring(1);
            port.send("21" + position);
            assertThat(port.line()).isEqualTo("1" + position + "0");
        }

        @Override
        int leastBytes(int from, int to) {
            return 8 + 8;
        }
    };

    private static final byte ABSOLUTE = 0x00;

    final int stepsPerSecond;
    final boolean polls;

    BareLoop(int stepsPerSecond, boolean polls) {
        this.stepsPerSecond = stepsPerSecond;
        this.polls = polls;
    }

    void home(BarePort port) throws InterruptedException {}

    abstract void move(BarePort port, int target) throws InterruptedException;

    /** The bytes that must cross the wire between the end of one move and the start of the next. */
    abstract int leastBytes(int from, int to);

    /** Targets that lie 0.15 to 0.45 s apart, always the same. */
    List<Integer> targets(int count) {
        Random random = new Random(1);
        List<Integer> targets = new ArrayList<>();
        int at = 0;
        while (targets.size() < count) {
            int way = (int) (stepsPerSecond * (0.15 + 0.3 * random.nextDouble()));
            at += at > stepsPerSecond ? -way : way;
            targets.add(at);
        }
        return targets;
    }
}
