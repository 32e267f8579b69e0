package org.cellwright.itests.endurance.inside;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The files of one cell: five controllers, the cell's own, and two recipes. */
final class Setup {
    /** Only the second axis of each controller ever has it. */
    static final int BACKLASH = 3;

    private final Server server;
    private final Workplace cell;
    private final String protocol;
    private final boolean interlocked;
    private final Map<Family, String> ports = new EnumMap<>(Family.class);
    private int edition;

    Setup(Server server, Workplace cell, int number) throws IOException {
        this.server = server;
        this.cell = cell;
        this.protocol = List.of("binary", "text", "binary", "v4").get(number % 4);
        this.interlocked = number % 4 == 2;
        for (Witness witness : cell.witnesses()) {
            ports.put(
                    witness.family,
                    cell.isOnTcp()
                            ? witness.simulation().serve(0).address()
                            : server.plan().name() + ":" + witness.device);
        }
    }

    void writeAll(Random random) {
        for (Family family : Family.values()) {
            writeDevice(family, random);
        }
        writeCell();
        writeRecipe("file", "file: PLATE, variables: {SN: \"${SERIAL}\"}");
        writeRecipe("layout", "layout: [{text: \"${SERIAL}\", at: [10, 12], height: 5}]");
    }

    /** Each edition differs from the last, so that the device is made anew. */
    void writeDevice(Family family, Random random) {
        Witness witness = cell.witness(family);
        boolean patient = server.plan().faultRate() == 0;
        StringBuilder text = new StringBuilder("port = " + ports.get(family) + "\n");
        text.append("replyTimeout = ")
                .append((patient ? 2000 : 50) + edition++ % 20)
                .append("ms\n");
        String longest = patient ? "60s" : "1s";
        text.append(
                switch (family) {
                    case SMS60 -> "axis.1.speed = 337500\naxis.2.speed = 337500\n";
                    case MT2 -> "axis.1.speed = 1000\naxis.2.speed = 1000\noutput.1.name = " + cell.name() + "_lamp\n";
                    case GCODE4 ->
                        "home = 01 FF 06\noutputs = 0x0000\naxis.1.stepsPerUnit = 1\naxis.2.stepsPerUnit = 1\n"
                                + "output.1.name = " + cell.name() + "_clamp\n";
                    case LASERAXIS -> "axes = 2\n";
                    case E10 ->
                        "protocol = " + protocol + "\nmarkTimeout = " + longest + "\n"
                                + (server.plan().sabotage() == Sabotage.SECOND_MARK ? "clearAfterMark = off\n" : "")
                                + (interlocked ? "input.4.invert = on\ninput.4.name = " + cell.name() + "_door\n" : "");
                });
        for (int channel = 1; channel <= 2 && family != Family.E10; channel++) {
            text.append("axis.%d.name = %s\naxis.%1$d.moveTimeout = %3$s\naxis.%1$d.homeTimeout = %3$s\n"
                    .formatted(channel, witness.axis(channel), longest));
        }
        if (family != Family.E10 && random.nextBoolean()) {
            text.append("axis.2.backlash = " + BACKLASH + "\n");
        }
        // Without a known position, these two get a relative move as such.
        if ((family == Family.MT2 || family == Family.GCODE4) && random.nextBoolean()) {
            text.append("axis.2.requireHome = off\n");
        }
        if (family == Family.MT2 && server.plan().sabotage() == Sabotage.WRONG_PLACE) {
            text.append("axis.1.offset = 1\n");
        }
        server.write("etc/cellwright." + family.word() + "-" + witness.device + ".cfg", text.toString());
    }

    void writeCell() {
        server.write(
                "etc/cellwright.cell-" + cell.name() + ".cfg",
                cell.witnesses().stream()
                                .map(witness -> witness.device)
                                .collect(Collectors.joining(", ", "devices = ", "\n"))
                        + (interlocked ? "interlock.door" + edition++ + " = " + cell.name() + "_door\n" : ""));
    }

    /** Every axis moves once before the mark, so that one look at that moment judges all the part's moves. */
    private void writeRecipe(String kind, String content) {
        server.write("recipes/" + cell.name() + "-" + kind + ".yaml", """
                format: 1
                variables:
                  SERIAL: {counter: %s, digits: 7}
                  %s
                unique: [SERIAL, RUN]
                steps:
                  - home: [%s, %s]
                  - set: {%s_clamp: on}%10$s
                  - move: {%s}
                  - parallel: [%s]
                  - mark: {head: %s, %s}
                finally:
                  - set: {%5$s_clamp: off}
                """.formatted(
                        server.plan().name(),
                        "RUN: {default: " + server.plan().name() + "}\n  "
                                + cell.axes().stream()
                                        .map(axis -> axis + ": {pattern: \"[0-9]+\"}")
                                        .collect(Collectors.joining("\n  ")),
                        each(1, "%s"),
                        each(2, "%s"),
                        cell.name(),
                        each(1, "%s: \"${%1$s}\""),
                        each(2, "{move: {%s: \"${%1$s}\"}}"),
                        cell.witness(Family.E10).device,
                        content,
                        extraSteps()));
    }

    /** Those that take one exchange each. */
    private String extraSteps() {
        List<String> kinds = List.of(
                "set: {" + cell.name() + "_clamp: on}",
                "move: {" + cell.witness(Family.GCODE4).axis(1) + ": %d}",
                "move: {" + cell.witness(Family.LASERAXIS).axis(1) + ": %d}");
        return IntStream.range(0, server.plan().extraSteps())
                .mapToObj(step -> "\n  - " + kinds.get(step % kinds.size()).formatted(10 + step % 2))
                .collect(Collectors.joining());
    }

    private String each(int channel, String form) {
        return Family.MOVING.stream()
                .map(family -> form.formatted(cell.witness(family).axis(channel)))
                .collect(Collectors.joining(", "));
    }
}
