package org.cellwright.driver.e10.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.HeadCapability;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.driver.HeadController;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.IoController;

/** The conversation with an e10, in its binary protocol. */
final class E10Controller implements HeadController, IoController {
    private static final int LINES = 8;
    private static final Duration FILE_WORK = Duration.ofSeconds(2);
    private static final Duration HOMING = Duration.ofSeconds(60);

    private final E10Settings settings;
    private final Dialog dialog;
    private volatile Optional<Machine> machine = Optional.empty();

    E10Controller(E10Settings settings, Dialog dialog) {
        this.settings = settings;
        this.dialog = dialog;
    }

    @Override
    public void connect() {
        machine = Optional.empty();
        readMachine();
    }

    @Override
    public void probe() {
        dialog.probe();
    }

    @Override
    public boolean unasked(Incoming in) {
        return dialog.unasked(in);
    }

    @Override
    public Map<String, String> identity() {
        return machine.map(Machine::identity).orElse(Map.of());
    }

    @Override
    public String causesOfSilence() {
        return "check its power, the cable and the baud rate; it is also silent while it marks or starts up";
    }

    @Override
    public Set<HeadCapability> headCapabilities() {
        return EnumSet.of(
                HeadCapability.STORED_FILE,
                HeadCapability.LAYOUT,
                HeadCapability.DRY_RUN,
                HeadCapability.PAUSE,
                HeadCapability.HOME);
    }

    @Override
    public void check(MarkRequest request) {
        if (request.content() instanceof MarkContent.File file) {
            Names.file(file.name());
            FileVariable.of(file, settings.textVariables(), request.expand());
        } else {
            Frame.encode(layout(request), settings.checksum());
        }
    }

    @Override
    public Duration markTimeout(MarkRequest request) {
        return settings.markTimeout();
    }

    @Override
    public void load(MarkRequest request) {
        if (request.content() instanceof MarkContent.File file) {
            String name = Names.file(file.name());
            Field answer = ask(Code.LOAD_FILE.with(new Bytes().ascii(name)), FILE_WORK);
            if (answer.returnCode() == Control.BEL) {
                throw new CellwrightException(Reason.NOT_FOUND, "the controller has no file " + name);
            }
            expectAck(answer, "the file " + name);
            FileVariable.of(file, settings.textVariables(), request.expand()).forEach(variable -> set(name, variable));
        } else {
            // One frame that begins with a new file, so that sending it again cannot double a line.
            dialog.ask(layout(request), FILE_WORK).forEach(answer -> expectAck(answer, "a line of the layout"));
        }
    }

    /** Alone in its frame: a failed command does not end a frame, so a start behind it would mark what was there before. */
    @Override
    public void start(boolean dryRun) {
        Field answer = dialog.act(List.of(Code.START.with(new Bytes().flag(dryRun))), FILE_WORK)
                .get(0);
        if (answer.returnCode() != Control.ACK) {
            dialog.confirmRefusal();
        }
        expectAck(answer, "the start");
    }

    @Override
    public void unload() {
        if (settings.clearAfterMark()) {
            expectAck(ask(LayoutEncoder.newFile(settings.fileStyle()), FILE_WORK), "an empty file");
        }
    }

    @Override
    public void resume() {
        dialog.resume();
    }

    @Override
    public void homeHead() {
        byte[] answer = dialog.act(List.of(Code.HOME.alone()), HOMING).get(0).data();
        if (answer.length != 3) {
            throw new CellwrightException(Reason.DEVICE_ERROR, "the controller refused to home the head");
        }
        if (!MachineStatus.of(answer).isClear()) {
            throw dialog.failure(MachineStatus.of(answer));
        }
    }

    @Override
    public void reset() {
        expectAck(ask(Code.RESET_ERROR.alone(), FILE_WORK), "the reset");
        dialog.errorCleared();
        if (machine.isEmpty()) {
            readMachine();
        }
    }

    @Override
    public int inputs() {
        return LINES;
    }

    @Override
    public int outputs() {
        return LINES;
    }

    @Override
    public long readInputs() {
        byte[] answer = ask(Code.GET_INPUTS.alone(), Duration.ZERO).data();
        if (answer.length != 1) {
            throw new CellwrightException(Reason.DEVICE_ERROR, "the controller did not give its inputs");
        }
        return answer[0] & 0xFF;
    }

    @Override
    public void writeOutputs(Map<Integer, Boolean> values) {
        List<Field> commands = new ArrayList<>();
        values.forEach((line, on) ->
                commands.add(Code.SET_OUTPUT.with(new Bytes().octet(line).flag(on))));
        for (Field answer : dialog.act(commands, Duration.ZERO)) {
            // The manual gives no answer for this command; an empty one is taken as well as ACK.
            if (answer.data().length > 0) {
                expectAck(answer, "an output");
            }
        }
    }

    private void readMachine() {
        machine = Machine.parse(ask(Code.GET_MACHINE.alone(), Duration.ZERO).data());
    }

    private List<Field> layout(MarkRequest request) {
        return new LayoutEncoder(settings, machine, request.expand()).encode((MarkContent.Layout) request.content());
    }

    private void set(String file, FileVariable variable) {
        boolean missing;
        boolean taken;
        if (variable.isDeclaredText()) {
            int code = ask(variable.asBinary(), FILE_WORK).returnCode();
            missing = code == Control.LF;
            taken = code == Control.ACK;
        } else {
            String reply = dialog.askText("SETVAR", variable.asText(), FILE_WORK);
            missing = reply.equals("VAR NOT FOUND");
            taken = reply.equals("OK");
        }
        if (missing) {
            throw new CellwrightException(Reason.NOT_FOUND, "the file " + file + " has no variable " + variable.name());
        }
        if (!taken) {
            throw new CellwrightException(
                    Reason.DEVICE_ERROR, "the controller refused the value of the variable " + variable.name());
        }
    }

    private Field ask(Field command, Duration work) {
        return dialog.ask(List.of(command), work).get(0);
    }

    private static void expectAck(Field answer, String what) {
        if (answer.returnCode() != Control.ACK) {
            throw new CellwrightException(
                    Reason.DEVICE_ERROR,
                    "the controller refused " + what + " (it answered "
                            + HexFormat.of().formatHex(answer.data()) + ")");
        }
    }
}
