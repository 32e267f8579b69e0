package ${package}.driver.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.AxisUnits;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.driver.Look;
import org.cellwright.driver.Target;
import org.cellwright.driver.Wire;

/**
 * The conversation with one device, in steps. It starts things and reports what it sees; the driver support decides
 * when a move is done. One thread makes all calls that use the wire.
 */
final class StageController implements AxisController {
    /** For a move of an axis that has no speed configured. */
    private static final double DEFAULT_SPEED = 2_000;

    private final StageSettings settings;
    private final Dialog dialog;
    private volatile Map<String, String> identity = Map.of();

    StageController(StageSettings settings, Wire wire) {
        this.settings = settings;
        this.dialog = new Dialog(wire);
    }

    @Override
    public void connect() {
        identity = Map.of("firmware", dialog.ask(Command.identify()));
    }

    @Override
    public void probe() {
        dialog.probe();
    }

    @Override
    public Map<String, String> identity() {
        return identity;
    }

    @Override
    public int channels() {
        return Command.AXES;
    }

    @Override
    public Range positions() {
        return new Range(-Command.FARTHEST, Command.FARTHEST);
    }

    @Override
    public Optional<Range> speeds() {
        return Optional.of(new Range(1, Command.TOP_SPEED));
    }

    /** Only what the controller can really do. The rest is refused as {@code UNSUPPORTED}. */
    @Override
    public Set<AxisCapability> capabilities() {
        return Set.of(
                AxisCapability.HOME,
                AxisCapability.STOP,
                AxisCapability.JOG,
                AxisCapability.SPEED,
                AxisCapability.READ_POSITION);
    }

    @Override
    public Map<Integer, AxisReading> read(Set<Integer> channels, Look look) {
        return channels.stream().collect(Collectors.toMap(channel -> channel, this::read));
    }

    @Override
    public boolean canJoin(List<Target> targets) {
        return true;
    }

    /** No target is relative, because {@link #read} always gives a position. */
    @Override
    public void move(List<Target> targets) {
        for (Target target : targets) {
            long speed = Math.round(target.speed().orElse(DEFAULT_SPEED));
            dialog.act(Command.move(target.channel(), target.steps(), speed));
        }
    }

    @Override
    public double home(int channel) {
        dialog.act(Command.home(channel, settings.homeSpeed()));
        return (double) settings.homeSpeed();
    }

    @Override
    public void stop(Set<Integer> channels) {
        channels.forEach(channel -> dialog.tell(Command.stop(channel)));
    }

    @Override
    public List<DeviceParameter> axisParameters(int channel, AxisUnits units) {
        return new StageParameters(dialog).ofAxis(channel);
    }

    @Override
    public List<DeviceAction> actions() {
        return new StageActions(dialog).all();
    }

    private AxisReading read(int channel) {
        StatusWord status = dialog.ask(Command.status(channel));
        if (status.restarted()) {
            // Its counters are back at 0, which must not pass for the end of a move to 0.
            throw new CellwrightException(Reason.LINK_LOST, "the controller has restarted");
        }
        AxisReading reading = AxisReading.of(OptionalLong.of(status.position()), status.moving(), status.homed())
                .withSwitches(status.switches())
                .withSpeed(DEFAULT_SPEED);
        // A problem counts only once the axis rests, so it may still move off its switch.
        return status.switches().isEmpty()
                ? reading
                : reading.withProblem(Reason.LIMIT_SWITCH, "it stands on a limit switch");
    }
}
