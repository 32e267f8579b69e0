package org.cellwright.driver.e10.internal.text;

import java.util.stream.Stream;
import org.cellwright.api.text.Words;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.driver.e10.internal.protocol.Protocol;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/**
 * Builds the text protocol's commands.
 *
 * @param carriageReturn whether a line ends in CR LF, or in LF alone
 */
public record TextLines(boolean carriageReturn) {
    /** @param arguments numbers and checked texts */
    Command<Verdict> order(String subject, String word, Object... arguments) {
        return query(subject, word, " OK".length(), arguments).then(answer -> TextReply.verdict(word, answer));
    }

    /** @param answerSize the characters needed after the command word */
    Command<String> query(String subject, String word, int answerSize, Object... arguments) {
        Bytes line = new Bytes().text(word);
        Stream.of(arguments).forEach(argument -> line.text(" " + argument));
        if (carriageReturn) {
            line.octet(Control.CR);
        }
        return new Command<>(
                Protocol.TEXT,
                subject,
                line.octet(Control.LF).toArray(),
                word.length() + answerSize,
                message -> TextReply.answer(word, message));
    }

    /** Spaces part the arguments, so the last cannot be empty, or begin or end with one. */
    static String lastArgument(String text) {
        if (text.isEmpty() || !text.equals(text.strip())) {
            throw Protocol.TEXT.lacks(
                    Words.quote(text) + ", which is empty or begins or ends with a space", Protocol.BINARY);
        }
        return text;
    }
}
