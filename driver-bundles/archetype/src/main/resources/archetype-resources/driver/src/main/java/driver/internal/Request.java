package ${package}.driver.internal;

import java.util.Optional;
import java.util.function.Function;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Incoming;

/**
 * One line to send, and how to read the reply to it.
 *
 * @param parser gives nothing for an answer that cannot be right
 */
record Request<T>(String text, Function<String, Optional<T>> parser) {
    byte[] bytes() {
        return Command.line(text);
    }

    /** A reply repeats its request, as in {@code CU 1=50}, so a late one is never taken for another's. */
    T read(Incoming in) {
        String reply = in.until('\r');
        String echo = text + "=";
        Optional<T> answer = reply.startsWith(echo) ? parser.apply(reply.substring(echo.length())) : Optional.empty();
        return answer.orElseThrow(() -> in.garbled(Words.quote(reply) + " for " + text));
    }
}
