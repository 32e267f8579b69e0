package org.cellwright.driver.e10.internal;

import java.time.Duration;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.marking.HeadCapability;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.BackupSection;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.driver.HeadController;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.IoController;
import org.cellwright.driver.e10.internal.actions.ManualActions;
import org.cellwright.driver.e10.internal.dialect.Dialect;
import org.cellwright.driver.e10.internal.dialog.Dialog;
import org.cellwright.driver.e10.internal.files.FileStore;
import org.cellwright.driver.e10.internal.protocol.Protocol;

/** The conversation with an e10. */
final class E10Controller implements HeadController, IoController {
    private static final int LINES = 8;
    private static final int START_INPUT = LINES + 1;
    private static final Duration HOMING = Duration.ofSeconds(60);

    private final Parts parts;
    private final E10Settings settings;
    private final Dialog dialog;
    private final Dialect dialect;
    private final Loader loader;
    private final List<DeviceParameter> parameters;
    private final List<DeviceAction> actions;
    private volatile Optional<String> firmware = Optional.empty();

    /** False while an error has kept the controller from describing itself. */
    private boolean known;

    E10Controller(Parts parts) {
        this.parts = parts;
        this.settings = parts.settings();
        this.dialog = parts.dialog();
        this.dialect = parts.dialect();
        this.loader = new Loader(parts);
        this.parameters = new E10Parameters(parts).ofController();
        this.actions = new E10Actions(parts, this::unload).all();
    }

    @Override
    public void connect() {
        known = false;
        firmware = Optional.empty();

        parts.fittings().learn();
        if (!isBinary()) {
            String said = dialog.glance(parts.text().probe());
            // A fieldbus cuts it short, and what has no digit is a refusal.
            firmware = Optional.of(said)
                    .filter(text ->
                            settings.telegramGap().isEmpty() && text.chars().anyMatch(Character::isDigit));
        }
        known = true;
    }

    @Override
    public void probe() {
        dialog.probe();
    }

    @Override
    public boolean askIdle() {
        // In binary, the inputs are read instead.
        if (!isBinary()) {
            dialog.glance(dialect.probe());
        }
        return !isBinary();
    }

    @Override
    public boolean unasked(Incoming in) {
        return parts.inbox().unasked(in);
    }

    @Override
    public Map<String, String> identity() {
        Map<String, String> identity = new LinkedHashMap<>();
        parts.fittings().machine().ifPresent(machine -> {
            identity.put("model", machine.model());
            identity.put("serialNumber", Long.toString(machine.serialNumber()));
        });
        parts.window().ifPresent(window -> identity.put("window", window.describe()));
        firmware.ifPresent(text -> identity.put("firmware", text));
        Optional.of(parts.fittings().describeUses())
                .filter(uses -> !uses.isEmpty())
                .ifPresent(uses -> identity.put("linesInOwnUse", uses));
        return identity;
    }

    @Override
    public String causesOfSilence() {
        return "check its power, the cable and the baud rate; it is also silent while it marks or starts up";
    }

    @Override
    public List<DeviceParameter> parameters() {
        return parameters;
    }

    @Override
    public List<DeviceAction> actions() {
        return actions;
    }

    @Override
    public Set<String> headActions() {
        return ManualActions.NAMES;
    }

    @Override
    public Optional<BackupSection> backupSection() {
        return Optional.of(E10Backup.of(parts));
    }

    @Override
    public Set<HeadCapability> headCapabilities() {
        Set<HeadCapability> able = EnumSet.of(HeadCapability.STORED_FILE, HeadCapability.PAUSE);
        // Over a fieldbus, the answer to a line of text is cut off before its OK.
        if (settings.protocol() != Protocol.TEXT || settings.telegramGap().isEmpty()) {
            able.add(HeadCapability.LAYOUT);
        }
        if (settings.protocol() != Protocol.V4) {
            able.addAll(List.of(HeadCapability.DRY_RUN, HeadCapability.HOME));
        }
        if (parts.files().obstacle().isEmpty()) {
            able.add(HeadCapability.FILE_TRANSFER);
        }
        return able;
    }

    @Override
    public String whyNot(HeadCapability lacking) {
        return (lacking == HeadCapability.DRY_RUN
                        ? Protocol.V4.lacks("a dry run", Protocol.BINARY, Protocol.TEXT)
                        : Protocol.TEXT.lacks("a layout over a fieldbus", Protocol.BINARY, Protocol.V4))
                .getMessage();
    }

    @Override
    public void check(MarkRequest request) {
        loader.check(request);
    }

    @Override
    public Duration markTimeout(MarkRequest request) {
        return settings.markTimeout();
    }

    @Override
    public void load(MarkRequest request) {
        loader.load(request);
    }

    @Override
    public void start(boolean dryRun) {
        dialog.perform(dialect.start(dryRun));
    }

    @Override
    public void unload() {
        if (settings.clearAfterMark()) {
            dialog.prepare(dialect.emptyFile(settings.fileStyle()));
        }
    }

    @Override
    public void resume() {
        dialog.resume();
    }

    @Override
    public void homeHead() {
        dialog.perform(dialect.home(OptionalInt.empty()), HOMING);
    }

    @Override
    public void reset() {
        dialog.prepare(dialect.reset());
        parts.inbox().errorCleared();
        if (!known) {
            connect();
        }
    }

    @Override
    public List<StoredFile> files() {
        return parts.files().list();
    }

    @Override
    public void upload(String name, StoredFile.Kind kind, byte[] content, DoubleConsumer progress) {
        parts.files().upload(name, kind, content, progress);
    }

    @Override
    public byte[] download(String name, StoredFile.Kind kind, DoubleConsumer progress) {
        return parts.files().download(name, kind, progress);
    }

    @Override
    public void delete(String name, StoredFile.Kind kind) {
        dialog.perform(dialect.delete(FileStore.storedName(name, kind), kind));
    }

    @Override
    public int inputs() {
        return START_INPUT;
    }

    @Override
    public int outputs() {
        return LINES;
    }

    @Override
    public Optional<String> whyNoLines() {
        return isBinary()
                ? Optional.empty()
                : Optional.of(settings.protocol()
                        .lacks("inputs and outputs", Protocol.BINARY)
                        .getMessage());
    }

    @Override
    public Map<Integer, Boolean> reportedInputs() {
        return Map.of(START_INPUT, parts.startButton().isOn());
    }

    @Override
    public Optional<String> ownUse(LineStatus.Direction direction, int number) {
        return parts.fittings().ownUse(direction, number);
    }

    @Override
    public long readInputs() {
        return dialog.glance(parts.binary().probe());
    }

    @Override
    public void writeOutputs(Map<Integer, Boolean> values) {
        parts.binary().outputs(values).forEach(dialog::switchOutputs);
    }

    private boolean isBinary() {
        return settings.protocol() == Protocol.BINARY;
    }
}
