package org.cellwright.jobs.internal;

import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.guard.Guard;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.Motion;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.api.reader.CodeReader;
import org.cellwright.api.text.Numbers;
import org.cellwright.cell.Cells;

/** A table with the axes x and y, a marker with two lines, and a scanner. Work succeeds at once unless a test scripts it. */
final class FakeCell {
    record FakeMark(CompletableFuture<Void> started, CompletableFuture<Void> lastDot, CompletableFuture<Void> finished)
            implements Mark {
        static FakeMark running() {
            return new FakeMark(done(), new CompletableFuture<>(), new CompletableFuture<>());
        }

        static FakeMark refused(CellwrightException why) {
            CompletableFuture<Void> failed = CompletableFuture.failedFuture(why);
            return new FakeMark(failed, failed, failed);
        }

        @Override
        public MarkPhase phase() {
            return lastDot.isDone() ? MarkPhase.LAST_DOT : MarkPhase.PAUSED;
        }
    }

    /** What the devices were told to do, in order. */
    final List<String> log = new CopyOnWriteArrayList<>();

    final List<MarkRequest> requests = new CopyOnWriteArrayList<>();
    final Map<String, Supplier<CompletableFuture<Void>>> scripted = new ConcurrentHashMap<>();
    final Queue<Supplier<Mark>> marks = new LinkedBlockingQueue<>();
    final Map<String, DeviceStatus> statuses = new ConcurrentHashMap<>();
    final Set<String> homed = ConcurrentHashMap.newKeySet();
    volatile boolean moving;
    final Queue<CompletableFuture<String>> codes = new LinkedBlockingQueue<>();
    volatile boolean interlocked;
    volatile String deviceOfAxes = "table";
    volatile Caller lastCaller = Caller.ANONYMOUS;

    private final Guard guard;

    FakeCell(Guard guard) {
        this.guard = guard;
    }

    static CompletableFuture<Void> done() {
        return CompletableFuture.completedFuture(null);
    }

    void setStatus(String device, DeviceState state, Reason reason) {
        statuses.put(device, new DeviceStatus(state, Optional.of(reason), "scripted", Instant.EPOCH));
    }

    Equipment equipment() {
        return fake(Equipment.class, (method, args) -> switch (method) {
            case "axes" -> List.of(axis("x", Caller.ANONYMOUS), axis("y", Caller.ANONYMOUS));
            case "heads" -> List.of(head(Caller.ANONYMOUS));
            case "device" -> device(known(args[0], "table", "marker", "scanner"));
            case "reader" -> reader(known(args[0], "scanner"));
            case "axis" -> axis(known(args[0], "x", "y"), Caller.ANONYMOUS);
            case "head" -> {
                known(args[0], "marker");
                yield head(Caller.ANONYMOUS);
            }
            case "portOf" -> {
                known(args[0], "clamp", "part_present");
                yield port(Caller.ANONYMOUS);
            }
            default -> throw new UnsupportedOperationException(method);
        });
    }

    Cells cells() {
        return fake(Cells.class, (method, args) -> refuseIf(interlocked, Reason.INTERLOCK, "the door is open"));
    }

    private CodeReader reader(String name) {
        return fake(CodeReader.class, (method, args) -> method.equals("name") ? name : codes.remove());
    }

    Motion motion(Caller caller) {
        return fake(Motion.class, (method, args) -> switch (method) {
            case "as" -> motion((Caller) args[0]);
            case "move" -> {
                ask(Operation.Kind.MOVE, "table", caller);
                Map<?, ?> moves = (Map<?, ?>) args[0];
                yield act(moves.entrySet().stream()
                        .map(move -> move.getKey() + "=" + Numbers.format(((Move) move.getValue()).value()))
                        .collect(Collectors.joining(" ", "move ", "")));
            }
            default -> throw new UnsupportedOperationException(method);
        });
    }

    private Device device(String name) {
        return fake(Device.class, (method, args) -> switch (method) {
            case "as" -> device(name);
            case "status" ->
                statuses.getOrDefault(name, new DeviceStatus(DeviceState.ONLINE, Optional.empty(), "", Instant.EPOCH));
            case "stop" -> act("stop " + name);
            default -> throw new UnsupportedOperationException(method);
        });
    }

    private MotionAxis axis(String name, Caller caller) {
        Supplier<AxisStatus> status =
                () -> new AxisStatus(OptionalDouble.of(0), homed.contains(name), moving, Set.of(), Instant.EPOCH);
        return fake(MotionAxis.class, (method, args) -> switch (method) {
            case "as" -> axis(name, (Caller) args[0]);
            case "name" -> name;
            case "device" -> deviceOfAxes;
            case "requiresHome" -> true;
            case "capabilities" -> Set.of(AxisCapability.HOME);
            case "status" -> status.get();
            case "refresh" -> CompletableFuture.completedFuture(status.get());
            case "check" -> refuseIf(((Move) args[0]).value() > 100, Reason.OUT_OF_RANGE, name + " ends at 100");
            case "home" -> {
                ask(Operation.Kind.HOME, "table", caller);
                homed.add(name);
                yield act("home " + name).thenApply(done -> status.get());
            }
            default -> throw new UnsupportedOperationException(method);
        });
    }

    private MarkingHead head(Caller caller) {
        return fake(MarkingHead.class, (method, args) -> switch (method) {
            case "as" -> head((Caller) args[0]);
            case "name" -> "marker";
            case "phase" -> Optional.empty();
            case "check" -> refuseIf(args[0].toString().contains("€"), Reason.INVALID_INPUT, "cannot mark €");
            case "mark" -> {
                ask(Operation.Kind.MARK, "marker", caller);
                requests.add((MarkRequest) args[0]);
                log.add("mark");
                Supplier<Mark> next = marks.poll();
                yield next == null ? new FakeMark(done(), done(), done()) : next.get();
            }
            default -> throw new UnsupportedOperationException(method);
        });
    }

    private IoPort port(Caller caller) {
        return fake(IoPort.class, (method, args) -> switch (method) {
            case "as" -> port((Caller) args[0]);
            case "device" -> "marker";
            case "line" ->
                new LineStatus(
                        (String) args[0],
                        args[0].equals("clamp") ? LineStatus.Direction.OUTPUT : LineStatus.Direction.INPUT,
                        1,
                        Optional.empty(),
                        Instant.EPOCH);
            case "await" -> act("await " + args[1]);
            case "write", "pulse" -> {
                ask(Operation.Kind.OUTPUT, "marker", caller);
                yield act(method + " " + args[0]);
            }
            default -> throw new UnsupportedOperationException(method);
        });
    }

    private void ask(Operation.Kind kind, String device, Caller caller) {
        lastCaller = caller;
        guard.check(new Operation(kind, device, device, caller));
    }

    private CompletableFuture<Void> act(String work) {
        log.add(work);
        return scripted.getOrDefault(work, FakeCell::done).get();
    }

    private static boolean refuseIf(boolean wrong, Reason reason, String sentence) {
        if (wrong) {
            throw new CellwrightException(reason, sentence);
        }
        return true;
    }

    private static String known(Object name, String... names) {
        refuseIf(!List.of(names).contains(name), Reason.NOT_FOUND, "nothing is called " + name);
        return (String) name;
    }

    private static <T> T fake(Class<T> type, BiFunction<String, Object[], Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, args) -> answer.apply(method.getName(), args)));
    }
}
