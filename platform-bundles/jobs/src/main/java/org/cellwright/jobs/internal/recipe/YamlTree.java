package org.cellwright.jobs.internal.recipe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.InputFile;
import org.cellwright.jobs.internal.input.Problems;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds nodes from the parser's events, so that no scalar is converted and no alias or tag is followed. */
final class YamlTree {
    private static final int DEEPEST = 20;
    /** Where YAML needs a plain space. Text copied from a web page has them. */
    private static final Pattern NO_BREAK_SPACE = Pattern.compile("(?m)(^ *+-?|:)\\x{A0}");

    private final InputFile file;
    private final Parser parser;

    private YamlTree(InputFile file) {
        this.file = file;
        this.parser = new ParserImpl(new StreamReader(file.text()), new LoaderOptions());
    }

    static Node parse(InputFile file) {
        try {
            return new YamlTree(file).document();
        } catch (MarkedYAMLException e) {
            throw syntax(file, e);
        } catch (ReaderException e) {
            String character = Character.toString(e.getCodePoint());
            throw Problems.invalid(Words.quote(character) + " is not allowed in YAML; remove it")
                    .at(file.place(lineOf(file, file.text().indexOf(character))));
        } catch (YAMLException | NumberFormatException e) {
            throw Problems.invalid("this is not YAML: " + Words.visible(String.valueOf(e.getMessage())))
                    .at(file.name());
        }
    }

    private static CellwrightException syntax(InputFile file, MarkedYAMLException e) {
        int line = e.getProblemMark().getLine();
        String source = file.text().lines().skip(line).findFirst().orElse("");
        String problem = Words.visible(String.valueOf(e.getProblem()));
        Mark context = e.getContextMark();
        if (context != null && context.getLine() != line) {
            problem += " (" + e.getContext() + " from line " + (context.getLine() + 1) + ")";
        }
        Matcher noBreak = NO_BREAK_SPACE.matcher(file.text());
        String cure = "check the indentation, the brackets and the quotes";
        if (problem.contains("TAB")) {
            cure = "use spaces and no tabs";
        } else if (noBreak.find()) {
            cure = "replace the no-break space in line " + lineOf(file, noBreak.end() - 1) + " with a plain one";
        } else if (problem.contains("escape")) {
            cure = "put text with a backslash in 'single quotes'";
        } else if (problem.contains("but got {") && source.contains("${")) {
            cure = "put a value with ${...} in quotes";
        }
        return Problems.invalid("this is not YAML: " + problem + "; " + cure).at(file.place(line + 1));
    }

    private static long lineOf(InputFile file, int index) {
        return file.text()
                        .chars()
                        .limit(Math.max(0, index))
                        .filter(c -> c == '\n')
                        .count()
                + 1;
    }

    private Node document() {
        Node root = null;
        while (!parser.checkEvent(Event.ID.StreamEnd)) {
            if (parser.getEvent().is(Event.ID.DocumentStart)) {
                Node node = node(1);
                if (!node.isAbsent()) {
                    if (root != null) {
                        throw node.wrong("a second document begins; a file holds one recipe");
                    }
                    root = node;
                }
            }
        }
        if (root == null) {
            throw Problems.invalid("the file is empty; a recipe needs format and steps")
                    .at(file.place(1));
        }
        return root;
    }

    private Node node(int depth) {
        Event event = parser.getEvent();
        String place = file.place(event.getStartMark().getLine() + 1);
        if (depth > DEEPEST) {
            throw Problems.invalid("nested too deeply; the limit is " + DEEPEST + " levels")
                    .at(place);
        }
        if ((event instanceof NodeEvent named && named.getAnchor() != null)
                || (event instanceof ScalarEvent scalar && scalar.getTag() != null)
                || (event instanceof CollectionStartEvent start && start.getTag() != null)) {
            throw Problems.invalid(
                            "anchors, aliases and tags are not allowed; put text that begins with &, * or ! in quotes")
                    .at(place);
        }
        if (event instanceof ScalarEvent scalar) {
            return new Node.Scalar(
                    place,
                    scalar.getValue(),
                    scalar.isPlain() && scalar.getValue().isEmpty());
        }
        return event.is(Event.ID.SequenceStart) ? sequence(place, depth) : mapping(place, depth);
    }

    private Node sequence(String place, int depth) {
        List<Node> items = new ArrayList<>();
        Set<Boolean> spacings = new HashSet<>();
        int previousEnd = -1;
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            Event next = parser.peekEvent();
            if (previousEnd >= 0) {
                spacings.add(next.getStartMark().getIndex() > previousEnd + 1);
            }
            previousEnd = next.getEndMark().getIndex();
            items.add(node(depth + 1));
        }
        parser.getEvent();
        return new Node.Sequence(place, items, spacings.size() > 1);
    }

    private Node mapping(String place, int depth) {
        List<Node.Entry> entries = new ArrayList<>();
        Set<String> keys = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node key = node(depth + 1);
            if (!keys.add(key.text())) {
                throw key.wrong("the key " + Words.quote(key.text()) + " is given twice; keep one");
            }
            entries.add(new Node.Entry(key.place(), key.text(), node(depth + 1)));
        }
        parser.getEvent();
        return new Node.Mapping(place, entries);
    }
}
