package org.cellwright.itests.endurance.inside;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one run does.
 *
 * @param name of its bundle and its report, and the beginning of all its devices' names
 * @param seed decides every cell's orders, each controller's faults and the order of the upheavals
 * @param faultRate 1 for a fault in about every third part, 0 for none
 * @param upheavalMillis the mean pause between changes of files and bundles, 0 for none
 * @param longestJob in parts
 * @param extraSteps light ones in each part, beside the eight that it always has
 * @param footprints how often to weigh the server on the way
 *
 */
public record Plan(
        String name,
        long seed,
        long operations,
        int cells,
        double faultRate,
        int upheavalMillis,
        int longestJob,
        int extraSteps,
        int footprints,
        Sabotage sabotage) {

    /** The manifest header that carries it into the server. */
    public static final String HEADER = "Endurance-Plan";

    public String text() {
        return Stream.of(
                        name,
                        seed,
                        operations,
                        cells,
                        faultRate,
                        upheavalMillis,
                        longestJob,
                        extraSteps,
                        footprints,
                        sabotage)
                .map(Object::toString)
                .collect(Collectors.joining(" "));
    }

    static Plan parse(String text) {
        String[] words = text.split(" ", -1);
        return new Plan(
                words[0],
                Long.parseLong(words[1]),
                Long.parseLong(words[2]),
                Integer.parseInt(words[3]),
                Double.parseDouble(words[4]),
                Integer.parseInt(words[5]),
                Integer.parseInt(words[6]),
                Integer.parseInt(words[7]),
                Integer.parseInt(words[8]),
                Sabotage.valueOf(words[9]));
    }

    boolean isSoak() {
        return footprints > 0 && faultRate == 0;
    }

    /** A stream of its own for each subject, so that no thread's pace changes another's choices. */
    Random random(String subject) {
        return new Random(new SplittableRandom(31 * seed + subject.hashCode()).nextLong());
    }
}
