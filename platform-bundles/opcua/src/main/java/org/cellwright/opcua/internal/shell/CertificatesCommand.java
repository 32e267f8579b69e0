package org.cellwright.opcua.internal.shell;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.json.Json;
import org.cellwright.json.JsonObject;
import org.cellwright.opcua.internal.trust.Certificates;

@Service
@Command(
        scope = "opcua",
        name = "certificates",
        description = "Lists the clients' certificates, trusted and rejected.",
        detailedDescription = """
        Usage: opcua:certificates [--json]
        A client that is not known is listed as rejected once it has tried to connect.
        Example: opcua:certificates""")
public final class CertificatesCommand extends OpcUaCommand {
    private static final List<String> COLUMNS = List.of("thumbprint", "state", "since", "expires", "subject");

    @Option(name = "--json", description = "Print one JSON array and nothing else.")
    boolean json;

    @Override
    List<String> run() {
        Stream<List<String>> rows = trustList().all().stream()
                .map(entry -> List.of(
                        entry.thumbprint(),
                        entry.trusted() ? "trusted" : "rejected",
                        entry.since().truncatedTo(ChronoUnit.SECONDS).toString(),
                        Certificates.end(entry.certificate()).toString(),
                        Certificates.subject(entry.certificate())));
        return json ? List.of(Json.write(rows.map(CertificatesCommand::json).toList())) : table(COLUMNS, rows);
    }

    private static JsonObject json(List<String> row) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < row.size(); i++) {
            object = object.with(COLUMNS.get(i), row.get(i));
        }
        return object;
    }
}
