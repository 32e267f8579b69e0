package org.cellwright.support.internal.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.Driver;
import org.cellwright.api.health.Finding;
import org.cellwright.support.internal.host.Saboteur.Way;
import org.cellwright.support.internal.whiteboard.Defect;
import org.cellwright.support.internal.whiteboard.Patience;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Execution(ExecutionMode.CONCURRENT)
class BrokenDriverTest extends HostFixture {
    private static final List<Way> THROWING = List.copyOf(EnumSet.range(Way.THROWS, Way.THROWS_CHECKED));

    BrokenDriverTest() {
        super(Patience.USUAL);
    }

    /** Every method with every way but hanging would take long, so the ways take turns. */
    private static Stream<Arguments> inTurn(String... methods) {
        return IntStream.range(0, methods.length)
                .mapToObj(i -> Arguments.of(methods[i], THROWING.get(i % THROWING.size())));
    }

    private static Stream<Arguments> alsoNull(String... methods) {
        return Stream.concat(inTurn(methods), Stream.of(methods).map(each -> Arguments.of(each, Way.RETURNS_NULL)));
    }

    static Stream<Arguments> describing() {
        return alsoNull("family", "description", "baudRates", "probeRank", "keyDescriptions");
    }

    static Stream<Arguments> creating() {
        return alsoNull("create", "channels", "capabilities", "node", "positions", "outputs");
    }

    static Stream<Arguments> connecting() {
        return Stream.concat(inTurn("connect", "probe", "answersQueries"), alsoNull("read", "readOutputs"));
    }

    static Stream<Arguments> listing() {
        return alsoNull("identity", "parameters", "actions");
    }

    private Saboteur install(String method, Way way) {
        Saboteur saboteur = new Saboteur(method, way);
        host.addDriver(saboteur.driver());
        configure("bad", "a", "echo:1");
        return saboteur;
    }

    @ParameterizedTest
    @MethodSource("describing")
    void aDriverThatCannotDescribeItselfIsListedAndNotUsed(String method, Way way) {
        Saboteur saboteur = install(method, way);

        await("a", DeviceState.MISCONFIGURED, "no driver for the family");
        assertThat(host.equipment().drivers()).extracting(Driver::family).containsExactly("sound");
        assertThat(host.equipment()
                        .driverStatuses()
                        .get(0)
                        .problem()
                        .orElseThrow()
                        .problem())
                .containsAnyOf("sabotage", "UndeclaredThrowable", method + "() returned null");
        assertThat(host.probe().families()).containsExactly("sound");

        host.removeDriver(saboteur.driver());
        assertThat(host.equipment().driverStatuses()).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("creating")
    void aControllerThatCannotBeMadeLeavesItsDeviceListed(String method, Way way) {
        install(method, way);

        Device device = await("a", DeviceState.MISCONFIGURED, "the driver failed with");
        assertThat(device.status().reason()).contains(Reason.INTERNAL);
        assertThat(host.equipment().driver("bad").keys()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("connecting")
    void aControllerThatFailsToConnectIsTriedAgain(String method, Way way) {
        Saboteur saboteur = install(method, way);

        await("a", DeviceState.OFFLINE, "the driver failed with");
        saboteur.relent();
        await("a", DeviceState.ONLINE, "");
    }

    @ParameterizedTest
    @MethodSource("listing")
    void aListingOfAllDevicesSurvives(String method, Way way) {
        install(method, way);
        Device device = await("a", DeviceState.ONLINE, "");

        assertThat(device.identity()).isEmpty();
        assertThat(device.parameters()).hasSize(method.equals("parameters") ? 0 : 1);
        assertThat(device.actions()).hasSize(method.equals("actions") ? 0 : 1);
    }

    @Test
    void workFailsThroughItsFutureAndKeepsNothingOfWhatWasThrown() {
        Saboteur saboteur = install("writeOutputs", Way.LACKS_A_CLASS);
        Device device = await("a", DeviceState.ONLINE, "");

        CellwrightException failure = failure(host.equipment().portOf("a.out1").write(Map.of("a.out1", true)));
        assertThat(failure.describe()).startsWith("INTERNAL").contains("NoClassDefFoundError: sabotage");
        assertThat(failure.getCause()).isInstanceOf(Defect.class).hasNoCause();

        saboteur.strike("parameters");
        assertThat(failure(device.get("gain")).reason()).isEqualTo(Reason.INTERNAL);
    }

    @Test
    void aDeviceWhoseIdlePollThrowsIsNotShownAsOnline() {
        Saboteur saboteur = install("", Way.THROWS);
        Device device = await("a", DeviceState.ONLINE, "");

        saboteur.strike("read");
        await("a", DeviceState.OFFLINE, "sabotage");
        saboteur.relent();
        await("a", DeviceState.ONLINE, "");
        assertThat(device.statistics().reconnections()).isEqualTo(1);
        assertThat(device.statistics().roundTrips()).isPositive();
        assertThat(device.statistics().roundTripTime()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"equals", "hashCode", "toString"})
    void nothingDependsOnADriversObjectMethods(String method) {
        Saboteur saboteur = install(method, Way.THROWS);
        await("a", DeviceState.ONLINE, "");

        host.removeDriver(saboteur.driver());
        await("a", DeviceState.MISCONFIGURED, "no driver");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Upper", "a-b", "cell"})
    void aFamilyThatNoFileCouldNameIsRefused(String family) {
        assertThat(host.addDriver(new EchoBus.EchoDriver(family, false), new Origin(9, "odd", "0.0.0")))
                .isEmpty();
    }

    @Test
    void aStrangerDoesNotTakeAFamilyOverButAHigherVersionDoes() {
        host.addDriver(echo, new Origin(5, "acme", "1.0.0"));
        configure("echo", "a", "echo:1");
        Device first = await("a", DeviceState.ONLINE, "");

        host.addDriver(new EchoBus.EchoDriver("echo", false), new Origin(6, "stranger", "9.0.0"));
        host.addDriver(new EchoBus.EchoDriver("echo", false), new Origin(7, "acme", "0.9.0"));
        configure("echo", "b", "echo:2");
        await("b", DeviceState.ONLINE, "");
        assertThat(first.run("echo", Map.of("code", 1)).join()).isEqualTo("got 1");
        assertThat(problems())
                .containsExactly(
                        "",
                        "the family echo belongs to acme 1.0.0, which was installed first",
                        "version 1.0.0 drives the family echo in its place");

        host.addDriver(new EchoBus.EchoDriver("echo", false), new Origin(8, "acme", "1.1.0"));
        until(() -> !host.equipment().device("a").equals(first));
        await("a", DeviceState.ONLINE, "");
        assertThat(problems()).endsWith("");
    }

    private List<String> problems() {
        return host.equipment().driverStatuses().stream()
                .filter(status -> status.family().equals("echo"))
                .map(status -> status.problem().map(Finding::problem).orElse(""))
                .toList();
    }
}
