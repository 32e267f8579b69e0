package org.cellwright.driver.laseraxis.internal;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.AxisUnits;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.Look;
import org.cellwright.driver.Target;
import org.cellwright.driver.Wire;

/** The conversation with a motor box. It cannot be asked or stopped, so all that is known is what it has reported. */
final class LaserAxisController implements AxisController {

    private final LaserAxisSettings settings;
    private final Wire wire;
    private final Axes axes;
    private final LaserAxisParameters parameters;
    private FrameReader frames = new FrameReader();

    LaserAxisController(LaserAxisSettings settings, Wire wire) {
        this.settings = settings;
        this.wire = wire;
        this.axes = new Axes(settings.homeEnd());
        this.parameters = new LaserAxisParameters(axes);
    }

    @Override
    public void connect() {
        frames = new FrameReader();
        axes.forget();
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
        frames.read(in).ifPresent(axes::hear);
        return true;
    }

    @Override
    public List<DeviceParameter> parameters() {
        return parameters.ofController();
    }

    @Override
    public List<DeviceParameter> axisParameters(int channel, AxisUnits units) {
        return parameters.ofAxis(channel);
    }

    @Override
    public int channels() {
        return Command.AXES;
    }

    @Override
    public int activeChannels() {
        return settings.axes();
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
        return channels.stream().collect(Collectors.toMap(channel -> channel, axes::reading));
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
        targets.forEach(target -> axes.get(target.channel()).sentTo(target));
    }

    @Override
    public double home(int channel) {
        act(Command.home(channel));
        axes.get(channel).sentHome();
        return 0;
    }

    private void act(String commands) {
        wire.act(commands.getBytes(StandardCharsets.US_ASCII));
    }
}
