package org.cellwright.driver.e10.internal.actions;

import java.util.ArrayList;
import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Words;
import org.cellwright.driver.e10.internal.dialect.Impact;

/** Points as users type them: {@code 100,200; 150,200,0}, in motor steps from home. */
final class Points {
    static final ValueType.Whole STEPS = new ValueType.Whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
    private static final int MOST = 1000;

    private Points() {}

    static List<Impact> impacts(String text, int force) {
        return limited(parse(text, force));
    }

    /** Strokes are parted by {@code |}. The stylus is lifted on the way to each, and at its end. */
    static List<Impact> strokes(String text) {
        List<Impact> path = new ArrayList<>();
        for (String stroke : text.split("\\|", -1)) {
            List<Impact> points = parse(stroke, 1);
            if (points.size() < 2) {
                throw new CellwrightException(
                        Reason.INVALID_INPUT, "the stroke " + Words.quote(stroke) + " needs at least two points");
            }
            path.add(lifted(points.get(0)));
            // Also lowered at the first point, so that it does not matter whether the stylus or the motors go first.
            path.addAll(points);
            path.add(lifted(points.get(points.size() - 1)));
        }
        return limited(path);
    }

    private static Impact lifted(Impact point) {
        return new Impact(point.x(), point.y(), point.z(), 0);
    }

    private static List<Impact> parse(String text, int strength) {
        List<Impact> points = new ArrayList<>();
        for (String point : text.split(";", -1)) {
            String[] numbers = point.split(",", -1);
            if (numbers.length < 2 || numbers.length > 3) {
                throw new CellwrightException(
                        Reason.INVALID_INPUT,
                        Words.quote(point) + " is not a point; write x,y or x,y,z, with ; between");
            }
            points.add(new Impact(
                    steps(numbers[0]), steps(numbers[1]), numbers.length > 2 ? steps(numbers[2]) : 0, strength));
        }
        return points;
    }

    private static int steps(String number) {
        return STEPS.convert(number.strip()).intValue();
    }

    private static List<Impact> limited(List<Impact> points) {
        if (points.size() > MOST) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE, "this comes to " + points.size() + " points; one action takes " + MOST);
        }
        return points;
    }
}
