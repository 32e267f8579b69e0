package org.cellwright.opcua.internal.nodes;

import java.util.List;
import java.util.stream.IntStream;
import org.cellwright.opcua.internal.handshake.Handshake;
import org.cellwright.opcua.internal.model.Client;
import org.cellwright.opcua.internal.model.Group;
import org.cellwright.opcua.internal.model.Source;
import org.cellwright.opcua.internal.model.Type;
import org.cellwright.opcua.internal.model.Variable;

/** A handshake as variables. */
record HandshakeNodes(Handshake handshake) {
    private static final int SINGLE_VALUES = 16;

    Group group() {
        Source<Handshake.View> view = Source.of(handshake::view);
        return Group.of(
                        "Handshake",
                        input(view, Handshake.RECIPE, Type.TEXT, "The name of a recipe"),
                        input(view, "Values", Type.TEXTS, "Each as NAME=value"),
                        view.variable("Start", Type.FLAG, "False and then true makes one part", Handshake.View::start)
                                .taking(new Start(handshake)),
                        view.variable("Ready", Type.FLAG, "Start may be raised", Handshake.View::ready),
                        view.variable("Busy", Type.FLAG, "The part is being made", Handshake.View::busy),
                        view.variable("Done", Type.FLAG, "The part is marked and recorded", Handshake.View::done),
                        view.variable("Error", Type.FLAG, "It has failed; see Outcome", Handshake.View::error),
                        view.variable("Ended", Type.WHOLE, "Counts each Done and Error", Handshake.View::ended),
                        view.variable(
                                "Outcome",
                                Type.TEXT,
                                "marked, failed or unknown",
                                now -> now.last().outcome()),
                        view.variable(
                                "Reason",
                                Type.TEXT,
                                "Why it has failed",
                                now -> now.last().reason()),
                        view.variable(
                                "Message",
                                Type.TEXT,
                                "The failure in a sentence",
                                now -> now.last().message()),
                        view.variable(
                                "PartId",
                                Type.LONG,
                                "In the journal, or 0",
                                now -> now.last().part()),
                        view.variable(
                                "PartValues",
                                Type.TEXTS,
                                "Its variables",
                                now -> now.last().values()),
                        view.variable(
                                "Job",
                                Type.TEXT,
                                "The job that has made it",
                                now -> now.last().job()))
                .and(IntStream.rangeClosed(1, SINGLE_VALUES)
                        .mapToObj(number -> input(view, "Value" + number, Type.TEXT, "One NAME=value, or empty"))
                        .toList());
    }

    private Variable input(Source<Handshake.View> view, String name, Type type, String description) {
        return view.variable(name, type, description, now -> {
                    List<String> texts = now.inputs().getOrDefault(name, List.of());
                    return type == Type.TEXTS ? texts : String.join("", texts);
                })
                .taking(new Text(handshake, name));
    }

    private record Text(Handshake handshake, String name) implements Variable.Input {
        @Override
        public boolean triggers() {
            return false;
        }

        @Override
        public boolean write(Client client, Object value, boolean whole) {
            List<?> texts = value instanceof List<?> list ? list : List.of(value);
            handshake.set(name, texts.stream().map(String.class::cast).toList());
            return true;
        }

        @Override
        public void missed() {
            handshake.miss(name);
        }
    }

    private record Start(Handshake handshake) implements Variable.Input {
        @Override
        public boolean triggers() {
            return true;
        }

        @Override
        public boolean write(Client client, Object value, boolean whole) {
            return handshake.start(client, (Boolean) value, whole);
        }

        @Override
        public void missed() {
            // It keeps its level.
        }
    }
}
