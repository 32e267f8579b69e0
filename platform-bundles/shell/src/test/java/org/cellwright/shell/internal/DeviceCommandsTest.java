package org.cellwright.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.device.Driver;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.transport.Port;
import org.cellwright.api.transport.Transport;
import org.cellwright.config.DeviceFiles;
import org.cellwright.shell.internal.device.DeviceAdd;
import org.cellwright.shell.internal.device.DeviceDo;
import org.cellwright.shell.internal.device.DeviceDrivers;
import org.cellwright.shell.internal.device.DeviceGet;
import org.cellwright.shell.internal.device.DeviceInfo;
import org.cellwright.shell.internal.device.DeviceList;
import org.cellwright.shell.internal.device.DevicePorts;
import org.cellwright.shell.internal.device.DeviceRemove;
import org.cellwright.shell.internal.device.DeviceSet;
import org.cellwright.shell.internal.device.DeviceTrace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceCommandsTest {
    private static final TraceEntry ASKED = entry(TraceEntry.Direction.SENT, " ?ST <CR>\r");
    private static final TraceEntry ANSWERED = entry(TraceEntry.Direction.RECEIVED, "\f\u00FF\u001B");
    private static final List<String> TRACE =
            List.of("2026-01-02T03:04:05.000Z > <SP>?ST <x3C>CR><CR>", "2026-01-02T03:04:05.000Z < <FF><xFF><ESC>");

    private final Bench bench = new Bench();
    private final Map<String, Object> table = new HashMap<>(Map.of(
            "family", "sms60",
            "port", "COM3",
            "status", status(DeviceState.FAULT, "T\u00FCr\u001B[2J\177"),
            "identity", Map.of("firmware", "1.0"),
            "parameters",
                    List.of(
                            new Parameter("ramp", "", new ValueType.Whole(1, 99), "", Parameter.Access.SETTING),
                            new Parameter("version", "", new ValueType.Text(9), "", Parameter.Access.READ_ONLY)),
            "actions",
                    List.of(new Action(
                            "reset", "", List.of(new Action.Argument("hard", "", new ValueType.Flag(), false)), true)),
            "get", CompletableFuture.completedFuture(7L),
            "run", CompletableFuture.completedFuture("done"),
            "trace", List.of(ASKED, ANSWERED)));

    DeviceCommandsTest() {
        bench.devices.add(bench.fake(Device.class, "table", table));
        bench.drivers.add(bench.fake(
                Driver.class,
                "driver",
                Map.of("family", "sms60", "description", "OWIS", "keys", List.of("port", "baud"))));
        bench.services.add(bench.fake(
                DeviceFiles.class,
                "files",
                Map.of(
                        "add",
                                (Bench.Answer) arguments ->
                                        Path.of(arguments.get(0) + "-" + arguments.get(1) + arguments.get(2)),
                        "remove", (Bench.Answer) arguments -> Path.of(arguments.get(0) + "-" + arguments.get(1)))));
    }

    private static TraceEntry entry(TraceEntry.Direction direction, String text) {
        return TraceEntry.of(Bench.NOW, direction, text.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static DeviceStatus status(DeviceState state, String message) {
        return new DeviceStatus(state, Optional.empty(), message, Bench.NOW);
    }

    @Test
    void aTableSpellsOutControlCharacters() throws Exception {
        bench.run(new DeviceList());
        assertThat(bench.out).last().isEqualTo("table | sms60  | COM3 | FAULT | T\u00FCr<U+001B>[2J<U+007F>");
    }

    @Test
    void jsonKeepsThemAndIsPlainAscii() throws Exception {
        bench.run(new DeviceList(), "--json");
        assertThat(bench.printed())
                .isEqualTo("[{\"name\":\"table\",\"family\":\"sms60\",\"port\":\"COM3\",\"state\":\"FAULT\","
                        + "\"message\":\"T\\u00FCr\\u001B[2J\\u007F\",\"reason\":null}]");
    }

    @Test
    void anEmptyListingIsAnEmptyArray() throws Exception {
        bench.run(new DevicePorts(), "--json");
        assertThat(bench.out).containsExactly("[]");
    }

    @Test
    void infoAndDriversShowWhatCanBeAskedFor() throws Exception {
        bench.run(new DeviceInfo(), "table");
        bench.run(new DeviceDrivers(), "sms60");
        assertThat(bench.out)
                .contains("identity    firmware=1.0", "parameters  ramp, version")
                .endsWith("port", "baud");
    }

    @Test
    void portsNamesTheDeviceOfEach() throws Exception {
        bench.services.add(bench.fake(
                Transport.class, "serial", Map.of("ports", List.of(new Port("com3", "a"), new Port("COM4", "b")))));
        bench.run(new DevicePorts());
        assertThat(bench.out).endsWith("com3 | a           | table", "COM4 | b           |");
    }

    @Test
    void addPrintsTheFileAndTheStateAfterConnecting() throws Exception {
        table.put("status", status(DeviceState.CONNECTING, ""));
        bench.onWait(() -> table.put("status", status(DeviceState.OFFLINE, "no such port")));
        bench.run(new DeviceAdd(), "sms60", "table", "port=COM3");
        assertThat(bench.out).containsExactly("Wrote sms60-table{port=COM3}", "table is OFFLINE: no such port");
    }

    @Test
    void addDoesNotWaitForEver() throws Exception {
        IntStream.range(0, 100).forEach(i -> bench.onWait(() -> {}));
        assertThat(bench.run(new DeviceAdd(), "sms60", "other", "port=COM4")).isEqualTo("ok");
        assertThat(bench.out).endsWith("other is not listed yet; see device:list");
    }

    @Test
    void removeWaitsUntilTheDeviceHasLeft() throws Exception {
        bench.onWait(bench.devices::clear);
        bench.run(new DeviceRemove(), "table");
        assertThat(bench.devices).isEmpty();
        assertThat(bench.out).containsExactly("Kept its file as sms60-table");
    }

    @Test
    void removeDoesNotGuessBetweenTwoDevicesOfOneName() throws Exception {
        bench.devices.add(bench.fake(Device.class, "table", Map.of("family", "e10")));
        assertThat(bench.run(new DeviceRemove(), "table")).contains("--family with one of sms60, e10");
    }

    @Test
    void setSendsNothingUnlessEveryValueIsRight() throws Exception {
        assertThat(bench.run(new DeviceSet(), "table", "ramp=5", "version=1")).contains("can only be read");
        assertThat(bench.run(new DeviceSet(), "table", "ramp=100")).startsWith("OUT_OF_RANGE: ramp: ");
        assertThat(bench.run(new DeviceSet(), "table", "rmap=5")).endsWith("did you mean ramp?");
        bench.run(new DeviceSet(), "table", "RAMP=05");
        assertThat(bench.calls).containsExactly("table.set[ramp, 5, false]");
    }

    @Test
    void getAndDoPrintTheBareAnswer() throws Exception {
        bench.run(new DeviceGet(), "table", "ramp");
        bench.run(new DeviceDo(), "table", "reset", "hard=on");
        assertThat(bench.calls).containsExactly("table.get[ramp]", "table.run[reset, {hard=on}]");
        assertThat(bench.out).containsExactly("7", "done");
    }

    @Test
    void aSavedTraceTellsEveryByteAndOverwritesNothing(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("t");
        bench.run(new DeviceTrace(), "table", "--save", file.toString());
        assertThat(bench.run(new DeviceTrace(), "table", "--hex", "--save", file.toString()))
                .startsWith("DUPLICATE");
        assertThat(Files.readAllLines(file)).isEqualTo(TRACE);
    }

    @Test
    @SuppressWarnings("unchecked")
    void followingPrintsEachEntryOnceAndEndsItsSubscription() throws Exception {
        AtomicBoolean closed = new AtomicBoolean();
        table.put("trace", List.of(ASKED));
        table.put("followTrace", (Bench.Answer) arguments -> {
            List.of(ASKED, ANSWERED).forEach((Consumer<TraceEntry>) arguments.get(0));
            return (Subscription) () -> closed.set(true);
        });
        bench.ctrlC();
        bench.run(new DeviceTrace(), "table", "--follow");
        assertThat(bench.out).isEqualTo(TRACE);
        assertThat(closed).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "device:add,'',sms60",
        "device:add,sms60 t,port= baud=",
        "device:get,'',table",
        "device:get,table,ramp version",
        "device:set,table,ramp=",
        "device:do,table,reset",
        "device:do,table reset,hard=",
        "device:set,nothing,''"
    })
    void completionFollowsTheEarlierWords(String command, String before, String offered) {
        List<String> words = before.isEmpty() ? List.of() : List.of(before.split(" ", -1));
        assertThat(String.join(" ", NameCompleter.complete(bench, command, words, "")))
                .isEqualTo(offered);
    }
}
