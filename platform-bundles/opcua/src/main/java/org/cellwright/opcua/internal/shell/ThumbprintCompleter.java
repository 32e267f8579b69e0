package org.cellwright.opcua.internal.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.cellwright.api.CellwrightException;
import org.cellwright.opcua.internal.trust.TrustList;
import org.osgi.framework.BundleContext;

/** Completes the rejected certificates for {@code trust}, and the trusted ones for {@code untrust}. */
@Service
public final class ThumbprintCompleter implements Completer {
    @Reference
    BundleContext context;

    @Override
    public int complete(Session session, CommandLine line, List<String> candidates) {
        boolean trusted = Stream.of(line.getArguments()).limit(1).anyMatch(command -> command.endsWith("untrust"));
        try {
            List<String> thumbprints = TrustList.under(Path.of(context.getProperty("karaf.base"))).all().stream()
                    .filter(entry -> entry.trusted() == trusted)
                    .map(TrustList.Entry::thumbprint)
                    .toList();
            return new StringsCompleter(thumbprints).complete(session, line, candidates);
        } catch (CellwrightException unreadable) {
            return -1;
        }
    }
}
