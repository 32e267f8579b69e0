package org.cellwright.shell.internal;

import java.security.AccessController;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.security.auth.Subject;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.CommandException;
import org.cellwright.access.Identity;
import org.cellwright.access.Role;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What every command does alike. The first line of a command's detailed description is its usage. */
public abstract class CellCommand implements Action {
    private static final Logger LOG = LoggerFactory.getLogger(CellCommand.class);

    @Reference
    Session session;

    @Reference
    BundleContext context;

    /** One list for all, so that an option may stand between them. */
    @Argument(
            name = "arguments",
            description = "See the usage below. Options may also follow them.",
            multiValued = true,
            valueToShowInHelp = "")
    @Completion(NameCompleter.class)
    List<Object> arguments = List.of();

    protected abstract void run(Call call);

    /** Whether a word that Karaf may have changed is reason to refuse the whole command. */
    protected boolean isStrict() {
        return true;
    }

    @Override
    public final @Nullable Object execute() throws CommandException, InterruptedException {
        try (KarafScreen screen = new KarafScreen(session)) {
            try {
                perform(screen::checkArrivedAsTyped, new OsgiServices(context), screen, user());
            } catch (CommandException e) {
                screen.showIfAbandoned(e.getNiceHelp());
                throw e;
            }
        }
        return null;
    }

    /**
     * Runs the command apart from Karaf.
     *
     * @throws CommandException the one failure that Karaf prints as it is, with no prefix and no stack trace
     * @throws InterruptedException after Ctrl-C without a failure; Karaf ends the script and prints nothing
     */
    final void perform(Runnable checkTyping, Services services, Screen screen, Identity user)
            throws CommandException, InterruptedException {
        try {
            if (isStrict()) {
                checkTyping.run();
            }
            List<String> words = arguments.stream().map(this::text).toList();
            Command command = getClass().getAnnotation(Command.class);
            String usage = command.detailedDescription().lines().findFirst().orElse("");
            List<String> rest = Options.extract(this, words);
            Call call = new Call(new Args(rest, usage), services, screen, Caller.named(user.name()));
            new Permission(command.scope() + ":" + command.name(), Options.given(this), rest, user, services)
                    .run(() -> run(call));
            if (call.wasInterrupted()) {
                throw new InterruptedException();
            } else if (call.hasFailedSilently()) {
                throw new CommandException("", "");
            }
        } catch (RuntimeException e) {
            throw shown(CellwrightException.from(e));
        } catch (NoClassDefFoundError e) {
            throw shown(new CellwrightException(Reason.UNSUPPORTED, missing(Objects.toString(e.getMessage()))));
        }
    }

    /** The optional packages are named as their features are. */
    private static String missing(String type) {
        Matcher optional =
                Pattern.compile("org/cellwright/(jobs|journal|cell)/").matcher(type);
        return optional.find()
                ? "This command needs the feature cellwright-" + optional.group(1)
                        + "; if feature:list shows it as started, run bundle:refresh org.cellwright.shell"
                : "This command needs a feature that is not installed (" + type + " is missing); see feature:list";
    }

    private String text(Object argument) {
        if (isStrict()
                && !(argument instanceof CharSequence || argument instanceof Number || argument instanceof Boolean)) {
            throw Quoting.refusal("The shell took an argument for a list or a block");
        }
        return argument.toString();
    }

    /** A session that nobody has logged in to was opened by a bundle, which could as well call the services. */
    @SuppressWarnings("removal") // On Java 17, this is the one way to Karaf's subject.
    private Identity user() {
        return Optional.ofNullable(Subject.getSubject(AccessController.getContext()))
                .or(() -> Optional.ofNullable((Subject) session.get(Subject.class.getName())))
                .map(Identity::of)
                .orElseGet(() -> new Identity(
                        Objects.toString(session.get("USER"), "shell"), Optional.of(Role.ADMIN), "server"));
    }

    private static CommandException shown(CellwrightException failure) {
        if (failure.reason() == Reason.INTERNAL) {
            LOG.error("A shell command has met a defect", failure);
        }
        String text =
                failure.describe().lines().map(Words::visible).collect(Collectors.joining(System.lineSeparator()));
        return new CommandException(text, text, failure);
    }
}
