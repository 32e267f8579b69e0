package org.cellwright.shell.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.apache.karaf.shell.api.console.Session;
import org.cellwright.api.text.Words;
import org.jline.reader.EndOfFileException;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;

/**
 * A Karaf session as a screen. Karaf's own Ctrl-C gives the prompt back at once and drops the command's result, so the
 * first one is caught here, and the prompt returns when the machine has stopped.
 */
final class KarafScreen implements Screen, AutoCloseable {
    private final Session session;
    private final Optional<Job> job;
    private final Optional<Terminal> terminal;
    private final CompletableFuture<Void> ctrlC = new CompletableFuture<>();
    private volatile Terminal.SignalHandler karafsHandler = Terminal.SignalHandler.SIG_IGN;
    private volatile boolean closed;
    private boolean reported;
    private boolean abandoned;
    private String shown = "";

    KarafScreen(Session session) {
        this.session = session;
        job = Optional.ofNullable(Process.Utils.current()).map(Process::job);
        terminal = Optional.ofNullable(session.getTerminal() instanceof Terminal real ? real : null)
                .filter(real -> isAloneInForeground());
        terminal.ifPresent(real -> karafsHandler = real.handle(Terminal.Signal.INT, this::interrupt));
    }

    /** Refuses a command whose words Karaf has silently changed. */
    void checkArrivedAsTyped() {
        job.ifPresent(running -> Quoting.check(
                running.command() + gluedOperator(running.command()),
                name -> session.get(name) != null || (running.parent() != null && name.matches("it|args|argv|\\d"))));
    }

    /** Karaf shows no failure of a command that it has interrupted. */
    void showIfAbandoned(String failure) {
        if (abandoned) {
            session.getConsole().println(failure);
            session.getConsole().flush();
        }
    }

    @Override
    public void println(String line) {
        progress("");
        System.out.println(line);
    }

    @Override
    public void progress(String text) {
        terminal.filter(real -> !real.getType().startsWith(Terminal.TYPE_DUMB))
                .filter(real -> !abandoned && isAloneInForeground())
                .ifPresent(real -> {
                    String line = Words.visible(text);
                    line = line.substring(0, Math.min(line.length(), Math.max(0, real.getWidth() - 1)));
                    if (!line.equals(shown)) {
                        real.writer().print("\r\033[K" + line);
                        real.flush();
                        shown = line;
                    }
                });
    }

    @Override
    public Optional<String> prompt(String question, boolean secret) {
        // A dumb terminal is most often a piped script, whose next line is no answer.
        if (terminal.filter(real -> !real.getType().startsWith(Terminal.TYPE_DUMB))
                .isEmpty()) {
            return Optional.empty();
        }
        try {
            System.out.flush();
            return Optional.of(Objects.toString(session.readLine(question, secret ? '*' : null), ""));
        } catch (IOException | UserInterruptException | EndOfFileException e) {
            return Optional.of("");
        }
    }

    @Override
    public boolean waitFor(CompletableFuture<?> future, Duration most) {
        CompletableFuture<?> wake = CompletableFuture.anyOf(future, reported ? future : ctrlC);
        try {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            wake.get(most.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            abandoned = true;
            return true;
        } catch (ExecutionException | CancellationException | TimeoutException e) {
            // The caller reads the future itself.
        } finally {
            // Unhooks it, or an endless wait would pile these up.
            wake.cancel(false);
        }
        // Without a terminal, Ctrl-C ends the ssh client, which shows here only as a broken stream.
        if (!reported
                && (ctrlC.isDone()
                        || (session.getTerminal() == null
                                && session.getConsole().checkError()))) {
            reported = true;
            return true;
        }
        return false;
    }

    @Override
    public void close() {
        closed = true;
        progress("");
        terminal.ifPresent(real -> real.handle(Terminal.Signal.INT, karafsHandler));
    }

    /** Gogo's text of a command ends before a redirection, but lets one read on into the rest of the line. */
    private static String gluedOperator(CharSequence command) {
        try {
            String next = "" + command.charAt(command.length()) + command.charAt(command.length() + 1);
            return next.matches("(?s)[<>].|&[^&\\s]") ? next.substring(0, 1) : "";
        } catch (IndexOutOfBoundsException endOfLine) {
            return "";
        }
    }

    private void interrupt(Terminal.Signal signal) {
        boolean caught = !closed && isAloneInForeground() && ctrlC.complete(null);
        if (!caught
                && !karafsHandler.equals(Terminal.SignalHandler.SIG_IGN)
                && !karafsHandler.equals(Terminal.SignalHandler.SIG_DFL)) {
            karafsHandler.handle(signal);
        }
    }

    private boolean isAloneInForeground() {
        return job.isPresent()
                && Stream.iterate(job.get(), Objects::nonNull, Job::parent)
                        .allMatch(each -> each.status() == Job.Status.Foreground
                                && each.processes().size() == 1);
    }
}
