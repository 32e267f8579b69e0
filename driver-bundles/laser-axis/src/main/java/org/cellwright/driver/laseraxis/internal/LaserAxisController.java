package org.cellwright.driver.laseraxis.internal;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.AxisUnits;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.Look;
import org.cellwright.driver.Target;
import org.cellwright.driver.Wire;
import org.cellwright.driver.laseraxis.internal.StatusFrame.Status;

/** The conversation with a motor box. It cannot be asked or stopped, so all that is known is what it has reported. */
final class LaserAxisController implements AxisController {

    private static final ValueType TEXT = new ValueType.Text(100);

    private enum Door {
        UNKNOWN,
        OPEN,
        CLOSED
    }

    private final Wire wire;
    private final int count;
    private final HomeEnd homeEnd;
    private FrameReader frames = new FrameReader();
    private List<Slide> axes;
    private Door door = Door.UNKNOWN;

    LaserAxisController(Wire wire, int count, HomeEnd homeEnd) {
        this.wire = wire;
        this.count = count;
        this.homeEnd = homeEnd;
        this.axes = unknownAxes();
    }

    @Override
    public void connect() {
        frames = new FrameReader();
        axes = unknownAxes();
        door = Door.UNKNOWN;
    }

    @Override
    public void probe() {
        // The protocol has no query.
    }

    @Override
    public boolean answersQueries() {
        return false;
    }

    @Override
    public boolean unasked(Incoming in) {
        frames.read(in).ifPresent(this::hear);
        return true;
    }

    @Override
    public List<DeviceParameter> parameters() {
        return List.of(DeviceParameter.readOnly(
                "door",
                "What the box last said of the door, which holds every move while it is open",
                new ValueType.Choice(List.of("unknown", "open", "closed")),
                "",
                () -> door.name().toLowerCase(Locale.ROOT)));
    }

    @Override
    public List<DeviceParameter> axisParameters(int channel, AxisUnits units) {
        return List.of(DeviceParameter.readOnly(
                "lastReport",
                "What the box last said of this axis, in its own counts",
                TEXT,
                "",
                () -> axis(channel).lastReport()));
    }

    @Override
    public int channels() {
        return Command.AXES;
    }

    @Override
    public int activeChannels() {
        return count;
    }

    @Override
    public Range positions() {
        return Command.POSITIONS;
    }

    @Override
    public Optional<Range> speeds() {
        return Optional.empty();
    }

    @Override
    public Set<AxisCapability> capabilities() {
        return EnumSet.of(AxisCapability.HOME, AxisCapability.RETARGET);
    }

    @Override
    public boolean reportsByItself() {
        return true;
    }

    @Override
    public Map<Integer, AxisReading> read(Set<Integer> channels, Look look) {
        return channels.stream()
                .collect(Collectors.toMap(
                        channel -> channel, channel -> axis(channel).reading(door == Door.OPEN)));
    }

    @Override
    public boolean canJoin(List<Target> targets) {
        return true;
    }

    @Override
    public void move(List<Target> targets) {
        if (targets.stream().anyMatch(Target::relative)) {
            throw new CellwrightException(
                    Reason.NOT_HOMED, "the box takes only targets, and the position is unknown; home the axis first");
        }
        act(targets.stream()
                .sorted(Comparator.comparingInt(Target::channel))
                .map(target -> Command.moveTo(target.channel(), target.steps()))
                .collect(Collectors.joining()));
        targets.forEach(target -> axis(target.channel()).sentTo(target));
    }

    @Override
    public double home(int channel) {
        act(Command.home(channel));
        axis(channel).sentHome();
        return 0;
    }

    private void hear(StatusFrame frame) {
        boolean travelled = axis(frame.axis()).hear(frame);
        if (frame.status() == Status.DOOR_OPEN || frame.status() == Status.DOOR_CLOSED) {
            door = frame.status() == Status.DOOR_OPEN ? Door.OPEN : Door.CLOSED;
        } else if (travelled && door == Door.OPEN) {
            // The report of its closing must have been lost, and no move would ever time out again.
            door = Door.UNKNOWN;
        }
    }

    private void act(String commands) {
        wire.act(commands.getBytes(StandardCharsets.US_ASCII));
    }

    private Slide axis(int channel) {
        return axes.get(channel - 1);
    }

    private List<Slide> unknownAxes() {
        return Stream.generate(() -> new Slide(homeEnd)).limit(Command.AXES).toList();
    }
}
