package org.cellwright.opcua.internal.shell;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.AccessController;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.security.auth.Subject;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.support.CommandException;
import org.apache.karaf.shell.support.table.ShellTable;
import org.cellwright.access.AuditLog;
import org.cellwright.access.Identity;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.opcua.internal.trust.Certificates;
import org.cellwright.opcua.internal.trust.TrustList;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** What the commands do alike. All work on the files, and so also while the server is off. */
public abstract class OpcUaCommand implements Action {
    @Reference
    BundleContext context;

    /** Gives the lines to print. */
    abstract List<String> run();

    @Override
    public final @Nullable Object execute() throws CommandException {
        try {
            run().stream().map(Words::visible).forEach(System.out::println);
            return null;
        } catch (CellwrightException e) {
            // The one failure that Karaf prints as it is.
            String text = Words.visible(e.describe());
            throw new CommandException(text, text, e);
        }
    }

    final Path base() {
        return Path.of(context.getProperty("karaf.base"));
    }

    final TrustList trustList() {
        return TrustList.under(base());
    }

    final <S, T> Optional<T> ask(Class<S> type, Function<S, T> question) {
        ServiceReference<S> reference = context.getServiceReference(type);
        S service = reference == null ? null : context.getService(reference);
        try {
            return Optional.ofNullable(service).map(question);
        } finally {
            if (service != null) {
                context.ungetService(reference);
            }
        }
    }

    /** Records a change to the trust list, and gives the line that tells of it. */
    @SuppressWarnings("removal") // Karaf names the user in no other way.
    final List<String> changed(String command, X509Certificate certificate, String how) {
        Identity who = Identity.of(
                Objects.requireNonNullElseGet(Subject.getSubject(AccessController.getContext()), Subject::new));
        String what = Certificates.thumbprint(certificate) + " (" + Certificates.subject(certificate) + ")";
        var unused = ask(AuditLog.class, log -> {
            log.record(who.name(), who.origin(), command + " " + what);
            return true;
        });
        return List.of(what + " is " + how);
    }

    static CellwrightException invalid(String sentence) {
        return new CellwrightException(Reason.INVALID_INPUT, sentence);
    }

    static List<String> table(List<String> columns, Stream<List<String>> rows) {
        ShellTable table = new ShellTable().forceAscii();
        columns.forEach(table::column);
        rows.forEach(row ->
                table.addRow().addContent(row.stream().map(Words::visible).toArray()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        table.print(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        return bytes.toString(StandardCharsets.UTF_8)
                .lines()
                .map(String::stripTrailing)
                .toList();
    }
}
