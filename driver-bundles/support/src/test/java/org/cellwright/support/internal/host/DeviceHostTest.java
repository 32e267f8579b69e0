package org.cellwright.support.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.ServiceProperties;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.support.internal.whiteboard.Whiteboard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Execution(ExecutionMode.CONCURRENT)
class DeviceHostTest {
    private final Set<String> registered = ConcurrentHashMap.newKeySet();
    private final Whiteboard whiteboard = new Whiteboard(Clock.systemUTC());
    private final EchoBus transport = new EchoBus();
    private final DeviceDriver driver = new EchoBus.EchoDriver("echo", false);
    private final DeviceHost host = new DeviceHost(whiteboard, new Registry() {
        @Override
        public <S> Subscription register(Class<S> type, S service, Map<String, String> properties) {
            String entry = type.getSimpleName() + " " + properties.getOrDefault(ServiceProperties.NAME, "");
            registered.add(entry);
            return () -> registered.remove(entry);
        }
    });

    @BeforeEach
    void install() {
        host.addTransport(transport);
        host.addDriver(driver);
    }

    @AfterEach
    void closingLeavesNoServiceLinkOrThread() {
        host.close();
        whiteboard.close();
        assertThat(registered).isEmpty();
        assertThat(transport.open).hasValue(0);
        until(() -> transport.writers.stream().noneMatch(Thread::isAlive));
    }

    private static void until(BooleanSupplier condition) {
        Awaitility.await().pollInterval(2, TimeUnit.MILLISECONDS).until(condition::getAsBoolean);
    }

    private void configure(String family, String name, String settings) {
        Map<String, String> properties = Pattern.compile(";")
                .splitAsStream(settings)
                .filter(line -> !line.isEmpty())
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        host.configure(family + name, new DeviceConfiguration(family, name, properties));
    }

    private Device awaitState(String name, DeviceState state) {
        until(() -> host.equipment().devices().stream()
                .anyMatch(
                        device -> device.name().equals(name) && device.status().state() == state));
        return host.equipment().device(name);
    }

    @Test
    void registersADevicesServicesUnderTheirNames() {
        configure("echo", "a", "port=echo:1;AXIS.1.Name= tür ;axis.1.stepsperunit=2,5;axis.1.max=10");
        awaitState("a", DeviceState.ONLINE);

        until(() -> registered.containsAll(Set.of("Device a", "MotionAxis tür", "MotionAxis a.2", "IoPort a")));
        assertThat(host.equipment().axis("TÜR").travel()).isEqualTo(new Range(-400_000, 10));
        assertThat(host.equipment().axis("tür").unit()).isEqualTo("mm");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "port=echo:1;axis.1.unit=mm;axis.1.stepsPerUnt=5|axis.1.stepsPerUnt: unknown key; did you mean stepsPerUnit?",
                "port=echo:1;axis.3.name=z|axis.3.name: unknown key; the keys are port, baud, rtsCts, replyTimeout, broken, axis.<1..2>.name",
                "''|port: is required",
                "port=eco:1|port: no installed transport takes \"eco:1\"; the installed ones take echo:<line>",
                "port=echo:1;baud=9601|baud: \"9601\" is not one of 9600",
                "port=echo:1;axis.1.stepsPerUnit=5,000|axis.1.stepsPerUnit: \"5,000\" is ambiguous",
                "port=echo:1;axis.1.stepsPerUnit=0|axis.1.stepsPerUnit: 0 is outside",
                "port=echo:1;axis.1.unit=mm|axis.1.stepsPerUnit: is required with the unit mm",
                "port=echo:1;axis.1.min=5;axis.1.max=1|axis.1.max: 1 step is below min, 5 step",
                "port=echo:1;axis.1.speed=1e6|axis.1.speed: 1000000 is outside 1 to 100000",
                "port=echo:1;axis.1.invert=maybe|axis.1.invert: \"maybe\" is neither on nor off",
                "port=echo:1;axis.1.name=x;output.1.name=X|output.1.name: the name X is already used by axis.1.name",
                "port=echo:1;cellwright.problem=line 2 has no =|line 2 has no ="
            })
    void aWrongFileIsListedWithItsKeyAndWhatIsAllowed(String settings, String message) {
        configure("echo", "a", settings);

        assertThat(awaitState("a", DeviceState.MISCONFIGURED).status().message())
                .startsWith("cellwright.echo-a.cfg: " + message);
        assertThat(transport.opened).hasValue(0);
        assertThatThrownBy(() -> host.equipment().axis("x")).hasMessageContaining("cellwright.echo-a.cfg");
    }

    @Test
    void aFileWaitsForItsDriverAndItsTransport() {
        configure("late", "a", "port=echo:1");
        assertThat(awaitState("a", DeviceState.MISCONFIGURED).status().message())
                .contains("no driver for the family \"late\"");

        DeviceDriver late = new EchoBus.EchoDriver("late", false);
        host.addDriver(late);
        awaitState("a", DeviceState.ONLINE);

        host.removeTransport(transport);
        assertThat(transport.open).hasValue(0);
        host.addTransport(transport);
        awaitState("a", DeviceState.ONLINE);

        host.removeDriver(late);
        assertThat(transport.open).hasValue(0);
        assertThat(host.equipment().device("a").status().state()).isEqualTo(DeviceState.MISCONFIGURED);
    }

    @Test
    void aNameOrPortStaysWithItsFirstUserUntilThatLeaves() {
        configure("echo", "b", "port=echo:1;axis.1.name=x");
        configure("echo", "a", "port=echo:2;axis.1.name=X");
        configure("echo", "c", "port=echo:1");
        assertThat(awaitState("a", DeviceState.MISCONFIGURED).status().message())
                .contains("used by cellwright.echo-b.cfg");
        assertThat(awaitState("c", DeviceState.MISCONFIGURED).status().message())
                .contains("port: echo:1 is already used");
        assertThatThrownBy(() -> host.equipment().driver("echo").check("B", Map.of("port", "echo:3")))
                .hasMessageContaining("the device name B is already used");

        configure("echo", "b", "port=echo:1;axis.1.name=x;axis.1.max=7");
        until(() -> host.equipment().axis("x").travel().max() == 7);

        host.unconfigure("echob");
        awaitState("a", DeviceState.ONLINE);
        awaitState("c", DeviceState.ONLINE);
    }

    @Test
    void nodesOnOneBusShareOneLinkAndOneThread() {
        host.addDriver(new EchoBus.EchoDriver("node", true));
        configure("node", "a", "port=echo:1;address=1");
        configure("node", "b", "port=echo:1;address=2");
        configure("node", "c", "port=echo:1;address=2");
        assertThat(awaitState("c", DeviceState.MISCONFIGURED).status().message())
                .contains("address: 2 on this port");
        host.unconfigure("nodec");
        Device a = awaitState("a", DeviceState.ONLINE);
        Device b = awaitState("b", DeviceState.ONLINE);

        List<CompletableFuture<String>> echoes = IntStream.range(0, 100)
                .parallel()
                .mapToObj(code -> (code % 2 == 0 ? a : b).run("echo", Map.of("code", code)))
                .toList();

        IntStream.range(0, 100)
                .forEach(code -> assertThat(echoes.get(code).join()).isEqualTo("got " + code));
        assertThat(transport.opened).hasValue(1);
        assertThat(transport.writers).hasSize(1);
        host.unconfigure("nodea");
        until(() -> host.equipment().devices().size() == 1);
        assertThat(b.run("echo", Map.of("code", "7")).join()).isEqualTo("got 7");
    }

    @Test
    void aThrowingDriverHarmsOnlyItsOwnDevice() {
        configure("echo", "a", "port=echo:1;broken=on");
        configure("echo", "b", "port=echo:2");

        assertThat(awaitState("a", DeviceState.OFFLINE).status().reason()).contains(Reason.INTERNAL);
        awaitState("b", DeviceState.ONLINE);
    }

    @Test
    void parametersAndActionsAreCheckedGuardedAndTraced() {
        configure("echo", "a", "port=echo:1");
        Device device = awaitState("a", DeviceState.ONLINE);

        device.set("Gain", "7").join();
        assertThat(device.get("gain").join()).isEqualTo(7L);
        assertThatThrownBy(() -> device.set("gain", 10).join()).hasMessageContaining("gain: 10 is outside 1 to 9");
        assertThatThrownBy(() -> device.get("gian").join()).hasMessageContaining("did you mean gain?");
        assertThatThrownBy(() -> device.run("echo", Map.of()).join()).hasMessageContaining("echo needs code=");

        device.run("echo", Map.of("code", 65)).join();
        assertThat(device.trace())
                .extracting(entry -> entry.direction() + " " + entry.hex())
                .containsSequence("SENT 41", "RECEIVED 41");

        whiteboard.addGuard(operation -> {
            throw new CellwrightException(Reason.INTERLOCK, operation.kind() + " " + operation.subject());
        });
        assertThatThrownBy(() -> device.set("gain", 1).join()).hasMessageContaining("CONFIGURE gain");
        assertThatThrownBy(() -> device.run("echo", Map.of("code", 1)).join()).hasMessageContaining("ACTION echo");
        assertThat(device.get("gain").join()).isEqualTo(7L);
    }
}
