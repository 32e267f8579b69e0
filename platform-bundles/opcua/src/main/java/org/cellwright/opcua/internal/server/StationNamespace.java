package org.cellwright.opcua.internal.server;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.cellwright.opcua.internal.model.Moment;
import org.cellwright.opcua.internal.nodes.Tree;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The tree as an address space. Monitored items are held by node id, so they outlast their nodes and recover. */
final class StationNamespace extends ManagedNamespaceWithLifecycle {
    static final String URI = "urn:cellwright:nodes";

    private static final Logger LOG = LoggerFactory.getLogger(StationNamespace.class);

    private final Tree tree;
    private final Logins logins;
    private final Nodes nodes;
    private final Set<DataItem> monitored = ConcurrentHashMap.newKeySet();
    private String defect = "";

    StationNamespace(OpcUaServer server, Tree tree, Logins logins) {
        super(server, URI);
        this.tree = tree;
        this.logins = logins;
        nodes = new Nodes(getNodeContext(), getNamespaceIndex(), tree.roots());
    }

    /** Brings the nodes, and all who monitor them, up to date. */
    synchronized void refresh() {
        try {
            nodes.match(tree.branches());
        } catch (RuntimeException e) {
            report(e);
        }
        publish();
    }

    synchronized void publish() {
        List<DataItem> items =
                monitored.stream().filter(DataItem::isSamplingEnabled).toList();
        List<DataValue> values = look(
                new Moment(),
                new ReadContext(getServer(), null),
                TimestampsToReturn.Both,
                items.stream().map(DataItem::getReadValueId).toList());
        // Flags go last, so that a client never has Done before the part's id.
        for (boolean flags : new boolean[] {false, true}) {
            for (int i = 0; i < items.size(); i++) {
                if ((values.get(i).value().value() instanceof Boolean) == flags) {
                    items.get(i).setValue(values.get(i));
                }
            }
        }
    }

    /** Waits a moment for what a controller has not been asked yet. */
    @Override
    public List<DataValue> read(ReadContext context, Double maxAge, TimestampsToReturn times, List<ReadValueId> ids) {
        Moment moment = new Moment();
        List<DataValue> values = look(moment, context, times, ids);
        Optional<CompletableFuture<Void>> expected = moment.expected();
        if (expected.isEmpty()) {
            return values;
        }
        expected.get().join();
        return look(new Moment(), context, times, ids);
    }

    private synchronized List<DataValue> look(
            Moment moment, ReadContext context, TimestampsToReturn times, List<ReadValueId> ids) {
        Set<Integer> broken = new HashSet<>();
        for (int i = 0; i < ids.size(); i++) {
            try {
                if (AttributeId.Value.isEqual(ids.get(i).getAttributeId())) {
                    nodes.sample(ids.get(i).getNodeId(), moment);
                }
            } catch (RuntimeException e) {
                report(e);
                broken.add(i);
            }
        }
        List<DataValue> values = new ArrayList<>(super.read(context, 0.0, times, ids));
        broken.forEach(i -> values.set(i, new DataValue(StatusCodes.Bad_InternalError)));
        return values;
    }

    /** Another bundle's device may throw at every look. */
    private void report(RuntimeException e) {
        if (!e.toString().equals(defect)) {
            defect = e.toString();
            LOG.error("The OPC UA nodes have met a defect", e);
        }
    }

    @Override
    public List<StatusCode> write(WriteContext context, List<WriteValue> writes) {
        List<StatusCode> results =
                new Writes(nodes, logins, context.getSession().orElseThrow(), writes).run();
        publish();
        return results;
    }

    @Override
    public List<CallMethodResult> call(CallContext context, List<CallMethodRequest> requests) {
        MethodCalls methods =
                new MethodCalls(nodes, logins, tree.calls(), getServer().getExecutorService(), this::refresh);
        Duration timeout = Duration.ofMillis(context.getTimeoutHint().longValue());
        return requests.stream()
                .map(request -> methods.start(context.getSession().orElseThrow(), request, timeout))
                .toList();
    }

    @Override
    public void onDataItemsCreated(List<DataItem> items) {
        monitored.addAll(items);
        publish();
    }

    @Override
    public void onDataItemsModified(List<DataItem> items) {
        publish();
    }

    @Override
    public void onDataItemsDeleted(List<DataItem> items) {
        items.forEach(monitored::remove);
    }

    @Override
    public void onMonitoringModeChanged(List<MonitoredItem> items) {
        publish();
    }
}
