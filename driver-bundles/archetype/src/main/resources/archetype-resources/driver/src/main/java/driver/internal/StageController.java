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
import org.cellwright.api.device.Action;
import org.cellwright.api.device.ValueType;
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

    private final Wire wire;
    private final long homeSpeed;
    private volatile Map<String, String> identity = Map.of();

    StageController(Wire wire, long homeSpeed) {
        this.wire = wire;
        this.homeSpeed = homeSpeed;
    }

    @Override
    public void connect() {
        identity = Map.of("firmware", ask(Protocol.identify()));
    }

    /** Not {@code ID}, which would wipe the sign of a restart. */
    @Override
    public void probe() {
        wire.ask(Protocol.status(1).bytes(), in -> in.until('\r'));
    }

    @Override
    public Map<String, String> identity() {
        return identity;
    }

    @Override
    public int channels() {
        return Protocol.AXES;
    }

    @Override
    public Range positions() {
        return new Range(-Protocol.FARTHEST, Protocol.FARTHEST);
    }

    @Override
    public Optional<Range> speeds() {
        return Optional.of(new Range(1, Protocol.TOP_SPEED));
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
            act(Protocol.move(target.channel(), target.steps(), speed));
        }
    }

    @Override
    public double home(int channel) {
        act(Protocol.home(channel, homeSpeed));
        return (double) homeSpeed;
    }

    @Override
    public void stop(Set<Integer> channels) {
        channels.forEach(channel -> wire.send(Protocol.stop(channel)));
    }

    @Override
    public List<DeviceParameter> axisParameters(int channel, AxisUnits units) {
        return List.of(DeviceParameter.setting(
                "current",
                "The current in the motor",
                new ValueType.Whole(0, Protocol.FULL_CURRENT),
                "%",
                () -> ask(Protocol.current(channel)),
                percent -> act(Protocol.setCurrent(channel, (Long) percent))));
    }

    @Override
    public List<DeviceAction> actions() {
        Action save = new Action("save", "Writes both currents to the non-volatile memory", List.of(), true);
        return List.of(new DeviceAction(save, arguments -> {
            act(Protocol.save());
            return "both currents are saved";
        }));
    }

    private AxisReading read(int channel) {
        Status status = ask(Protocol.status(channel));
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

    /** For what may safely be sent twice. */
    private <T> T ask(Request<T> query) {
        return wire.ask(query.bytes(), query::read);
    }

    /** For what moves or changes something: the guards are asked, and it is never repeated. */
    private void act(Request<Verdict> order) {
        wire.act(order.bytes(), order::read).refusal().ifPresent(refusal -> {
            wire.notActed();
            throw refusal.at(order.text());
        });
    }
}
