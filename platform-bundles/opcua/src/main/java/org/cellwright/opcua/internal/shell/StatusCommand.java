package org.cellwright.opcua.internal.shell;

import java.util.ArrayList;
import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.json.Json;
import org.cellwright.json.JsonObject;
import org.cellwright.opcua.internal.ServerStatus;

@Service
@Command(
        scope = "opcua",
        name = "status",
        description = "Shows the OPC UA server and its sessions.",
        detailedDescription = """
        Usage: opcua:status [--json]
        Example: opcua:status""")
public final class StatusCommand extends OpcUaCommand {
    @Option(name = "--json", description = "Print one JSON array and nothing else.")
    boolean json;

    @Override
    List<String> run() {
        ServerStatus status =
                ask(ServerStatus.Source.class, ServerStatus.Source::status).orElseGet(ServerStatus::off);
        if (json) {
            return List.of(Json.write(List.of(json(status))));
        } else if (status.urls().isEmpty()) {
            return List.of(status.state() + (status.message().isEmpty() ? "" : ": " + status.message()));
        }
        List<String> lines = new ArrayList<>();
        lines.add(status.state() + " at " + String.join(", ", status.urls()));
        lines.add("Its certificate has the thumbprint " + status.thumbprint());
        lines.addAll(table(
                List.of("user", "address", "security", "application"),
                status.sessions().stream()
                        .map(peer -> List.of(peer.user(), peer.address(), peer.security(), peer.application()))));
        return lines;
    }

    private static JsonObject json(ServerStatus status) {
        List<JsonObject> sessions = status.sessions().stream()
                .map(peer -> new JsonObject()
                        .with("user", peer.user())
                        .with("address", peer.address())
                        .with("security", peer.security())
                        .with("application", peer.application())
                        .with("thumbprint", peer.certificate()))
                .toList();
        return new JsonObject()
                .with("state", status.state())
                .with("message", status.message())
                .with("urls", status.urls())
                .with("thumbprint", status.thumbprint())
                .with("sessions", sessions);
    }
}
