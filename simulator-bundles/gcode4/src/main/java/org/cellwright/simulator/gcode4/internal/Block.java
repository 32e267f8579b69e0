package org.cellwright.simulator.gcode4.internal;

import java.util.LinkedHashMap;
import java.util.Map;

/** The data of a move: G and its number, letters with their operands, and CR. */
record Block(Shape shape, Map<Character, Integer> operands) {
    static final int RAPID = 600;

    private static final String AXES = "XYZA";
    private static final int FASTEST = 4_000;
    private static final int RESOLUTION = 10;

    /** What rounding an arc's start, end and centre to the resolution can add up to. */
    private static final int RADIUS_TOLERANCE = 30;

    static Block parse(byte[] data) throws Refusal {
        int end = data.length - 1;
        if (data.length < 3 || data[0] != 'G' || data[1] < 0 || data[1] > 3 || data[end] != '\r') {
            throw new Refusal("a move begins with 47 and 00 to 03, and ends with 0D");
        }
        Shape shape = Shape.valueOf("G" + data[1]);
        String letters = AXES + (shape == Shape.G0 ? "" : "F") + (shape.isArc() ? "IJ" : "");
        Map<Character, Integer> operands = new LinkedHashMap<>();
        int at = 2;
        while (at < end) {
            char letter = (char) (data[at] & 0xFF);
            int size = letter == 'F' ? 2 : 3;
            if (letters.indexOf(letter) < 0) {
                throw new Refusal("%02X is no letter of %s".formatted(data[at], shape));
            }
            if (at + size >= end) {
                throw new Refusal("the operand of " + letter + " is cut short");
            }
            int value = (data[at + 1] & 0xFF) | (data[at + 2] & 0xFF) << 8 | (size == 3 ? data[at + 3] << 16 : 0);
            if (operands.put(letter, value) != null) {
                throw new Refusal(letter + " is given twice");
            }
            at += 1 + size;
        }
        Block block = new Block(shape, operands);
        if (!shape.isArc() && AXES.chars().noneMatch(letter -> operands.containsKey((char) letter))) {
            throw new Refusal("it names no axis");
        }
        if (block.feed() < 1 || block.feed() > FASTEST) {
            throw new Refusal(shape + " needs an F of 1 to " + FASTEST);
        }
        return block;
    }

    boolean isRapidToZero() {
        return shape == Shape.G0 && operands.values().stream().allMatch(value -> value == 0);
    }

    boolean isFinerThanResolution() {
        return operands.entrySet().stream()
                .anyMatch(operand -> operand.getKey() != 'F' && operand.getValue() % RESOLUTION != 0);
    }

    /** Takes the physical positions of the axes and of their counters' zero. */
    Segment segment(boolean relative, Coordinates from, Coordinates origin, Hardware.Arcs arcs) throws Refusal {
        Coordinates base = relative ? from : origin;
        Coordinates to = Coordinates.of(n -> {
            char letter = AXES.charAt(n - 1);
            return operands.containsKey(letter) ? base.axis(n) + distance(letter) : from.axis(n);
        });
        if (to.minus(origin).longest() > Hardware.HIGHEST) {
            throw new Refusal("it would end outside the 24-bit range");
        }
        if (!shape.isArc()) {
            return new Segment(shape, from, to, from, feed());
        }
        if (arcs == Hardware.Arcs.OFF) {
            throw new Refusal("this board has no arcs");
        }
        Coordinates centre = (arcs == Hardware.Arcs.RELATIVE ? from : origin)
                .plus(new Coordinates(distance('I'), distance('J'), 0, 0));
        Segment arc = new Segment(shape, from, to, centre, feed());
        if (arc.radius(from) == 0 || Math.abs(arc.radius(from) - arc.radius(to)) > RADIUS_TOLERANCE) {
            throw new Refusal("its start and end do not lie on one circle round I and J");
        }
        return arc;
    }

    private int feed() {
        return shape == Shape.G0 ? RAPID : operands.getOrDefault('F', 0);
    }

    private long distance(char letter) {
        int value = operands.getOrDefault(letter, 0);
        return (long) value - value % RESOLUTION;
    }
}
