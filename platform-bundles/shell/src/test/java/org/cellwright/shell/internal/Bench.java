package org.cellwright.shell.internal;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.apache.karaf.shell.impl.action.command.DefaultActionPreparator;
import org.apache.karaf.shell.support.CommandException;
import org.cellwright.access.Identity;
import org.cellwright.access.Role;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.Driver;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.motion.MotionAxis;

/** Runs commands through Karaf's own argument handling, against scripted services. */
final class Bench implements Services, Screen {
    static final Instant NOW = Instant.parse("2026-01-02T03:04:05Z");

    /** What was asked of the fakes on behalf of the user, such as {@code x.home[]}. */
    final List<String> calls = new ArrayList<>();

    final List<String> out = new ArrayList<>();
    final List<Object> services = new ArrayList<>();
    final List<MotionAxis> axes = new ArrayList<>();
    final List<Device> devices = new ArrayList<>();
    final List<IoPort> ports = new ArrayList<>();
    final List<MarkingHead> heads = new ArrayList<>();
    final List<Driver> drivers = new ArrayList<>();
    /** One entry is used up by each wait that would block; true is Ctrl-C. */
    final Deque<BooleanSupplier> waits = new ArrayDeque<>();

    /** Ctrl-C, pressed while the command was not waiting. */
    final AtomicBoolean pressedMeanwhile = new AtomicBoolean();

    /** What the user will type at prompts; without any there is no terminal. */
    final Deque<String> typed = new ArrayDeque<>();

    /** An answer that depends on the moment or the arguments. */
    interface Answer {
        Object to(List<Object> arguments);
    }

    /** Likewise, for a method that returns a future. */
    interface Promise extends Answer {
        @Override
        CompletableFuture<?> to(List<Object> arguments);
    }

    Optional<Role> role = Optional.of(Role.ADMIN);

    Bench() {
        services.add(fake(
                Equipment.class,
                "equipment",
                Map.of(
                        "axes",
                        axes,
                        "devices",
                        devices,
                        "ioPorts",
                        ports,
                        "heads",
                        heads,
                        "drivers",
                        drivers,
                        "axis",
                        finder(axes, (axis, name) -> axis.name().equalsIgnoreCase(name)),
                        "device",
                        finder(devices, (device, name) -> device.name().equalsIgnoreCase(name)),
                        "head",
                        finder(heads, (head, name) -> head.name().equalsIgnoreCase(name)),
                        "driver",
                        finder(drivers, (driver, name) -> driver.family().equalsIgnoreCase(name)),
                        "portOf",
                        finder(
                                ports,
                                (port, name) -> port.lines().stream()
                                        .anyMatch(line -> line.name().equals(name))))));
    }

    /** A method without an answer is taken for work that succeeds at once. */
    <T> T fake(Class<T> type, String name, Map<String, Object> answers) {
        return fake(type, name, answers, false);
    }

    private <T> T fake(Class<T> type, String name, Map<String, Object> answers, boolean asUser) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> {
            List<Object> arguments = args == null ? List.of() : List.of(args);
            String called = method.getName();
            if (method.getReturnType() == CompletableFuture.class || called.equals("mark")) {
                calls.add((asUser ? "" : "anonymous ") + name + "." + called + arguments);
            }
            return switch (called) {
                case "name", "toString" -> name;
                case "hashCode" -> name.hashCode();
                case "equals" -> name.equals(String.valueOf(args[0]));
                case "as" -> fake(type, name, answers, args[0].toString().equals("olga"));
                default ->
                    answers.get(called) instanceof Answer answer
                            ? answer.to(arguments)
                            : answers.getOrDefault(called, CompletableFuture.completedFuture(null));
            };
        }));
    }

    private static <T> Answer finder(List<T> all, BiPredicate<T, String> named) {
        return arguments -> all.stream()
                .filter(each -> named.test(each, (String) arguments.get(0)))
                .findFirst()
                .orElseThrow(() -> new CellwrightException(Reason.NOT_FOUND, "no " + arguments.get(0)));
    }

    static <T> CompletableFuture<T> failed(Reason reason, String sentence) {
        return CompletableFuture.failedFuture(new CellwrightException(reason, sentence));
    }

    void onWait(Runnable event) {
        waits.add(() -> {
            event.run();
            return false;
        });
    }

    void ctrlC() {
        waits.add(() -> true);
    }

    /** Returns the failure as Karaf prints it, "interrupted", or "ok". */
    String run(CellCommand command, Object... words) throws Exception {
        new DefaultActionPreparator().prepare(command, null, List.of(words));
        try {
            command.perform(() -> {}, this, this, new Identity("olga", role, "test"));
            return "ok";
        } catch (CommandException e) {
            return e.getNiceHelp();
        } catch (InterruptedException e) {
            return "interrupted";
        }
    }

    String printed() {
        return String.join("", out);
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        return services.stream().filter(type::isInstance).map(type::cast).toList();
    }

    @Override
    public void println(String line) {
        out.add(line);
    }

    @Override
    public void progress(String text) {}

    @Override
    public Optional<String> prompt(String question, boolean secret) {
        return Optional.ofNullable(typed.poll());
    }

    @Override
    public boolean waitFor(CompletableFuture<?> future, Duration most) {
        return pressedMeanwhile.getAndSet(false)
                || (!future.isDone() && waits.remove().getAsBoolean());
    }
}
