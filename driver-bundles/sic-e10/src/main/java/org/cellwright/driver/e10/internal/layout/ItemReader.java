package org.cellwright.driver.e10.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.Point;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.Settings;
import org.cellwright.driver.e10.internal.protocol.Characters;
import org.cellwright.driver.e10.internal.protocol.Names;

/**
 * Turns one layout item into a line.
 *
 * @param logos settles the kind of a logo from its name and the kind that the item asks for, if any
 */
record ItemReader(
        LineStyle usual, boolean expand, BiFunction<String, Optional<StoredFile.Kind>, StoredFile.Kind> logos) {
    private static final int LONGEST_TEXT = 114;
    private static final int LONGEST_CODE = 126;

    /** That of the controller's 5 by 7 grid. */
    private static final double USUAL_WIDTH = 5.0 / 7;

    private static final Range TRAVELS = new Range(0, Units.PLACES.max());
    private static final Range STANDOFFS = new Range(0.1, 9.9);

    /** A larger turn would have to go the other way round. */
    private static final Range ROTATIONS = new Range(-180, 180);

    Line read(LayoutItem item, Settings options) {
        if (item instanceof LayoutItem.Text text) {
            return text(text, options);
        }
        if (item instanceof LayoutItem.DataMatrix code) {
            return dataMatrix(code, options);
        }
        if (item instanceof LayoutItem.Logo logo) {
            return logo(logo, options);
        }
        if (item instanceof LayoutItem.Pause pause) {
            return step(pause.at(), 0, new Content.Pause());
        }
        if (item instanceof LayoutItem.MoveZ move) {
            return step(new Point(0, 0, move.z()), 0, new Content.MoveZ());
        }
        if (item instanceof LayoutItem.Rotation rotation) {
            return rotation(rotation, options);
        }
        if (item instanceof LayoutItem.AutoSense sense) {
            return autoSense(sense, options);
        }
        return step(Point.of(0, 0), 0, SpecialItems.read(((LayoutItem.Special) item).kind(), options, expand));
    }

    private Line text(LayoutItem.Text text, Settings options) {
        return line(
                text.at(),
                text.width().orElse(Math.max(Units.SIZES.min(), text.height() * USUAL_WIDTH)),
                text.height(),
                usual.withTextOptions(options),
                Attributes.read(text.angle(), options).withRadius(options).withItalic(options),
                new Content.Text(Characters.checked(text.text(), LONGEST_TEXT, expand)));
    }

    private Line dataMatrix(LayoutItem.DataMatrix code, Settings options) {
        String text = Characters.checked(code.text(), LONGEST_CODE, expand);
        if (text.isEmpty()) {
            throw new CellwrightException(Reason.INVALID_INPUT, "a DataMatrix needs some text");
        }
        MatrixFormat format = MatrixFormat.read(options);
        if (!expand) {
            format.checkHolds(text);
        }
        Content content = new Content.DataMatrix(
                text,
                format,
                options.choice("reference", List.of("simple", "double")).equals(Optional.of("double")),
                options.whole("speed", 1, 9).stream().mapToInt(Long::intValue).findAny(),
                options.whole("quality", 1, 9).isPresent());
        return line(
                code.at(),
                code.size(),
                options.decimal("height", Units.SIZES).orElse(code.size() * format.proportion()),
                usual.withStrikeOptions(options),
                Attributes.read(code.angle(), options),
                content);
    }

    private Line logo(LayoutItem.Logo logo, Settings options) {
        String name = Names.file(logo.name());
        Optional<StoredFile.Kind> asked = options.choice("kind", List.of("vector", "dot"))
                .map(word -> word.equals("dot") ? StoredFile.Kind.DOT_LOGO : StoredFile.Kind.VECTOR_LOGO);
        return line(
                logo.at(),
                logo.width(),
                logo.height(),
                usual.withStrikeOptions(options),
                Attributes.read(logo.angle(), options).withRadius(options),
                new Content.Logo(
                        name,
                        logos.apply(name, asked) == StoredFile.Kind.VECTOR_LOGO,
                        options.flag("keepProportions").orElse(true)));
    }

    private Line rotation(LayoutItem.Rotation rotation, Settings options) {
        Units.check("the angle", rotation.angle(), ROTATIONS, "degrees");
        Optional<Double> x = options.decimal("x", Units.PLACES);
        Optional<Double> y = options.decimal("y", Units.PLACES);
        if (x.isPresent() != y.isPresent()) {
            throw new CellwrightException(Reason.INVALID_INPUT, "give both x and y, or neither");
        }
        return step(
                Point.of(x.orElse(0.0), y.orElse(0.0)),
                Units.hundredths(rotation.angle()),
                new Content.Rotation(x.isPresent()));
    }

    private Line autoSense(LayoutItem.AutoSense sense, Settings options) {
        if (sense.at().z() != 0) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT, "auto-sensing takes no z; its travel says where to feel");
        }
        Units.check("the travel", sense.travel().min(), TRAVELS, "mm");
        return step(
                new Point(sense.at().x(), sense.at().y(), sense.travel().min()),
                0,
                new Content.AutoSense(
                        options.flag("atFirstDot").orElse(false),
                        Units.tenths("the standoff", sense.standoff(), STANDOFFS),
                        Units.tenths("the travel", sense.travel().max(), TRAVELS)));
    }

    /** A line that marks nothing still needs a size and a style. */
    private Line step(Point at, int angle, Content content) {
        return line(at, 1, 1, usual, Attributes.turned(angle), content);
    }

    private static Line line(
            Point at, double width, double height, LineStyle style, Attributes attributes, Content content) {
        int heightTenths = Units.tenths("the height", height, Units.SIZES);
        return new Line(
                Units.tenths("x", at.x(), Units.PLACES),
                Units.tenths("y", at.y(), Units.PLACES),
                Units.tenths("z", at.z(), Units.PLACES),
                Units.tenths("the width", width, Units.SIZES),
                heightTenths,
                style,
                attributes,
                content);
    }
}
