package org.cellwright.opcua.internal.shell;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;

@Service
@Command(
        scope = "opcua",
        name = "untrust",
        description = "Shuts an OPC UA client's certificate out, and ends its sessions.",
        detailedDescription = """
        Usage: opcua:untrust THUMBPRINT
        Example: opcua:untrust 3f9a07c1""")
public final class UntrustCommand extends OpcUaCommand {
    @Argument(name = "thumbprint", description = "From opcua:certificates; at least its first 8 digits.")
    @Completion(ThumbprintCompleter.class)
    @Nullable
    String thumbprint;

    @Override
    List<String> run() {
        if (thumbprint == null) {
            throw invalid("Give a thumbprint from opcua:certificates");
        }
        return changed("opcua:untrust", trustList().untrust(thumbprint), "no longer trusted");
    }
}
