package org.cellwright.simulator.e10.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The ten global variables and ten global increments, counted from 0. A change is written to their options too. */
final class Globals {
    static final int COUNT = 10;
    static final int LONGEST = 25;

    /** The option has less room than the command allows. */
    private static final int STORED = 23;

    private static final Pattern NAME = Pattern.compile("GLOBAL(INC)?([1-9]|10)");

    private final StoredOptions options;
    private final List<String> texts;
    private final List<Variable.Increment> increments;

    Globals(StoredOptions options) {
        this.options = options;
        texts = texts(stored(ControlOption.GLOBAL_VARIABLES));
        increments = increments(stored(ControlOption.GLOBAL_INCREMENTS));
    }

    static List<String> texts(Fields data) {
        Fields sizes = data.take("the sizes", COUNT);
        List<String> texts = new ArrayList<>();
        while (texts.size() < COUNT) {
            int size = sizes.oneByte("a global variable's size", 0, STORED);
            texts.add(data.unpadded("a global variable", STORED + 1).text("a global variable", 0, size));
        }
        return texts;
    }

    static List<Variable.Increment> increments(Fields data) {
        Fields sizes = data.take("the sizes", COUNT);
        List<Variable.Increment> increments = new ArrayList<>();
        while (increments.size() < COUNT) {
            increments.add(new Variable.Increment(
                    data.fourBytes("a global increment"), sizes.oneByte("a global increment's size", 0, STORED)));
        }
        return increments;
    }

    String text(int number) {
        return texts.get(number);
    }

    int increment(int number) {
        return increments.get(number).value();
    }

    void setText(int number, String value) {
        texts.set(number, value);
        options.edit(ControlOption.GLOBAL_VARIABLES)
                .put(number, (byte) Math.min(value.length(), STORED))
                .put(COUNT + number * (STORED + 1), Fields.padded(value, STORED));
    }

    void setIncrement(int number, int value) {
        increments.set(
                number, new Variable.Increment(value, increments.get(number).digits()));
        options.edit(ControlOption.GLOBAL_INCREMENTS).putInt(COUNT + 4 * number, value);
    }

    /** By the name that a text gives it, such as GLOBAL1 or GLOBALINC10. */
    Optional<Variable> find(String name) {
        Matcher found = NAME.matcher(name);
        if (!found.matches()) {
            return Optional.empty();
        }
        int number = Integer.parseInt(found.group(2)) - 1;
        return Optional.of(found.group(1) == null ? new Variable.Text(texts.get(number)) : increments.get(number));
    }

    /** Moves on the increments among these names. */
    void advance(Set<String> names) {
        IntStream.range(0, COUNT)
                .filter(number -> names.contains("GLOBALINC" + (number + 1)))
                .forEach(number -> setIncrement(number, increment(number) + 1));
    }

    private Fields stored(ControlOption option) {
        return new Fields(options.get(option).orElseGet(option::blank));
    }
}
