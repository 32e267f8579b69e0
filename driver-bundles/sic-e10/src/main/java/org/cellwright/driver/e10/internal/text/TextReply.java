package org.cellwright.driver.e10.internal.text;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.e10.internal.protocol.Characters;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.driver.e10.internal.protocol.Gaps;
import org.cellwright.driver.e10.internal.protocol.MachineStatus;
import org.cellwright.driver.e10.internal.protocol.Message;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/** Reads the text protocol's replies, and the words of a restart. */
public final class TextReply {
    private static final int LONGEST_LINE = 200;
    private static final Pattern STATUS = Pattern.compile("ERROR +([0-9]{1,3}) +([0-9]{1,3}) +([0-9]{1,3})");

    private TextReply() {}

    /**
     * Reads the rest of a line. It stops at a gap, so that a stray character cannot swallow the end of a cycle that
     * comes later.
     */
    public static Message read(int first, Duration gap, Incoming in) {
        StringBuilder text = new StringBuilder().append((char) first);
        int next = in.peek(gap);
        while (text.length() < LONGEST_LINE && Characters.isPrintable(next)) {
            text.append((char) in.next());
            // A character's time at the lowest baud rate, which the length of a line bounds.
            in.allow(Duration.ofMillis(35));
            next = in.peek(gap);
        }
        if (next == Control.CR) {
            in.next();
            next = in.peek(gap);
        }
        if (next != Control.LF) {
            return noise(text.toString(), in);
        }
        in.next();
        return new Message.Line(text.toString().strip());
    }

    /** What follows noise without a gap is no more to be trusted: the data of a damaged frame can look like a last dot. */
    public static Message noise(String soFar, Incoming in) {
        StringBuilder burst = new StringBuilder(soFar);
        while (burst.length() < LONGEST_LINE && in.peek(Gaps.WITHIN_BURST) >= 0) {
            burst.append((char) in.next());
        }
        // Switching on often puts a stray byte before the first word.
        Message.Line text = new Message.Line(burst.toString().strip());
        return text.meansRestart() ? text : new Message.Noise();
    }

    /** What follows the echoed command word. A line that the controller could not read may come back without one. */
    static Optional<String> answer(String word, Message message) {
        if (message instanceof Message.Line line && (line.text() + " ").startsWith(word + " ")) {
            return Optional.of(line.text().substring(word.length()).strip());
        }
        return message instanceof Message.Line line && line.text().startsWith("BAD ")
                ? Optional.of(line.text())
                : Optional.empty();
    }

    /** Empty for an answer that is none of the known ones, such as a damaged OK. A fieldbus cuts long answers short. */
    static Optional<Verdict> verdict(String word, String answer) {
        Matcher status = STATUS.matcher(answer);
        if (answer.equals("OK")) {
            return Optional.of(Verdict.DONE);
        }
        if (status.matches()) {
            int bits = 0;
            for (int group = 1; group <= 3; group++) {
                bits = bits << 8 | (Integer.parseInt(status.group(group)) & 0xFF);
            }
            return Optional.of(new Verdict.Failed(new MachineStatus(bits)));
        }
        if (answer.startsWith("VAR NOT")) {
            return Optional.of(new Verdict.NoVariable());
        }
        if (answer.startsWith("ER")) {
            return Optional.of(
                    switch (word) {
                        case "LOADFILE", "FILEDELETE" -> new Verdict.NoFile();
                        case "HOMEPOSITION", "IMPACT" -> new Verdict.Failed(new MachineStatus(0));
                        default -> new Verdict.Refused(answer);
                    });
        }
        if (answer.endsWith("NOT FOUND")) {
            return Optional.of(new Verdict.NoFile());
        }
        return answer.startsWith("BA") ? Optional.of(new Verdict.Refused(answer)) : Optional.empty();
    }
}
