package org.cellwright.itests.endurance.inside;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the campaign knows of each kind of controller, from the manuals and not from the drivers. */
enum Family {
    SMS60("speedup=400&commandTime=0ms", "(GO\\d?|REF\\d=\\d)\r", "axis.", 1, 2000, 0.1),
    MT2("speedup=20&start=40&replyTime=0ms", "([PXYDG]-?\\d.*|H[XY]?)\r", "axis.", 1, 12, 0.3),
    GCODE4("speedup=40&home=01FF06&start=2000", ".\\xFF[\\x00\\x01\\x06].*", "board.255.axis.", 10, 300, 0.5),
    LASERAXIS("speedup=20&axes=2&start=500", ".*", "axis.", 1, 1000, 1),
    E10("speedup=200&drain=1000000", "RUN\\s*|\\x02\\x00?(5g|\\x06).*", "", 0, 0, 0.4);

    static final List<Family> MOVING = List.of(SMS60, MT2, GCODE4, LASERAXIS);

    final String options;
    /** What the simulator's keys for an axis begin with. */
    final String axisKey;
    /** The simulator's units in one of the controller's steps. */
    final int unitsPerStep;
    /** How far a usual move goes, in steps. */
    final int reach;
    /** Evens out how many requests the families need for the same work. */
    final double exposure;

    private final Pattern start;

    Family(String options, String start, String axisKey, int unitsPerStep, int reach, double exposure) {
        this.options = options;
        this.start = Pattern.compile(start, Pattern.DOTALL);
        this.axisKey = axisKey;
        this.unitsPerStep = unitsPerStep;
        this.reach = reach;
        this.exposure = exposure;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a request sets something in motion. */
    boolean starts(byte[] request) {
        return start.matcher(new String(request, StandardCharsets.ISO_8859_1)).matches();
    }

    boolean isPolled() {
        return this == SMS60 || this == MT2;
    }
}
