package org.cellwright.opcua.internal.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cellwright.access.Role;
import org.cellwright.opcua.internal.model.Type;
import org.cellwright.opcua.internal.model.Variable;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** Carries out one Write request: first its values, and then what sets work off, whatever their order. */
record Writes(Nodes nodes, Logins logins, Session session, List<WriteValue> request) {
    List<StatusCode> run() {
        StatusCode[] results = new StatusCode[request.size()];
        List<Integer> triggers = new ArrayList<>();
        boolean whole = true;
        for (int i = 0; i < results.length; i++) {
            if (input(request.get(i)).filter(Variable.Input::triggers).isPresent()) {
                triggers.add(i);
            } else {
                results[i] = write(request.get(i), true);
                whole &= results[i].isGood();
            }
        }
        for (int i : triggers) {
            NodeId id = request.get(i).getNodeId();
            // False and true in one request would make a part each time that the request is repeated.
            boolean twice = triggers.stream()
                            .filter(other -> request.get(other).getNodeId().equals(id))
                            .count()
                    > 1;
            results[i] = twice ? new StatusCode(StatusCodes.Bad_InvalidArgument) : write(request.get(i), whole);
        }
        return List.of(results);
    }

    private Optional<Variable.Input> input(WriteValue write) {
        return nodes.variable(write.getNodeId())
                .filter(variable -> AttributeId.Value.isEqual(write.getAttributeId()))
                .flatMap(Variable::input);
    }

    private StatusCode write(WriteValue write, boolean whole) {
        Optional<Variable> variable = nodes.variable(write.getNodeId());
        Optional<Variable.Input> input = input(write);
        if (variable.isEmpty() || input.isEmpty()) {
            return new StatusCode(
                    nodes.exists(write.getNodeId()) ? StatusCodes.Bad_NotWritable : StatusCodes.Bad_NodeIdUnknown);
        } else if (!Logins.has(session, Role.OPERATOR)) {
            logins.auditRefusal(session, "write " + Nodes.path(write.getNodeId()));
            return new StatusCode(StatusCodes.Bad_UserAccessDenied);
        }
        try {
            return input.get()
                            .write(Logins.client(session), value(variable.get().type(), write), whole)
                    ? StatusCode.GOOD
                    : new StatusCode(StatusCodes.Bad_InvalidState);
        } catch (UaException e) {
            input.get().missed();
            return e.getStatusCode();
        }
    }

    /** A gateway that has lost its PLC may pass on a false of bad quality, which must not count as a low Start. */
    private static Object value(Type type, WriteValue write) throws UaException {
        if (!Objects.toString(write.getIndexRange(), "").isEmpty()
                || !write.getValue().statusCode().isGood()) {
            throw new UaException(StatusCodes.Bad_WriteNotSupported);
        }
        return Values.read(type, write.getValue().value().value());
    }
}
