package org.cellwright.simulator.internal;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.LinkFaults;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.ReplyFaults;

/** The link's faults as a shell names them. */
final class NamedLinkFaults {
    private static final Pattern HEX = Pattern.compile("0[xX](\\p{XDigit}{2})+");

    private NamedLinkFaults() {}

    static List<Fault> of(LinkFaults link) {
        return List.of(
                Fault.plain("unplug", "The link fails and cannot be opened", link::unplug),
                Fault.plain("plug-in", "The link can be opened again", link::plugIn),
                Fault.lasting("silence", "Nothing that the controller sends arrives", link::silence),
                Fault.lasting("deaf", "Nothing reaches the controller", link::deafen),
                new Fault("drop-reply", "A reply is lost; request=", given -> reply(link, given)::drop),
                new Fault("garble-reply", "A reply is garbled; request=", given -> reply(link, given)::garble),
                new Fault("delay-reply", "A reply is late; request=, by=2s", given -> {
                    ReplyFaults reply = reply(link, given);
                    Duration by = given.time("by", Duration.ofSeconds(2));
                    return () -> reply.delay(by);
                }),
                new Fault("split-reply", "A reply comes in two halves; request=, gap=50ms", given -> {
                    ReplyFaults reply = reply(link, given);
                    Duration gap = given.time("gap", Duration.ofMillis(50));
                    return () -> reply.split(gap);
                }),
                new Fault("replace-reply", "Other bytes come in place of a reply; request=, bytes=", given -> {
                    ReplyFaults reply = reply(link, given);
                    byte[] bytes = given.require("bytes", NamedLinkFaults::bytes);
                    return () -> reply.replace(bytes);
                }),
                new Fault("lose-request", "A request is lost; request=", given -> {
                    byte[] request = request(given);
                    return () -> link.loseRequest(request);
                }),
                new Fault("inject", "The host gets bytes that nobody sent; bytes=", given -> {
                    byte[] bytes = given.require("bytes", NamedLinkFaults::bytes);
                    return () -> link.inject(bytes);
                }));
    }

    private static ReplyFaults reply(LinkFaults link, Options given) {
        return link.replyTo(request(given));
    }

    private static byte[] request(Options given) {
        return given.read("request", NamedLinkFaults::bytes).orElse(new byte[0]);
    }

    private static byte[] bytes(String text) {
        if (HEX.matcher(text).matches()) {
            return HexFormat.of().parseHex(text.substring(2));
        }
        if (text.regionMatches(true, 0, "0x", 0, 2) || text.chars().anyMatch(c -> c > 127)) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    Words.quote(text) + " is not bytes; write ASCII text, or pairs of hex digits like 0x0405");
        }
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
