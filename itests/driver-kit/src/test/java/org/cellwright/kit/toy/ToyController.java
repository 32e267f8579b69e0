package org.cellwright.kit.toy;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.HeadCapability;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.HeadController;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.IoController;
import org.cellwright.driver.Look;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Target;
import org.cellwright.driver.Wire;

/** Drives a {@link ToySimulator}, with one flaw or none. */
final class ToyController implements AxisController, HeadController, IoController {
    private static final Pattern STATUS = Pattern.compile("(\\?|-?\\d+) (true|false) (true|false) (true|false)");
    private static final Pattern OK = Pattern.compile("OK");
    private static final Map<String, MarkPhase> PHASES = Map.of("DOT", MarkPhase.LAST_DOT, "END", MarkPhase.BACK_HOME);

    private final Flaw flaw;
    private final Wire wire;
    private final Reports reports;
    private OptionalLong target = OptionalLong.empty();

    ToyController(Flaw flaw, Wire wire, Reports reports) {
        this.flaw = flaw;
        this.wire = wire;
        this.reports = reports;
    }

    @Override
    public void connect() {
        if (flaw == Flaw.SWITCHES_ON_CONNECTING) {
            act("OUT false");
        }
    }

    @Override
    public void probe() {
        wire.ask(bytes("ST"), this::reply);
    }

    @Override
    public boolean unasked(Incoming in) {
        return isPhase(in.until('\r'));
    }

    @Override
    public int channels() {
        return 1;
    }

    @Override
    public Range positions() {
        return new Range(-1_000_000, 1_000_000);
    }

    @Override
    public Optional<Range> speeds() {
        return Optional.of(new Range(1, 10_000));
    }

    @Override
    public Set<AxisCapability> capabilities() {
        return Set.of(AxisCapability.HOME, AxisCapability.STOP, AxisCapability.SPEED, AxisCapability.READ_POSITION);
    }

    @Override
    public Map<Integer, AxisReading> read(Set<Integer> channels, Look look) {
        Matcher status = status();
        boolean homed = !status.group(1).equals("?");
        if (flaw == Flaw.REPORTS_DONE_EARLY && target.isPresent()) {
            return Map.of(1, AxisReading.of(target, false, homed));
        }
        OptionalLong position = homed ? OptionalLong.of(Long.parseLong(status.group(1))) : OptionalLong.empty();
        return Map.of(1, AxisReading.of(position, Boolean.parseBoolean(status.group(2)), homed));
    }

    @Override
    public void move(List<Target> targets) {
        Target move = targets.get(0);
        String order = (move.relative() ? "BY " : "TO ") + move.steps() + " "
                + Math.round(move.speed().orElseThrow());
        target = OptionalLong.of(move.steps());
        if (flaw == Flaw.STARTS_PAST_THE_GUARDS) {
            status();
            wire.ask(bytes(order), in -> expect(OK, in));
        } else {
            act(order, flaw == Flaw.REPEATS_A_RELATIVE_MOVE && move.relative());
        }
    }

    @Override
    public double home(int channel) {
        target = OptionalLong.empty();
        act("HOME");
        return 1000;
    }

    @Override
    public void stop(Set<Integer> channels) {
        if (flaw != Flaw.IGNORES_STOP) {
            wire.send(bytes("STOP"));
        }
    }

    @Override
    public Set<HeadCapability> headCapabilities() {
        return Set.of(HeadCapability.LAYOUT, HeadCapability.ABORT);
    }

    @Override
    public void check(MarkRequest request) {
        text(request);
    }

    @Override
    public Duration markTimeout(MarkRequest request) {
        return Duration.ofSeconds(2);
    }

    @Override
    public void load(MarkRequest request) {
        String text = flaw == Flaw.REPLACES_CHARACTERS ? text(request).replace('é', 'e') : text(request);
        wire.ask(
                bytes("TEXT " + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8))), in -> expect(OK, in));
    }

    private static String text(MarkRequest request) {
        if (((MarkContent.Layout) request.content()).items().get(0) instanceof LayoutItem.Text item) {
            return item.text();
        }
        throw new CellwrightException(Reason.UNSUPPORTED, "it marks only text");
    }

    @Override
    public void start(boolean dryRun) {
        act("MARK", flaw == Flaw.MARKS_TWICE);
    }

    @Override
    public void abort() {
        wire.send(bytes("ABORT"));
    }

    @Override
    public void reset() {
        reports.faultCleared();
    }

    @Override
    public int inputs() {
        return 1;
    }

    @Override
    public int outputs() {
        return 1;
    }

    @Override
    public long readInputs() {
        return Boolean.parseBoolean(status().group(3)) ? 1 : 0;
    }

    @Override
    public Map<Integer, Boolean> readOutputs() {
        return Map.of(1, Boolean.parseBoolean(status().group(4)));
    }

    @Override
    public void writeOutputs(Map<Integer, Boolean> values) {
        act("OUT " + values.get(1));
    }

    private Matcher status() {
        return wire.ask(bytes("ST"), in -> expect(STATUS, in));
    }

    private void act(String order, boolean tryAgain) {
        try {
            act(order);
        } catch (CellwrightException unconfirmed) {
            if (!tryAgain) {
                throw unconfirmed;
            }
            act(order);
        }
    }

    private void act(String order) {
        wire.act(bytes(order), in -> expect(OK, in));
    }

    private Matcher expect(Pattern form, Incoming in) {
        Matcher reply = form.matcher(reply(in));
        if (!reply.matches()) {
            throw in.garbled("it is no " + form);
        }
        return reply;
    }

    private String reply(Incoming in) {
        String line = in.until('\r');
        return isPhase(line) ? reply(in) : line;
    }

    private boolean isPhase(String line) {
        Optional.ofNullable(PHASES.get(line)).ifPresent(reports::markReached);
        return PHASES.containsKey(line);
    }

    private static byte[] bytes(String line) {
        return (line + "\r").getBytes(StandardCharsets.US_ASCII);
    }
}
