package org.cellwright.opcua.internal.handshake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Reason;
import org.cellwright.opcua.internal.model.Client;
import org.junit.jupiter.api.Test;

class HandshakeTest {
    private static final Client PLC = new Client("1", "plc", "opcua 10.0.0.1");
    private static final Client PLC_AGAIN = new Client("2", "plc", "opcua 10.0.0.1");
    private static final Client OTHER = new Client("3", "mes", "opcua 10.0.0.2");
    private static final Ending MARKED = new Ending("marked", 7, List.of("SN=1"), "job", "", "");

    private final List<Handshake.Order> orders = new ArrayList<>();
    private CompletableFuture<Ending> part = new CompletableFuture<>();
    private final Handshake handshake = new Handshake(
            order -> {
                orders.add(order);
                part = new CompletableFuture<>();
                return part;
            },
            () -> {});

    private void write(Client client, boolean... levels) {
        for (boolean level : levels) {
            handshake.start(client, level, true);
        }
    }

    private String flags() {
        Handshake.View view = handshake.view();
        return (view.ready() ? "ready" : "")
                + (view.busy() ? "busy" : "")
                + (view.done() ? "done" : "")
                + (view.error() ? "error" : "");
    }

    @Test
    void oneEdgeMakesOnePartHoweverOftenTrueIsWritten() {
        assertThat(flags()).isEmpty();
        write(PLC, false, false);
        assertThat(flags()).isEqualTo("ready");
        write(PLC, true, true);
        assertThat(flags()).isEqualTo("busy");
        part.complete(MARKED);
        write(PLC, true, true);
        assertThat(flags()).isEqualTo("done");
        write(PLC, false);
        assertThat(flags()).isEqualTo("ready");
        assertThat(handshake.view().last()).isEqualTo(MARKED);
        assertThat(orders).hasSize(1);
    }

    @Test
    void aStartThatIsStillHeldAfterARestartMakesNoPartAndVouchesForNone() {
        write(PLC, true, true);
        assertThat(flags()).isEqualTo("error");
        assertThat(handshake.view().last().outcome()).isEqualTo("unknown");
        assertThat(handshake.view().ended()).isEqualTo(1);
        assertThat(orders).isEmpty();
    }

    @Test
    void aNewSessionFindsTheResultAndMakesNoSecondPart() {
        write(PLC, false, true);
        handshake.leave(session -> true);
        write(PLC_AGAIN, true);
        part.complete(MARKED);
        write(PLC_AGAIN, true);
        assertThat(flags()).isEqualTo("done");
        assertThat(handshake.start(OTHER, false, true)).isFalse();
        assertThat(orders).hasSize(1);
        write(PLC_AGAIN, false, true);
        assertThat(orders).hasSize(2);
    }

    @Test
    void aFalseFromBeforeTheServerWasReconfiguredDoesNotCount() {
        write(PLC, false);
        handshake.leave(session -> true);
        write(PLC, true);
        assertThat(orders).isEmpty();
    }

    @Test
    void anEdgeWhileBusyMakesNoPartAndGetsNoDone() {
        write(PLC, false, true, false, true);
        part.complete(MARKED);
        write(PLC, true);
        assertThat(flags()).isEqualTo("error");
        assertThat(handshake.view().last())
                .extracting(Ending::reason, Ending::outcome, Ending::part)
                .containsExactly("BUSY", "marked", 7L);
        assertThat(orders).hasSize(1);
    }

    @Test
    void aPulseGetsItsDoneWhichTheNextEdgeClears() {
        write(PLC, false, true, false);
        part.complete(MARKED);
        assertThat(flags()).isEqualTo("done");
        write(PLC, true);
        assertThat(flags()).isEqualTo("busy");
        assertThat(handshake.view().last()).isEqualTo(Ending.NONE);
    }

    @Test
    void anotherClientNeitherTakesTheResultNorRepeatsTheEdge() {
        write(OTHER, false);
        write(PLC, false, true);
        part.complete(MARKED);
        assertThat(handshake.start(OTHER, false, true)).isFalse();
        assertThat(flags()).isEqualTo("done");
        write(PLC, false);
        write(OTHER, true);
        assertThat(orders).hasSize(1);
    }

    @Test
    void theValuesAreThoseAtTheEdge() {
        handshake.set("Recipe", List.of("tag "));
        handshake.set("Value1", List.of("A=1"));
        handshake.set("Values", List.of("B=2"));
        write(PLC, false, true);
        handshake.set("Value1", List.of("A=next"));
        assertThat(orders).containsExactly(new Handshake.Order(PLC, "tag", List.of("A=1", "B=2")));
    }

    @Test
    void aValueThatCouldNotBeWrittenIsNotMadeUpForByTheOldOne() {
        handshake.set("Value1", List.of("SN=1"));
        handshake.miss("Value1");
        write(PLC, false, true);
        assertThat(handshake.view().last().message()).contains("Value1");
        handshake.set("Value1", List.of("SN=2"));
        write(PLC, false);
        handshake.start(PLC, true, false);
        assertThat(handshake.view().last().outcome()).isEqualTo("failed");
        assertThat(orders).isEmpty();
        write(PLC, false, true);
        assertThat(orders).hasSize(1);
    }

    @Test
    void doneNeedsAMarkedPartAndNoFailure() {
        for (Ending ending : List.of(
                MARKED.but(Reason.TIMEOUT, "The clamp is stuck"),
                Ending.of("job", Optional.empty(), Optional.empty()))) {
            write(PLC, false, true);
            part.complete(ending);
            assertThat(flags()).isEqualTo("error");
        }
        write(PLC, false, true);
        part.completeExceptionally(new IllegalStateException("defect"));
        assertThat(handshake.view().last())
                .extracting(Ending::reason, Ending::outcome)
                .containsExactly("INTERNAL", "unknown");
    }

    @Test
    void everyPartHasAnEdgeOfItsOwnSessionWhateverTheClientsDo() {
        Random random = new Random(8);
        List<Client> clients = List.of(PLC, PLC_AGAIN, OTHER);
        Set<Client> lowSinceLastPart = new HashSet<>();
        part.complete(MARKED);
        for (int i = 0; i < 20_000; i++) {
            Client client = clients.get(random.nextInt(clients.size()));
            int before = orders.size();
            boolean wasBusy = !part.isDone();
            switch (random.nextInt(6)) {
                case 0, 1 -> {
                    write(client, false);
                    lowSinceLastPart.add(client);
                }
                case 2, 3 -> write(client, true);
                case 4 -> part.complete(MARKED);
                default -> {
                    handshake.leave(client.session()::equals);
                    lowSinceLastPart.remove(client);
                }
            }
            if (orders.size() > before) {
                assertThat(wasBusy).isFalse();
                assertThat(lowSinceLastPart).contains(client);
                lowSinceLastPart.clear();
            }
            assertThat(flags()).isIn(part.isDone() ? List.of("", "ready", "done", "error") : List.of("busy"));
        }
        assertThat(orders).hasSizeGreaterThan(500);
    }
}
