package org.cellwright.shell.internal.mark;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.api.marking.Point;
import org.cellwright.api.text.Numbers;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.VerbatimParser;
import org.jspecify.annotations.Nullable;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "mark",
        name = "text",
        description = "Marks one line of text, or a DataMatrix.",
        detailedDescription = """
                Usage: mark:text HEAD TEXT [OPTION=value...]
                Put text with spaces or symbols in single quotes. The driver's page lists its options.
                Example: mark:text marker 'P/N 000123' --x 10 --y 12 --height 5""")
public final class MarkText extends MarkingCommand {
    @Option(name = "--x", description = "Of the lower left corner, in mm.", valueToShowInHelp = "0")
    @Nullable
    String x;

    @Option(name = "--y", description = "Of the lower left corner, in mm.", valueToShowInHelp = "0")
    @Nullable
    String y;

    @Option(name = "--height", description = "Of the characters or the symbol, in mm.", valueToShowInHelp = "5")
    @Nullable
    String height;

    @Option(name = "--width", description = "Of one character, in mm.")
    @Nullable
    String width;

    @Option(name = "--angle", description = "In degrees.", valueToShowInHelp = "0")
    @Nullable
    String angle;

    @Option(name = "--datamatrix", description = "Mark the text as a DataMatrix.")
    boolean dataMatrix;

    @Override
    protected MarkContent content(Args args) {
        String text = args.next("text");
        Map<String, String> options = args.assignments();
        Point at = Point.of(number("--x", x).orElse(0), number("--y", y).orElse(0));
        double size = number("--height", height).orElse(5);
        double turn = number("--angle", angle).orElse(0);
        if (dataMatrix && width != null) {
            throw args.invalid("A DataMatrix takes --height, but no --width");
        }
        LayoutItem item = dataMatrix
                ? new LayoutItem.DataMatrix(text, at, size, turn, options)
                : new LayoutItem.Text(text, at, size, number("--width", width), turn, options);
        return new MarkContent.Layout(List.of(item), Map.of());
    }

    private static OptionalDouble number(String option, @Nullable String text) {
        return Args.option(option, text, Numbers::parse).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
