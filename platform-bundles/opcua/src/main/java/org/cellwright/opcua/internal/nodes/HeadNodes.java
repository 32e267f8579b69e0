package org.cellwright.opcua.internal.nodes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.marking.Point;
import org.cellwright.api.text.TextFiles;
import org.cellwright.opcua.internal.model.Branch;
import org.cellwright.opcua.internal.model.Call;
import org.cellwright.opcua.internal.model.Calls;
import org.cellwright.opcua.internal.model.Group;
import org.cellwright.opcua.internal.model.Method;
import org.cellwright.opcua.internal.model.Services;
import org.cellwright.opcua.internal.model.Source;
import org.cellwright.opcua.internal.model.Type;

/** Marking heads. */
record HeadNodes(Services services, Calls calls) {
    static final String FOLDER = "Heads";

    private static final Method.Input FILE = new Method.Input("File", Type.TEXT, "A file that the controller stores");
    private static final Method.Input TEXT = new Method.Input("Text", Type.TEXT, "What to mark");
    private static final Method.Input X = new Method.Input("X", Type.NUMBER, "In millimetres");
    private static final Method.Input Y = new Method.Input("Y", Type.NUMBER, "In millimetres");
    private static final Method.Input HEIGHT = new Method.Input("Height", Type.NUMBER, "In millimetres");

    Branch branch(MarkingHead head) {
        return new Branch(FOLDER, head.name(), head, () -> group(head));
    }

    private Group group(MarkingHead head) {
        Source<Optional<MarkPhase>> phase = Source.on(services, head.name(), head::phase);
        Function<Call, MarkingHead> acting =
                call -> services.equipment().head(head.name()).as(call.caller());
        return Group.of(
                head.name(),
                phase.variable(
                        "Phase",
                        Type.TEXT,
                        "IDLE, or how far the mark has come",
                        now -> now.map(MarkPhase::name).orElse("IDLE")),
                phase.variable("Marking", Type.FLAG, "A mark is under way", Optional::isPresent),
                Method.acting(
                        "Mark",
                        "Marks a stored file, with no record in the journal",
                        call -> acting.apply(call)
                                .mark(MarkRequest.file(call.text(FILE), call.values()))
                                .finished(),
                        FILE,
                        Method.VALUES,
                        Method.KEY),
                Method.acting(
                        "MarkText",
                        "Marks one line, with no record in the journal",
                        call -> acting.apply(call).mark(text(call)).finished(),
                        TEXT,
                        X,
                        Y,
                        HEIGHT,
                        Method.KEY),
                Method.acting(
                        "Resume",
                        "Lets a paused mark go on",
                        call -> acting.apply(call).resume()),
                Method.acting(
                        "Home",
                        "Sends the head to its origin",
                        call -> acting.apply(call).home()),
                Method.acting(
                        "Reset",
                        "Clears the controller's error",
                        call -> acting.apply(call).reset()),
                Method.stop(
                        "Withholds or aborts a mark", call -> acting.apply(call).stop()),
                calls.lastCall(FOLDER + "/" + head.name()));
    }

    private static MarkRequest text(Call call) {
        return MarkRequest.layout(List.of(new LayoutItem.Text(
                TextFiles.compose(call.text(TEXT)),
                new Point(call.number(X), call.number(Y), 0),
                call.number(HEIGHT),
                OptionalDouble.empty(),
                0,
                Map.of())));
    }
}
