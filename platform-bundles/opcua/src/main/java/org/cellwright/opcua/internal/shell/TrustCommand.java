package org.cellwright.opcua.internal.shell;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.jspecify.annotations.Nullable;

@Service
@Command(
        scope = "opcua",
        name = "trust",
        description = "Lets an OPC UA client's certificate connect.",
        detailedDescription = """
        Usage: opcua:trust THUMBPRINT | --file FILE
        Compare the thumbprint with the one that the client itself shows. The client still needs an account.
        Example: opcua:trust 3f9a07c1""")
public final class TrustCommand extends OpcUaCommand {
    @Option(name = "--file", description = "A DER or PEM certificate on the server: a client's, or its authority's.")
    @Completion(FileCompleter.class)
    @Nullable
    String file;

    @Argument(name = "thumbprint", description = "From opcua:certificates; at least its first 8 digits.")
    @Completion(ThumbprintCompleter.class)
    @Nullable
    String thumbprint;

    @Override
    List<String> run() {
        if (thumbprint != null && file == null) {
            return changed("opcua:trust", trustList().trust(thumbprint), "trusted");
        } else if (file != null && thumbprint == null) {
            return changed("opcua:trust", trustList().trust(base().resolve(file)), "trusted");
        }
        throw invalid("Give either a thumbprint from opcua:certificates, or --file");
    }
}
