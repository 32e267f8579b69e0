package org.cellwright.simulator.sms60.internal;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.OptionalInt;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Instrument;
import org.cellwright.simulator.Options;

/** IEEE-488: a reply waits in the output buffer until it is fetched or overwritten. */
final class BusInterface implements Instrument {
    private static final int REQUESTS_SERVICE = 64;

    /** Switches 2 and 3 of SW2. */
    private enum Eos {
        LF("\n"),
        CR("\r"),
        CRLF("\r\n"),
        EOI("");

        private final String text;

        Eos(String text) {
            this.text = text;
        }
    }

    private record Output(String query, String reply) {}

    private static final Output EMPTY = new Output("", "?");

    private final Controller controller;
    private final InputBuffer input;
    private final Bench bench;
    private final Eos eos;
    private Output output = EMPTY;
    private int statusByte;
    private Subscription raising = () -> {};

    BusInterface(int address, Options options, Controller controller, InputBuffer input, Bench bench) {
        if (address < 1) {
            throw new CellwrightException(Reason.INVALID_INPUT, "the GPIB addresses of an SMS 60 start at 1");
        }
        this.controller = controller;
        this.input = input;
        this.bench = bench;
        eos = options.read("eos", Options.oneOf(Eos.class)).orElse(Eos.LF);
        input.replies = (query, reply) -> output = new Output(query, reply);
        controller.onStarted = this::clear;
        if (options.flag("srq", false)) {
            controller.status.onEvent = this::raiseSoon;
        }
    }

    @Override
    public void listen(byte[] message, boolean eoi) {
        String text = new String(message, StandardCharsets.ISO_8859_1);
        String command = text.substring(0, Math.max(0, text.length() - eos.text.length()));
        if (eoi && text.endsWith(eos.text) && !command.contains("\r") && !command.contains("\n")) {
            input.receive(InputBuffer.line(command));
        } else {
            bench.violation(Words.quote(text) + " is not one command ended by " + eos
                    + (eos == Eos.EOI ? " alone" : " with EOI"));
            controller.status.commandError = true;
        }
    }

    @Override
    public void talk() {
        if (controller.isListening()) {
            Output said = EMPTY;
            if (!input.holdsQuery()) {
                said = output;
                output = EMPTY;
            }
            bench.reply(
                    InputBuffer.line(said.query()), (said.reply() + eos.text).getBytes(StandardCharsets.ISO_8859_1));
        }
    }

    @Override
    public boolean requestsService() {
        return controller.isListening() && (statusByte & REQUESTS_SERVICE) != 0;
    }

    @Override
    public OptionalInt serialPoll() {
        if (!controller.isListening()) {
            return OptionalInt.empty();
        }
        int polled = statusByte;
        statusByte &= ~REQUESTS_SERVICE;
        return OptionalInt.of(polled);
    }

    @Override
    public void clear() {
        input.clear();
        output = EMPTY;
        statusByte = 0;
    }

    @Override
    public void trigger() {
        input.receive(InputBuffer.line("GO"));
    }

    /** All that happens at one instant makes one request. */
    private void raiseSoon() {
        raising.close();
        raising = bench.clock().after(Duration.ZERO, () -> {
            if (controller.isListening()) {
                statusByte = controller.status.readByte(controller.drives.activity()) | REQUESTS_SERVICE;
            }
        });
    }
}
