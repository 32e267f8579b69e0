package ${package}.simulator.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cellwright.api.Range;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.Simulator;

/** The controller, as README.md describes it. The bench supplies its time, its cable and the cable's faults. */
final class StageSimulator implements Simulator {
    private static final int LONGEST_LINE = 40;
    private static final Pattern FOR_AXIS = Pattern.compile("([A-Z]{2}) ([12])((?: -?\\d{1,9})*)");
    private static final Range POSITIONS = new Range(-999_999, 999_999);
    private static final Range SPEEDS = new Range(1, 20_000);
    private static final Range CURRENTS = new Range(0, 100);
    private static final String OK = "OK";
    private static final String UNKNOWN = "E1";
    private static final String OUT_OF_RANGE = "E2";
    private static final String BUSY = "E3";

    private final Bench bench;
    private final List<Motor> motors;
    private final StringBuilder line = new StringBuilder();
    private boolean restarted = true;
    private int saves;

    StageSimulator(Bench bench, long travel) {
        this.bench = bench;
        motors = List.of(new Motor(bench.clock(), travel), new Motor(bench.clock(), travel));
    }

    @Override
    public void receive(byte[] bytes) {
        for (byte each : bytes) {
            if (each == '\r') {
                handle(line.toString());
                line.setLength(0);
            } else if (line.length() < LONGEST_LINE) {
                line.append((char) Byte.toUnsignedInt(each));
            }
        }
    }

    @Override
    public Map<String, String> state() {
        Map<String, String> state = new TreeMap<>(Map.of("saves", Integer.toString(saves)));
        for (int axis = 1; axis <= motors.size(); axis++) {
            Motor motor = motors.get(axis - 1);
            state.put("axis." + axis + ".place", Long.toString(motor.place()));
            state.put("axis." + axis + ".moving", Boolean.toString(motor.moving()));
            state.put("axis." + axis + ".starts", Long.toString(motor.starts()));
        }
        return state;
    }

    @Override
    public List<Fault> faults() {
        return List.of(
                Fault.plain("power-cycle", "Switches the controller off and on", this::restart),
                Fault.plain("halt", "Stops both axes with no sign of an error", () -> motors.forEach(Motor::stop)));
    }

    private void handle(String request) {
        if (!bench.hears(bytes(request))) {
            return;
        }
        if (request.matches("SP [12]")) {
            motor(request.substring("SP ".length())).stop();
            return;
        }
        String answer = answer(request);
        if (answer.equals(UNKNOWN) || answer.equals(OUT_OF_RANGE)) {
            bench.violation(Words.quote(request) + " is refused with " + answer);
        }
        bench.reply(bytes(request), bytes(request + "=" + answer));
    }

    private String answer(String request) {
        Matcher form = FOR_AXIS.matcher(request);
        if (form.matches()) {
            long[] numbers = Arrays.stream(form.group(3).split(" ", -1))
                    .skip(1)
                    .mapToLong(Long::parseLong)
                    .toArray();
            return answer(form.group(1), motor(form.group(2)), numbers);
        }
        return switch (request) {
            case "ID" -> identify();
            case "SV" -> motors.stream().anyMatch(Motor::moving) ? BUSY : order(true, this::save);
            default -> UNKNOWN;
        };
    }

    private String answer(String verb, Motor motor, long[] numbers) {
        return switch (verb + "/" + numbers.length) {
            case "ST/0" -> motor.status() + (restarted ? "R" : "");
            case "CU/0" -> Long.toString(motor.current());
            case "CU/1" -> order(fits(numbers, CURRENTS), () -> motor.setCurrent(numbers[0]));
            case "MV/2" ->
                motor.moving()
                        ? BUSY
                        : order(fits(numbers, POSITIONS, SPEEDS), () -> motor.moveTo(numbers[0], numbers[1]));
            case "HM/1" -> motor.moving() ? BUSY : order(fits(numbers, SPEEDS), () -> motor.home(numbers[0]));
            default -> UNKNOWN;
        };
    }

    private String identify() {
        restarted = false;
        return "STAGE 1.0";
    }

    private void save() {
        motors.forEach(Motor::save);
        saves++;
    }

    private void restart() {
        motors.forEach(Motor::restart);
        line.setLength(0);
        restarted = true;
    }

    private Motor motor(String axis) {
        return motors.get(Integer.parseInt(axis) - 1);
    }

    private static String order(boolean inRange, Runnable effect) {
        if (!inRange) {
            return OUT_OF_RANGE;
        }
        effect.run();
        return OK;
    }

    private static boolean fits(long[] numbers, Range... ranges) {
        return IntStream.range(0, ranges.length).allMatch(i -> ranges[i].contains((double) numbers[i]));
    }

    private static byte[] bytes(String line) {
        return (line + "\r").getBytes(StandardCharsets.ISO_8859_1);
    }
}
