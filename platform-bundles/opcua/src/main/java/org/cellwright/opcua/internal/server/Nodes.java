package org.cellwright.opcua.internal.server;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.cellwright.access.Role;
import org.cellwright.opcua.internal.model.Branch;
import org.cellwright.opcua.internal.model.Group;
import org.cellwright.opcua.internal.model.Member;
import org.cellwright.opcua.internal.model.Method;
import org.cellwright.opcua.internal.model.Moment;
import org.cellwright.opcua.internal.model.Sample;
import org.cellwright.opcua.internal.model.Variable;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.model.variables.AnalogItemType;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNodeContext;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilter;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilterContext;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.jspecify.annotations.Nullable;

/** Milo's nodes for a tree's members. Its owner lets one thread at a time change or sample it; look-ups need no lock. */
final class Nodes {
    private static final String ROOT = "Cellwright";

    /** A variable's node, which keeps the time at which its value was first seen. */
    private static final class Shown {
        final Variable variable;
        final UaVariableNode node;

        @Nullable
        Sample latest;

        Shown(Variable variable, UaVariableNode node) {
            this.variable = variable;
            this.node = node;
        }
    }

    private final UaNodeContext context;
    private final UShort namespace;
    private final Map<String, Object> shapes = new HashMap<>();
    private final Map<String, Shown> variables = new ConcurrentHashMap<>();
    private final Map<String, Method> methods = new ConcurrentHashMap<>();

    Nodes(UaNodeContext context, UShort namespace, List<Group> roots) {
        this.context = context;
        this.namespace = namespace;
        link(object(ROOT, ROOT, NodeIds.FolderType), NodeIds.Organizes, NodeIds.ObjectsFolder);
        for (Group root : roots) {
            link(add(root.name(), root, new HashSet<>()), NodeIds.Organizes, id(ROOT));
        }
    }

    static String path(NodeId id) {
        return id.getIdentifier() instanceof String path ? path : "";
    }

    boolean exists(NodeId id) {
        return context.getNodeManager().containsNode(id);
    }

    Optional<Variable> variable(NodeId id) {
        return Optional.ofNullable(variables.get(path(id))).map(shown -> shown.variable);
    }

    Optional<Method> method(NodeId object, NodeId id) {
        return Optional.ofNullable(methods.get(path(id)))
                .filter(method -> id.equals(id(path(object) + "/" + method.name())));
    }

    /** Adds, renews and removes objects until they are these. */
    void match(List<Branch> branches) {
        Set<String> wanted = new HashSet<>();
        for (Branch branch : branches) {
            String path = branch.path();
            if (wanted.add(path) && !branch.shape().equals(shapes.get(path))) {
                Group group = branch.nodes().get();
                delete(path);
                Set<String> members = new HashSet<>();
                link(add(path, group, members), NodeIds.Organizes, id(branch.folder()));
                // Only now, so that a stop finds its method at every moment.
                forget(path, members);
                shapes.put(path, branch.shape());
            }
        }
        for (String path : List.copyOf(shapes.keySet())) {
            if (!wanted.contains(path)) {
                delete(path);
                forget(path, Set.of());
                shapes.remove(path);
            }
        }
    }

    /** Brings a variable's node up to date. */
    void sample(NodeId id, Moment moment) {
        Shown shown = variables.get(path(id));
        if (shown != null) {
            Sample now = shown.variable.sample(moment);
            if (!now.equals(shown.latest)) {
                shown.latest = now;
                shown.node.setValue(Values.write(now));
            }
        }
    }

    private void delete(String path) {
        context.getNodeManager().getNode(id(path)).ifPresent(UaNode::delete);
    }

    private void forget(String path, Set<String> kept) {
        Predicate<String> gone = member -> member.startsWith(path + "/") && !kept.contains(member);
        variables.keySet().removeIf(gone);
        methods.keySet().removeIf(gone);
    }

    private UaNode add(String path, Member member, Set<String> added) {
        added.add(path);
        if (member instanceof Variable variable) {
            return add(path, variable);
        } else if (member instanceof Method method) {
            return add(path, method);
        }
        List<Member> members = ((Group) member).members();
        UaNode node = object(path, member.name(), members.isEmpty() ? NodeIds.FolderType : NodeIds.BaseObjectType);
        members.forEach(
                each -> link(add(path + "/" + each.name(), each, added), NodeIds.HasComponent, node.getNodeId()));
        return node;
    }

    private UaNode object(String path, String name, NodeId type) {
        return new UaObjectNode.UaObjectNodeBuilder(context)
                .setNodeId(id(path))
                .setBrowseName(new QualifiedName(namespace, name))
                .setDisplayName(LocalizedText.english(name))
                .setTypeDefinition(type)
                .buildAndAdd();
    }

    private UaNode add(String path, Variable variable) {
        UByte readOnly = AccessLevel.toValue(AccessLevel.READ_ONLY);
        UByte access = variable.input().isPresent() ? AccessLevel.toValue(AccessLevel.READ_WRITE) : readOnly;
        UaVariableNode node = new UaVariableNode.UaVariableNodeBuilder(context)
                .setNodeId(id(path))
                .setBrowseName(new QualifiedName(namespace, variable.name()))
                .setDisplayName(LocalizedText.english(variable.name()))
                .setDescription(LocalizedText.english(variable.description()))
                .setDataType(Values.dataType(variable.type()))
                .setValueRank(Values.rank(variable.type()))
                .setTypeDefinition(variable.scale().isPresent() ? NodeIds.AnalogItemType : NodeIds.BaseDataVariableType)
                .setMinimumSamplingInterval(0.0)
                .setAccessLevel(access)
                .addAttributeFilter(new ByRole(AttributeId.UserAccessLevel, Role.OPERATOR, access, readOnly))
                .buildAndAdd();
        variable.scale().ifPresent(scale -> {
            node.setProperty(
                    AnalogItemType.EU_RANGE,
                    new Range(scale.range().min(), scale.range().max()));
            if (!scale.unit().isEmpty()) {
                node.setEngineeringUnits(Values.unit(scale.unit()));
            }
        });
        variables.put(path, new Shown(variable, node));
        return node;
    }

    private UaNode add(String path, Method method) {
        UaMethodNode node = UaMethodNode.builder(context)
                .setNodeId(id(path))
                .setBrowseName(new QualifiedName(namespace, method.name()))
                .setDisplayName(LocalizedText.english(method.name()))
                .setDescription(LocalizedText.english(method.description()))
                .addAttributeFilter(new ByRole(AttributeId.UserExecutable, method.role(), true, false))
                .buildAndAdd();
        if (!method.inputs().isEmpty()) {
            node.setInputArguments(arguments(method.inputs()));
        }
        node.setOutputArguments(arguments(MethodCalls.OUTPUTS));
        methods.put(path, method);
        return node;
    }

    private static Argument[] arguments(List<Method.Input> inputs) {
        return inputs.stream()
                .map(input -> new Argument(
                        input.name(),
                        Values.dataType(input.type()),
                        Values.rank(input.type()),
                        null,
                        LocalizedText.english(input.description())))
                .toArray(Argument[]::new);
    }

    private static void link(UaNode node, NodeId how, NodeId parent) {
        node.addReference(new Reference(node.getNodeId(), how, parent.expanded(), false));
    }

    private NodeId id(String path) {
        return new NodeId(namespace, path);
    }

    /** Shows each session what it may do. */
    private record ByRole(AttributeId attribute, Role role, Object with, Object without) implements AttributeFilter {
        @Override
        public @Nullable Object getAttribute(AttributeFilterContext context, AttributeId asked) {
            if (asked != attribute) {
                return context.getAttribute(asked);
            }
            return context.getSession()
                            .filter(session -> Logins.has(session, role))
                            .isPresent()
                    ? with
                    : without;
        }
    }
}
