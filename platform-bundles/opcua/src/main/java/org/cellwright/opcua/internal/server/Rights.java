package org.cellwright.opcua.internal.server;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cellwright.access.Role;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultAccessController;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/**
 * Leaves writes and calls in our namespace to {@link Writes} and {@link MethodCalls}, which audit a refusal. Among the
 * standard's own nodes, a write needs an admin and a call an account.
 */
final class Rights extends DefaultAccessController {
    private final OpcUaServer server;

    Rights(OpcUaServer server) {
        super(server);
        this.server = server;
    }

    @Override
    public Map<WriteValue, AccessResult> checkWriteAccess(Session session, List<WriteValue> writes) {
        return check(
                writes,
                WriteValue::getNodeId,
                Logins.has(session, Role.ADMIN),
                rest -> super.checkWriteAccess(session, rest));
    }

    @Override
    public Map<CallMethodRequest, AccessResult> checkCallAccess(Session session, List<CallMethodRequest> calls) {
        return check(
                calls,
                CallMethodRequest::getObjectId,
                Logins.has(session, Role.VIEWER),
                rest -> super.checkCallAccess(session, rest));
    }

    private <T> Map<T, AccessResult> check(
            List<T> all, Function<T, NodeId> node, boolean entitled, Function<List<T>, Map<T, AccessResult>> standard) {
        UShort ours = server.getNamespaceTable().getIndex(StationNamespace.URI);
        Map<T, AccessResult> results = new HashMap<>();
        for (T each : all) {
            if (node.apply(each).getNamespaceIndex().equals(ours)) {
                results.put(each, AccessResult.ALLOWED);
            } else if (entitled) {
                results.putAll(standard.apply(List.of(each)));
            } else {
                results.put(each, AccessResult.DENIED_USER_ACCESS);
            }
        }
        return results;
    }
}
