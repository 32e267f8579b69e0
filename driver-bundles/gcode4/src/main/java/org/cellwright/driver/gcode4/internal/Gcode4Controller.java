package org.cellwright.driver.gcode4.internal;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.IoController;
import org.cellwright.driver.Look;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Target;

/** The conversation with one board. It keeps the line during a move, since the move's end names no board. */
final class Gcode4Controller implements AxisController, IoController {

    private final Options options;
    private final Dialog dialog;
    private final Reports reports;
    private final Table table;
    private final Ports ports;

    Gcode4Controller(Options options, Dialog dialog, Reports reports) {
        this.options = options;
        this.dialog = dialog;
        this.reports = reports;
        this.table = new Table(dialog, options);
        this.ports = new Ports(dialog, options);
    }

    @Override
    public void connect() {
        table.forget();
        ports.forget();
        dialog.reconnect();
        if (dialog.hearsQueries()) {
            table.readDelay();
        }
    }

    @Override
    public boolean assumeAwaitsHoming() {
        if (options.homes().isEmpty() || options.ioAfterStop() || dialog.isMoving()) {
            return false;
        }
        table.forget();
        ports.forget();
        dialog.assumeStopped();
        return true;
    }

    @Override
    public void probe() {
        dialog.probe();
    }

    @Override
    public boolean unasked(Incoming in) {
        return dialog.hear(in.next(), table::arrived);
    }

    @Override
    public String causesOfSilence() {
        return "check its power, the cable, the baud rate, readAck and the address (%s). If it has been stopped, %s"
                .formatted(node().orElseThrow(), dialog.wayBack());
    }

    @Override
    public Optional<String> node() {
        return Optional.of("0x%02X".formatted(options.address()));
    }

    @Override
    public List<DeviceParameter> parameters() {
        return List.of(
                DeviceParameter.setting(
                        "delay",
                        "The board's delay",
                        new ValueType.Whole(0, 0xFFFF),
                        "ms",
                        () -> (long) table.readDelay(),
                        millis -> table.writeDelay(((Long) millis).intValue())),
                DeviceParameter.readOnly(
                        "stopped",
                        "Whether the board waits for its home command after a stop",
                        new ValueType.Flag(),
                        "",
                        dialog::isStopped));
    }

    @Override
    public List<DeviceAction> actions() {
        return List.of(
                action("update-parameters", "Has the board update its hardware parameters; costs the positions", () -> {
                    dialog.order(Command.UPDATE_PARAMETERS.frame(options.address()), table::forget);
                    return "the positions are unknown; if the board's address has changed, put it in the .cfg";
                }),
                action("halt", "Sends the stop command although no move of this server is under way", () -> {
                    dialog.halt();
                    table.forget();
                    return costOfStop();
                }),
                action("unlock", "Takes up a stopped board again, once it has been switched off and on", () -> {
                    dialog.assumeNothing();
                    // Fails if the board is still deaf.
                    table.readDelay();
                    reports.startAfresh("the board was declared restarted");
                    return "the positions and the outputs are unknown";
                }));
    }

    @Override
    public int channels() {
        return Block.AXES.length();
    }

    @Override
    public Range positions() {
        return Block.POSITIONS;
    }

    @Override
    public Optional<Range> speeds() {
        return Optional.of(options.feed().speeds());
    }

    @Override
    public OptionalDouble stepsPerMillimetre() {
        return OptionalDouble.of(Block.STEPS_PER_MILLIMETRE);
    }

    @Override
    public Set<AxisCapability> capabilities() {
        Set<AxisCapability> capabilities = EnumSet.of(AxisCapability.STOP, AxisCapability.SPEED, AxisCapability.PATH);
        if (!options.homes().isEmpty()) {
            capabilities.add(AxisCapability.HOME);
        }
        return capabilities;
    }

    @Override
    public boolean reportsByItself() {
        return true;
    }

    @Override
    public boolean keepsLine() {
        return true;
    }

    @Override
    public Map<Integer, AxisReading> read(Set<Integer> channels, Look look) {
        return channels.stream().collect(Collectors.toMap(channel -> channel, table::reading));
    }

    @Override
    public void move(List<Target> targets) {
        table.move(targets);
    }

    @Override
    public void line(List<Target> targets) {
        table.move(targets);
    }

    @Override
    public boolean drawsArcs(int across, int up) {
        return options.arcs() != Options.Arcs.CHORDS && across == 1 && up == 2;
    }

    @Override
    public void arc(Target across, Target up, long centreAcross, long centreUp, boolean clockwise) {
        table.arc(across, up, centreAcross, centreUp, clockwise);
    }

    @Override
    public Duration longestMove() {
        return table.longestMove();
    }

    @Override
    public double home(int channel) {
        HomeCommand command = options.homes().get(channel);
        if (command == null) {
            throw new CellwrightException(
                    Reason.UNSUPPORTED,
                    "the board's manual gives no home command for this axis; in the .cfg, set home to that frame in"
                            + " hex, or to zero for a G0 to the board's own origin");
        }
        table.home(command);
        return options.feed().slowest(Feed.RAPID);
    }

    /** A stop costs every position and locks the board, so none is sent for axes that are known to rest. */
    @Override
    public void stop(Set<Integer> channels) {
        if (dialog.isUnheard() || channels.stream().anyMatch(table::isMoving)) {
            table.forget();
            dialog.stop();
        }
    }

    @Override
    public String costOfStop() {
        return dialog.isStopped() ? "the board's positions are now unknown, and " + dialog.wayBack() : "";
    }

    @Override
    public int inputs() {
        return Ports.LINES;
    }

    @Override
    public int outputs() {
        return Ports.LINES;
    }

    @Override
    public long readInputs() {
        return ports.readInputs();
    }

    @Override
    public Map<Integer, Boolean> readOutputs() {
        return ports.knownOutputs();
    }

    @Override
    public void writeOutputs(Map<Integer, Boolean> values) {
        if (ports.write(values)) {
            reports.changed();
        }
    }

    private static DeviceAction action(String name, String description, Supplier<String> code) {
        return new DeviceAction(new Action(name, description, List.of(), true), arguments -> code.get());
    }
}
