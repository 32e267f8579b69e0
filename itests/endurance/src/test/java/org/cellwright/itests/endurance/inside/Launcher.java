package org.cellwright.itests.endurance.inside;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Runs the plan in this bundle's manifest, and writes {@code <name>.report} in the server's folder. */
public final class Launcher implements BundleActivator {
    /** The last line of a report is one of these. */
    public static final String HELD = "Every invariant has held.";

    public static final String FAILED = "The run has failed.";

    @Override
    public void start(BundleContext context) {
        Plan plan = Plan.parse(context.getBundle().getHeaders().get(Plan.HEADER));
        Server server = new Server(context, plan);
        new Thread(() -> run(server), "endurance").start();
    }

    @Override
    public void stop(BundleContext context) {
        // A run ends with its server.
    }

    static String describe(Throwable thrown) {
        StringWriter text = new StringWriter();
        thrown.printStackTrace(new PrintWriter(text));
        return text.toString();
    }

    private static void run(Server server) {
        Consumer<String> report = line -> {
            try {
                Files.writeString(
                        server.file(server.plan().name() + ".report"),
                        line + "\n",
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        try {
            report.accept(new Campaign(server, report).run() ? HELD : FAILED);
        } catch (IOException | RuntimeException | Error e) {
            report.accept(describe(e) + FAILED);
        }
    }
}
