package org.cellwright.transport.gpib.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.transport.gpib.internal.GpibTransportTest.read;
import static org.cellwright.transport.gpib.internal.GpibTransportTest.request;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cellwright.api.transport.Link;

class RepliesPropertyTest {
    private static final List<String> TERMINATORS = List.of("\n", "\r", "\r\n", "");

    @Property(seed = "488", tries = 100)
    void repliesSplitAnywhereReachTheStationThatAsked(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        ScriptedPort port = new ScriptedPort();
        try (GpibTransport gpib = new GpibTransport(List.of(port))) {
            List<Link> links = List.of(
                    gpib.open(request("gpib:1?timeout=1s@wire:")), gpib.open(request("gpib:2?timeout=1s@wire:")));
            for (int i = 0; i < 10; i++) {
                Link asker = links.get(random.nextInt(2));
                String reply = Integer.toString(random.nextInt());
                String bytes = reply + TERMINATORS.get(random.nextInt(4)) + "\u0004";
                int cut = random.nextInt(bytes.length());
                GpibTransportTest.write(asker, "?CNT1\r");
                asker.expectReply();
                port.say(bytes.substring(0, cut), bytes.substring(cut));
                assertThat(read(asker)).isEqualTo(reply + "\r");
            }
        }
    }
}
