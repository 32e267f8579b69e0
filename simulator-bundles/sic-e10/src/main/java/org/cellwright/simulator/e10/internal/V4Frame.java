package org.cellwright.simulator.e10.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cellwright.simulator.Bench;

/** The functions of one V4 frame. All are read before any is carried out, so that bad syntax changes nothing. */
final class V4Frame {
    private static final int[] MIRRORS = {0, 0x04, 0x08};
    private static final Map<Integer, String> NAMES = Map.of(
            0x01, "SOH", 0x05, "ENQ", 0x06, "ACK", 0x0A, "LF", 0x0B, "VT", 0x0C, "FF", 0x0D, "CR", 0x0E, "SO", 0x0F,
            "SI", 0x10, "DLE");

    private final Machine machine;
    private final Memory memory;
    private final Bench bench;
    private final byte[] request;
    private final List<Runnable> steps = new ArrayList<>();
    private V4Line.Style style = V4Line.Style.STANDARD;
    private int speed = 5;
    private int diameter;
    private boolean building;
    private int functions;
    private boolean starts;
    private boolean answeredByMachine;
    private byte result = Ascii.ACK;

    V4Frame(Machine machine, Bench bench, byte[] request) {
        this.machine = machine;
        this.bench = bench;
        this.request = request;
        memory = machine.memory;
    }

    /** One byte answers the frame: ACK, or the first failure, which does not end it. */
    Answer serve(boolean checksummed, boolean waitedItsTurn) {
        try {
            if (!checksummed) {
                machine.received.add(Protocol.V4, "NUL");
            }
            read(checksummed ? 1 : 2, request.length - (checksummed ? 2 : 1));
        } catch (BadData bad) {
            bench.violation("A V4 frame: " + bad.getMessage());
            return Answer.of(Ascii.HT);
        }
        if (starts && (functions > 1 || !waitedItsTurn)) {
            bench.violation("A start shares its frame, or did not wait for the answer before it");
        }
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (BadData bad) {
                bench.violation("A V4 frame: " + bad.getMessage());
                require(false, Ascii.HT);
            }
            if (answeredByMachine) {
                return Answer.of();
            }
        }
        return Answer.of(result);
    }

    private void read(int from, int to) {
        if (from == to) {
            throw new BadData("it has no function");
        }
        int at = from;
        while (at < to) {
            int end = at + 1;
            while (end < to && !NAMES.containsKey(request[end] & 0xFF)) {
                end++;
            }
            String name = NAMES.get(request[at] & 0xFF);
            if (name == null) {
                throw new BadData(String.format("%02X is neither a function nor the version 5", request[at]));
            }
            machine.received.add(Protocol.V4, name);
            Fields data = new Fields(Arrays.copyOfRange(request, at + 1, end));
            function(name, data);
            data.end();
            functions++;
            at = end;
        }
    }

    private void function(String function, Fields data) {
        switch (function) {
            case "SOH" -> {
                String name = data.name("the file name", 1, 11);
                steps.add(() -> {
                    building = false;
                    require(memory.load(name), Ascii.BEL);
                });
            }
            case "ENQ" -> {
                String name = data.upTo('=').name("the variable's name", 1, 20);
                String value = data.text("the value", 1, 127);
                steps.add(() -> require(memory.setVariableFromText(name, value), Ascii.LF));
            }
            case "ACK" -> {
                starts = true;
                steps.add(this::start);
            }
            case "LF" -> {
                int chosen = data.digits("the speed", 1, 9);
                steps.add(() -> {
                    speed = chosen;
                    memory.edit(file -> file.withSpeed(chosen));
                });
            }
            case "FF" -> {
                int chosen = data.digits("the diameter", 4, 2_500);
                steps.add(() -> {
                    diameter = chosen;
                    memory.edit(file -> file.withOptions(chosen, file.header().comment()));
                });
            }
            case "VT" -> {
                FileLine line = V4Line.read(data, style, memory);
                steps.add(() -> insert(line));
            }
            case "CR" -> style = new V4Line.Style(data.digits("the spacing", 1, 9), style.font(), style.mirror());
            case "SO" ->
                style = new V4Line.Style(
                        style.spacing(), data.digits("the font", 1, 1) == 0 ? "OCR" : "OCRA", style.mirror());
            case "SI" ->
                style = new V4Line.Style(style.spacing(), style.font(), MIRRORS[data.digits("the mirror", 1, 2)]);
            default -> {
                String name = data.name("the file name", 1, 11);
                steps.add(() -> require(memory.save(name), Ascii.BEL));
            }
        }
    }

    /** The first line of a frame begins a new file. */
    private void insert(FileLine line) {
        if (!building) {
            memory.open(MarkingFile.of("").withSpeed(speed).withOptions(diameter, ""));
            building = true;
        }
        memory.edit(file -> file.withLine(line));
    }

    private void start() {
        Machine.Start start = machine.start(request, false);
        answeredByMachine = start == Machine.Start.FAILED;
        require(start == Machine.Start.RUNNING, Ascii.BEL);
    }

    private void require(boolean fine, byte failure) {
        if (!fine && result == Ascii.ACK) {
            result = failure;
        }
    }
}
