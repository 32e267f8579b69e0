package org.cellwright.shell.internal;

import java.util.List;
import java.util.stream.Stream;
import org.cellwright.access.LocalAccounts;
import org.cellwright.access.Role;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.Driver;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.transport.Port;
import org.cellwright.api.transport.Transport;
import org.cellwright.shell.internal.axis.AxisArc;
import org.cellwright.shell.internal.cell.CellTable;
import org.cellwright.shell.internal.counter.CounterTable;
import org.cellwright.shell.internal.job.JobRun;
import org.cellwright.shell.internal.job.KnownJobs;

/** What may be typed next, for each command. A name that ends in = awaits its value. */
record Names(Services services) {
    /** {@code before} are the arguments in front of the word, without options. */
    List<String> next(String command, List<String> before, String word) {
        int at = before.size();
        Stream<String> names = switch (command) {
            case "device:info", "device:remove", "device:trace", "device:send", "device:backup", "device:restore" ->
                at == 0 ? devices() : Stream.of();
            case "device:add" -> at == 0 ? families() : at == 1 ? Stream.of() : assign(keys(before.get(0)));
            case "device:get" -> at == 0 ? devices() : parameters(before).map(Parameter::name);
            case "device:set" ->
                at == 0
                        ? devices()
                        : assign(parameters(before).filter(Parameter::writable).map(Parameter::name));
            case "device:do" -> at == 0 ? devices() : actionWords(before);
            case "device:probe" -> at == 0 ? ports() : Stream.of("baud=");
            case "axis:home", "axis:stop", "axis:watch" -> axes();
            case "axis:move", "axis:jog", "axis:set-position" -> assign(axes());
            case "axis:line" -> assign(pathAxes());
            case "axis:arc" -> assign(Stream.concat(pathAxes(), pathAxes().map(axis -> AxisArc.CENTRE + axis)));
            case "io:set" -> levels(lines(LineStatus.Direction.OUTPUT), word);
            case "io:wait" -> levels(lines(LineStatus.Direction.INPUT), word);
            case "io:pulse" -> assign(lines(LineStatus.Direction.OUTPUT));
            case "mark:run",
                    "mark:text",
                    "mark:resume",
                    "mark:reset",
                    "mark:home",
                    "mark:files",
                    "mark:upload",
                    "mark:download",
                    "mark:delete" -> at == 0 ? equipment().heads().stream().map(MarkingHead::name) : Stream.of();
            case "cell:stop" -> new CellTable(services).names().stream();
            case "cell:status", "cell:reset" -> at == 0 ? new CellTable(services).names().stream() : Stream.of();
            case "job:run", "job:check", "job:preview" -> at == 0 ? JobRun.recipes(services).stream() : Stream.of();
            case "job:pause" -> at == 0 ? new KnownJobs(services).running().stream() : Stream.of();
            case "job:resume" -> at == 0 ? new KnownJobs(services).resumable().stream() : Stream.of();
            case "job:abort" -> at == 0 ? new KnownJobs(services).unfinished().stream() : Stream.of();
            case "journal:resolve" -> at == 1 ? Stream.of("marked", "scrapped", "unmarked") : Stream.of();
            case "counter:list" -> at == 0 ? new CounterTable(services).names().stream() : Stream.of();
            case "counter:set" -> at == 0 ? assign(new CounterTable(services).names().stream()) : Stream.of();
            case "account:add" -> at == 1 ? roles() : Stream.of();
            case "account:role" -> at == 0 ? accounts() : at == 1 ? roles() : Stream.of();
            case "account:password", "account:remove" -> at == 0 ? accounts() : Stream.of();
            default -> Stream.of();
        };
        return names.filter(name -> name.regionMatches(true, 0, word, 0, word.length()))
                .toList();
    }

    private Equipment equipment() {
        return services.get(Equipment.class);
    }

    private Stream<String> devices() {
        return new Devices(services).all().stream().map(Device::name);
    }

    private Stream<String> accounts() {
        return services.get(LocalAccounts.class).list().stream().map(LocalAccounts.Entry::name);
    }

    private static Stream<String> roles() {
        return Stream.of(Role.values()).map(Role::word);
    }

    private Stream<String> families() {
        return equipment().drivers().stream().map(Driver::family);
    }

    private Stream<String> keys(String family) {
        return equipment().driver(family).keys().stream().map(key -> key.replace("<n>", "1"));
    }

    private Stream<String> axes() {
        return equipment().axes().stream().map(MotionAxis::name);
    }

    private Stream<String> pathAxes() {
        return equipment().axes().stream()
                .filter(axis -> axis.capabilities().contains(AxisCapability.PATH))
                .map(MotionAxis::name);
    }

    private Stream<String> ports() {
        return services.all(Transport.class).stream()
                .flatMap(transport -> transport.ports().stream())
                .map(Port::address);
    }

    private Stream<Parameter> parameters(List<String> before) {
        return new Devices(services).named(before.get(0)).parameters().stream();
    }

    private Stream<String> actionWords(List<String> before) {
        Stream<Action> actions = new Devices(services).named(before.get(0)).actions().stream();
        return before.size() == 1
                ? actions.map(Action::name)
                : assign(actions.filter(action -> action.name().equalsIgnoreCase(before.get(1)))
                        .flatMap(action -> action.arguments().stream())
                        .map(Action.Argument::name));
    }

    private Stream<String> lines(LineStatus.Direction direction) {
        return equipment().ioPorts().stream()
                .flatMap(port -> port.lines().stream())
                .filter(line -> line.direction() == direction)
                .map(LineStatus::name);
    }

    private static Stream<String> levels(Stream<String> lines, String word) {
        return word.contains("=") ? lines.flatMap(line -> Stream.of(line + "=on", line + "=off")) : assign(lines);
    }

    private static Stream<String> assign(Stream<String> names) {
        return names.map(name -> name + "=");
    }
}
