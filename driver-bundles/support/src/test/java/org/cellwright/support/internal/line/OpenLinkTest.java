package org.cellwright.support.internal.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OpenLinkTest {
    private final FedLink wire = new FedLink();
    private final AtomicInteger announcements = new AtomicInteger();
    private final OpenLink link = OpenLink.start(wire, "test", announcements::incrementAndGet);

    @AfterEach
    void close() {
        link.close();
    }

    @Test
    void aLineIsAnnouncedOnceWhenItIsWhole() throws InterruptedException {
        link.announceOnly("\r\n");
        wire.arrive("0", "1");
        assertThat(announcements).hasValue(0);

        wire.arrive("\n");
        assertThat(announcements).hasValue(1);
    }

    @Test
    void whatFollowsALineIsNotForgotten() throws InterruptedException {
        link.announceOnly("\r");
        wire.arrive("\u0004");

        link.announceAll();

        assertThat(announcements).hasValue(1);
    }

    @Test
    void noiseWithNoEndIsAnnouncedBeforeItFloodsTheLink() throws InterruptedException {
        link.announceOnly("\r");

        wire.arrive("x".repeat(300));

        assertThat(announcements).hasValue(1);
    }
}
