package org.cellwright.driver.e10.internal.dialog;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.Wire;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Message;
import org.cellwright.driver.e10.internal.protocol.Protocol;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/** Sends commands and judges their answers. What may be sent twice, and what only once, is settled here. */
public final class Dialog {
    /** What the controller may need for a command that reads or writes its memory. */
    static final Duration FILE_WORK = Duration.ofSeconds(2);

    private final Wire wire;
    private final Framing framing;
    private final Inbox inbox;
    private final Protocol protocol;
    private final Command<?> probe;

    public Dialog(Wire wire, Framing framing, Inbox inbox, Protocol protocol, Command<?> probe) {
        this.wire = wire;
        this.framing = framing;
        this.inbox = inbox;
        this.protocol = protocol;
        this.probe = probe;
    }

    /** Refuses a command that cannot be sent as the device is configured. From any thread. */
    public void check(Command<?> command) {
        obstacle(command).ifPresent(refusal -> {
            throw refusal;
        });
    }

    public Optional<CellwrightException> obstacle(Command<?> command) {
        if (command.form() == Protocol.BINARY && protocol != Protocol.BINARY) {
            return Optional.of(protocol.lacks("the " + command.subject(), Protocol.BINARY));
        }
        return framing.obstacle(command).map(why -> new CellwrightException(Reason.UNSUPPORTED, why));
    }

    /** Any answer will do, even an error. */
    public void probe() {
        inbox.relearn();
        if (probe.read(framing.ask(probe.bytes(), inbox::next)).isEmpty()) {
            inbox.stir();
        }
    }

    /** Asks what the controller knows without looking anything up. */
    public <T> T glance(Command<T> query) {
        check(query);
        return framing.ask(query.bytes(), in -> answer(query, Duration.ZERO, in));
    }

    /** Sends a command whose effect is the same if it is sent again. */
    public <T> T ask(Command<T> command) {
        check(command);
        return framing.ask(command.bytes(), in -> answer(command, FILE_WORK, in));
    }

    /** As {@link #ask(Command)}, for a long answer. */
    public <T> T ask(Command<T> query, DoubleConsumer progress) {
        inbox.reportProgress(progress);
        try {
            return ask(query);
        } finally {
            inbox.reportProgress(fraction -> {});
        }
    }

    /** As {@link #glance}, but it asks once, and gives nothing if the answer is missing or garbled. */
    public <T> Optional<T> tryGlance(Command<T> query) {
        return tryOnce(query, Duration.ZERO);
    }

    private <T> Optional<T> tryOnce(Command<T> command, Duration work) {
        check(command);
        try {
            return Optional.of(framing.ask(command.bytes(), in -> {
                try {
                    return answer(command, work, in);
                } catch (CellwrightException clear) {
                    throw clear;
                } catch (RuntimeException badReply) {
                    // Let through, it would make the wire send the command again.
                    throw new Unanswered(badReply);
                }
            }));
        } catch (Unanswered unanswered) {
            wire.distrust();
            return Optional.empty();
        }
    }

    /** Sends a command that may be sent again, and fails unless it succeeds. */
    public void prepare(Command<Verdict> command) {
        accepted(command, once -> Optional.of(ask(once)));
    }

    /** Builds a file. A line whose answer is lost may or may not be there, so the second try begins at the new file. */
    public void build(List<Command<Verdict>> commands) {
        for (int attempt = 0; attempt < 2; attempt++) {
            prepare(commands.get(0));
            int done = 1;
            while (done < commands.size() && accepted(commands.get(done), line -> tryOnce(line, FILE_WORK))) {
                done++;
            }
            if (done == commands.size()) {
                return;
            }
        }
        // If it is silent now, it may be marking what is loaded, and the device must go offline for that to show.
        probe();
        throw new CellwrightException(
                Reason.DEVICE_ERROR, "the controller twice gave no clear answer to the layout; check the cable");
    }

    /** Sends a command that moves, switches, marks or wears, once, and fails unless it succeeds. */
    public void perform(Command<Verdict> command) {
        perform(command, FILE_WORK);
    }

    /** As {@link #perform(Command)}, for a command that may keep the controller at work this long. */
    public void perform(Command<Verdict> command, Duration work) {
        settle(command, act(command, work));
    }

    /** As {@link #perform(Command)}, but a refusal may concern only one of the outputs, and the others have switched. */
    public void switchOutputs(Command<Verdict> command) {
        Verdict verdict = act(command, Duration.ZERO);
        if (verdict instanceof Verdict.Rejected) {
            settle(command, verdict);
        } else {
            expectDone(command, verdict);
        }
    }

    private Verdict act(Command<Verdict> command, Duration work) {
        check(command);
        inbox.takeStirred();
        inbox.expectReturnCode(command.form() == Protocol.V4);
        try {
            return framing.act(command.bytes(), in -> verdict(command, work, in));
        } finally {
            inbox.expectReturnCode(false);
        }
    }

    public void resume() {
        framing.act(new byte[] {'p'});
    }

    Verdict verdict(Command<Verdict> command, Duration work, Incoming in) {
        in.allow(work);
        return verdict(command, inbox.answer(in, command), in);
    }

    static Verdict verdict(Command<Verdict> command, Message message, Incoming in) {
        return message instanceof Message.Rejection rejection && rejection.certain()
                ? new Verdict.Rejected(rejection.why())
                : read(command, message, in);
    }

    /** A refusal can be one byte, which noise can forge. Only a controller that is then seen idle did not act. */
    void settle(Command<Verdict> command, Verdict verdict) {
        if (!verdict.equals(Verdict.DONE) && !(verdict instanceof Verdict.Failed)) {
            probe();
            if (!inbox.takeStirred()) {
                wire.notActed();
            }
        }
        expectDone(command, verdict);
    }

    /** Returns false if there was no answer. */
    private boolean accepted(Command<Verdict> command, Function<Command<Verdict>, Optional<Verdict>> exchange) {
        boolean bare = command.form() == Protocol.V4;
        inbox.expectReturnCode(bare);
        try {
            Optional<Verdict> verdict = exchange.apply(command);
            verdict.ifPresent(answer -> expectDone(command, answer));
            if (bare && verdict.isPresent()) {
                // Noise can forge the one byte. The true answer comes before that to a later query.
                inbox.takeRefusal();
                ask(probe);
                if (inbox.takeRefusal()) {
                    expectDone(command, new Verdict.Refused("a refusal followed its ACK"));
                }
            }
            return verdict.isPresent();
        } finally {
            inbox.expectReturnCode(false);
        }
    }

    private void expectDone(Command<Verdict> command, Verdict verdict) {
        if (verdict instanceof Verdict.Failed failed) {
            throw inbox.failure(failed.status());
        }
        if (verdict.equals(Verdict.DONE)) {
            return;
        }
        if (verdict instanceof Verdict.Rejected rejected) {
            throw new CellwrightException(
                    Reason.DEVICE_ERROR,
                    "the controller rejected the " + command.subject() + " for " + rejected.why()
                            + "; check the cable");
        }
        if (verdict instanceof Verdict.Refused refused) {
            throw new CellwrightException(
                    Reason.DEVICE_ERROR,
                    "the controller refused the " + command.subject() + " (" + refused.answer() + ")");
        }
        throw new CellwrightException(Reason.NOT_FOUND, missing(command.subject(), verdict));
    }

    /** The subjects that can themselves be missing begin with what they are. */
    private static String missing(String subject, Verdict verdict) {
        if (verdict instanceof Verdict.NoVariable) {
            return subject.startsWith("variable ")
                    ? "the file has no " + subject
                    : "the controller misses a variable for the " + subject;
        }
        return subject.matches("(file|dot logo|vector logo) .*")
                ? "the controller has no " + subject
                : "the controller has no file for the " + subject;
    }

    private <T> T answer(Command<T> command, Duration work, Incoming in) {
        in.allow(work);
        return read(command, inbox.answer(in, command), in);
    }

    private static <T> T read(Command<T> command, Message message, Incoming in) {
        return command.read(message)
                .orElseThrow(() -> in.garbled(
                        message instanceof Message.Rejection rejection
                                ? "it rejects our frames for " + rejection.why()
                                : "it does not answer the command that was sent"));
    }

    private static final class Unanswered extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unanswered(RuntimeException cause) {
            super(cause);
        }
    }
}
