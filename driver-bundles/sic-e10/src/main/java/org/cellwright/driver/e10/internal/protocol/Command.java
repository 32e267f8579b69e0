package org.cellwright.driver.e10.internal.protocol;

import java.util.Optional;
import java.util.function.Function;

/** One string for the controller, and how to read its answer. */
public final class Command<T> {
    private final Protocol form;
    private final String subject;
    private final byte[] bytes;
    private final int answerSize;
    private final Function<Message, Optional<T>> reading;

    /**
     * Keeps a copy of the bytes.
     *
     * @param subject what it is about, to follow "the controller refused" or "the controller has no"
     * @param answerSize the bytes needed to tell that it succeeded
     * @param reading gives nothing for a message that does not answer this command
     */
    public Command(
            Protocol form, String subject, byte[] bytes, int answerSize, Function<Message, Optional<T>> reading) {
        this.form = form;
        this.subject = subject;
        this.bytes = bytes.clone();
        this.answerSize = answerSize;
        this.reading = reading;
    }

    public Protocol form() {
        return form;
    }

    public String subject() {
        return subject;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public int answerSize() {
        return answerSize;
    }

    public Optional<T> read(Message message) {
        return reading.apply(message);
    }

    /** The same string, which one more message answers. */
    public Command<T> orAnsweredBy(Message other, T meaning) {
        return new Command<>(
                form,
                subject,
                bytes,
                answerSize,
                message -> message.equals(other) ? Optional.of(meaning) : read(message));
    }

    /** The same string, whose answer is read further. */
    public <R> Command<R> then(Function<T, Optional<R>> further) {
        return new Command<>(
                form, subject, bytes, answerSize, message -> read(message).flatMap(further));
    }
}
