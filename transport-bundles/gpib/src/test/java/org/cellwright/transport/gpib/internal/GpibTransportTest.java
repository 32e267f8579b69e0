package org.cellwright.transport.gpib.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.SerialFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Execution(ExecutionMode.CONCURRENT)
class GpibTransportTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final String EOI = "\u0004";
    private static final String NINE = "gpib:9?timeout=1s@wire:";
    private static final String TEN = "gpib:10?timeout=1s@wire:";
    private static final String HASTY = "gpib:9?timeout=1ms@wire:";
    private static final String SELECT_NINE = "++addr 9\n++eos 2\n++read_tmo_ms 1000\n";
    private static final String SELECT_HASTY = "++addr 9\n++eos 2\n++read_tmo_ms 1\n";

    private final ScriptedPort port = new ScriptedPort();
    private final GpibTransport gpib = new GpibTransport(List.of(port));

    @AfterEach
    void stop() {
        gpib.close();
    }

    @Test
    void openingSparesTheEepromAndLeavesTheBusAlone() throws IOException {
        open("gpib:9?baud=115200@wire:");
        assertThat(port.setUp).startsWith("++savecfg 0\n").contains("++mode 1\n", "++auto 0\n", "++eoi 1\n");
        assertThat(port.setUp.lines()).allMatch(line -> line.startsWith("++"));
        assertThat(port.setUp).doesNotContain("++clr", "++trg", "++ifc");
        assertThat(port.opened)
                .containsExactly(new LinkRequest("wire:", "table", "gpib:9/sms60", SerialFormat.plain(115_200)));
    }

    @Test
    void eachCommandIsOneEscapedMessageAndSettingsGoOnlyWhenTheyChange() throws IOException {
        Link nine = open(NINE);
        Link ten = open("gpib:10?eos=crlf&timeout=1s@wire:");
        write(nine, "SET1=+5\rGO");
        write(nine, "1\r++trg\r");
        write(ten, "A\u001bB\r\n");
        assertThat(port.written())
                .isEqualTo(SELECT_NINE + "SET1=\u001b+5\nGO1\n\u001b+\u001b+trg\n++addr 10\n++eos 0\nA\u001b\u001bB\n");
    }

    @Test
    void anUnfinishedCommandIsNeverSent() throws IOException {
        Link nine = open(NINE);
        write(nine, "GO");
        nine.expectReply();
        port.say("?\n" + EOI);
        write(nine, "?ST\r");
        assertThat(port.written()).isEqualTo(SELECT_NINE + "++read eoi\n?ST\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r", "\n", "\r\n"})
    void aReplyEndsAsTheDriversCommandsDo(String ending) throws IOException {
        Link nine = open(NINE);
        write(nine, "?ST" + ending);
        nine.expectReply();
        port.say("1", "2" + EOI);
        assertThat(read(nine)).isEqualTo("12" + ending);
    }

    @Test
    void aSecondFetchWaitsForTheEndOfTheFirstWithoutBlocking() throws IOException {
        Link nine = open(NINE);
        nine.expectReply();
        port.expect(SELECT_NINE + "++read eoi\n");
        port.say("?\n");
        assertThat(read(nine)).isEqualTo("?\r");
        nine.expectReply();
        assertThat(port.written()).isEmpty();
        port.say(EOI);
        port.expect("++read eoi\n");
    }

    @Test
    void aLateReplyGoesToItsOwnStationOnly() throws Exception {
        Link nine = open(HASTY);
        Link ten = open(TEN);
        nine.expectReply();
        ten.expectReply();
        port.expect(SELECT_HASTY + "++read eoi\n++ver\n");
        port.say("late\n" + EOI, ScriptedPort.VERSION);
        port.expect("++addr 10\n++read_tmo_ms 1000\n++read eoi\n");
        port.say("own\n" + EOI);
        assertThat(read(ten)).isEqualTo("own\r");
        assertThat(read(nine)).isEqualTo("late\r");
    }

    @Test
    void aLateReplyIsDroppedOnceItsStationHasMovedOn() throws Exception {
        Link nine = open(HASTY);
        nine.expectReply();
        port.expect(SELECT_HASTY + "++read eoi\n++ver\n");
        Future<Boolean> writing = waiting(() -> {
            write(nine, "?ST\r");
            return true;
        });
        port.say("late\n" + EOI, ScriptedPort.VERSION);
        writing.get();
        port.expect("?ST\n");
        assertThat(nine.read(new byte[8], Duration.ZERO)).isZero();
    }

    @Test
    void aReplyThatBreaksOffYieldsNothing() throws IOException {
        Link nine = open(HASTY);
        nine.expectReply();
        port.say("123");
        port.expect(SELECT_HASTY + "++read eoi\n++ver\n");
        port.say(ScriptedPort.VERSION);
        write(nine, "?ST\r");
        assertThat(nine.read(new byte[8], Duration.ZERO)).isZero();
    }

    @Test
    void aLateReplyIsNotTakenForTheSrqLine() throws Exception {
        Link nine = open(HASTY);
        Link ten = open(TEN);
        nine.expectReply();
        Future<OptionalInt> request = waiting(ten::serviceRequest);
        port.expect(SELECT_HASTY + "++read eoi\n++ver\n");
        port.say("1\r\n" + EOI, ScriptedPort.VERSION);
        port.expect("++srq\n");
        port.say("0\r\n");
        assertThat(request.get()).isEmpty();
        assertThat(port.written()).isEmpty();
    }

    @Test
    void strayBytesAndThoseOfAnEarlierLinkReachNobody() throws IOException {
        port.leftOver = "7\n" + EOI + ScriptedPort.VERSION + "12";
        Link nine = open(NINE);
        port.say("stray\n");
        port.expect("++ver\n");
        nine.expectReply();
        port.say(ScriptedPort.VERSION);
        port.expect(SELECT_NINE + "++read eoi\n");
        port.say("own\n" + EOI);
        assertThat(read(nine)).isEqualTo("own\r");
    }

    @ParameterizedTest
    @CsvSource({"66,66", "2,-1", "255,255"})
    void thePolledByteCountsOnlyWithBitSix(String polled, int given) throws Exception {
        assertThat(poll(polled).get().orElse(-1)).isEqualTo(given);
    }

    @Test
    void aGarbledPollFailsTheLink() throws Exception {
        assertThatThrownBy(poll("6x")::get).cause().hasMessageContaining("serial poll of GPIB address 9");
    }

    @Test
    void theAdaptersLinkLastsFromTheFirstStationToTheLast() throws IOException {
        Link nine = open(NINE);
        Link ten = open(TEN);
        assertThatThrownBy(() -> open(NINE)).hasMessageContaining("already open");
        nine.close();
        nine.close();
        assertThatThrownBy(() -> read(nine)).hasMessageContaining("is closed");
        assertThat(port.closed).isFalse();
        ten.close();
        assertThat(port.closed).isTrue();
        assertThat(port.opened).hasSize(1);
    }

    @Test
    void losingTheAdapterFailsEveryStation() throws IOException {
        List<Link> links = List.of(open(NINE), open(TEN));
        port.closed = true;
        links.forEach(link -> assertThatThrownBy(() -> read(link)).hasMessage("the wire is cut"));
        open(NINE);
        links.forEach(Link::close);
        assertThat(port.opened).hasSize(2);
        assertThat(port.closed).isFalse();
    }

    @Test
    void anAdapterThatFallsSilentFailsTheLink() throws IOException {
        Link nine = open(HASTY);
        nine.expectReply();
        assertThatThrownBy(() -> read(nine)).hasMessageContaining("has stopped answering");
    }

    @Test
    void aPortWithoutAnAdapterIsExplainedAndFreed() {
        port.hasAdapter = false;
        assertThatThrownBy(() -> open(NINE)).hasMessageStartingWith("No GPIB adapter answers on wire:");
        assertThat(port.closed).isTrue();
    }

    @Test
    void linksFailWithTheTransportBeneathAndOpenSaysWhy() throws IOException {
        Link nine = open(NINE);
        gpib.removeTransport(port);
        assertThatThrownBy(() -> read(nine)).hasMessageContaining("has been stopped");
        assertThatThrownBy(() -> open(NINE)).hasMessageContaining("No installed transport takes");
        gpib.addTransport(port);
        open(NINE);
        assertThat(port.opened).hasSize(2);
    }

    @Test
    void theLineIsTheAdaptersAndTheStationItsAddress() {
        assertThat(gpib.line(request("GPIB:09@wire:"))).isEqualTo("the wire");
        assertThat(gpib.station(request("GPIB:09@wire:"))).isEqualTo("9");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gpib:9|write gpib:<address>@",
                "gpib:9@|write gpib:<address>@",
                "gpib:9@gpib:1@wire:|write gpib:<address>@",
                "gpib:31@wire:|allowed are 0 to 30",
                "gpib:9?eso=lf@wire:|is not an option",
                "gpib:9?eos@wire:|is not name=value",
                "gpib:9?eos=nul@wire:|choose from lf, cr, crlf, eoi",
                "gpib:9?eos=lf&EOS=cr@wire:|given twice",
                "gpib:9?timeout=2s@wire:|1ms to 1s"
            })
    void aMalformedAddressIsRefusedWithWhatIsAllowed(String address, String why) {
        assertThatThrownBy(() -> gpib.line(request(address)))
                .isInstanceOfSatisfying(
                        CellwrightException.class, e -> assertThat(e.reason()).isEqualTo(Reason.MISCONFIGURED))
                .hasMessageContaining(why);
    }

    private Future<OptionalInt> poll(String answer) throws IOException {
        Future<OptionalInt> request = waiting(open(NINE)::serviceRequest);
        port.expect("++srq\n");
        port.say("1\r\n");
        port.expect(SELECT_NINE + "++spoll\n");
        port.say(answer + "\r\n");
        return request;
    }

    /** Returns once the call waits for the adapter. */
    private static <T> Future<T> waiting(Callable<T> call) {
        FutureTask<T> task = new FutureTask<>(call);
        Thread thread = new Thread(task);
        thread.start();
        await().pollInterval(1, TimeUnit.MILLISECONDS).until(() -> thread.getState() == Thread.State.TIMED_WAITING);
        return task;
    }

    private Link open(String address) throws IOException {
        return gpib.open(request(address));
    }

    static LinkRequest request(String address) {
        return new LinkRequest(address, "table", "sms60", SerialFormat.plain(9600));
    }

    static void write(Link link, String text) throws IOException {
        link.write(text.getBytes(StandardCharsets.ISO_8859_1), PATIENCE);
    }

    static String read(Link link) throws IOException {
        byte[] buffer = new byte[64];
        return new String(buffer, 0, link.read(buffer, PATIENCE), StandardCharsets.ISO_8859_1);
    }
}
