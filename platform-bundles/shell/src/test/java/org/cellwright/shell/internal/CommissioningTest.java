package org.cellwright.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Backup;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.Parameter.Access;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.equipment.PortProbe;
import org.cellwright.config.internal.LiteralFormat;
import org.cellwright.shell.internal.device.DeviceBackup;
import org.cellwright.shell.internal.device.DeviceGet;
import org.cellwright.shell.internal.device.DeviceList;
import org.cellwright.shell.internal.device.DeviceProbe;
import org.cellwright.shell.internal.device.DeviceRestore;
import org.cellwright.shell.internal.device.DeviceSend;
import org.cellwright.shell.internal.device.DeviceSet;
import org.cellwright.shell.internal.device.DeviceTrace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommissioningTest {
    private final Bench bench = new Bench();
    private final List<byte[]> sent = new ArrayList<>();
    private final Map<String, Object> table = new HashMap<>(Map.of(
            "family", "sms60",
            "identity", Map.of("firmware", "1.0"),
            "parameters",
                    List.of(
                            new Parameter("ramp", "The ramp", new ValueType.Whole(1, 99), "ms", Access.SETTING),
                            new Parameter("baud", "", new ValueType.Whole(1, 9600), "", Access.FORCED)),
            "send",
                    (Bench.Promise) arguments -> {
                        sent.add((byte[]) arguments.get(0));
                        return CompletableFuture.completedFuture(arguments.get(0));
                    },
            "backup",
                    CompletableFuture.completedFuture(
                            new Backup("sms60", new TreeMap<>(Map.of("ramp", "5", "text", "${x} #1")))),
            "restore", CompletableFuture.completedFuture(List.of("ramp"))));

    @TempDir
    Path folder;

    CommissioningTest() {
        bench.devices.add(bench.fake(Device.class, "table", table));
        bench.services.add(new LiteralFormat());
        bench.services.add(bench.fake(
                PortProbe.class, "probe", Map.of("families", List.of("sms60", "mt2", "e10"), "probe", (Bench.Promise)
                        arguments -> CompletableFuture.completedFuture(
                                arguments.get(1).equals(List.of("mt2"))
                                        ? Optional.of(new PortProbe.Found("mt2", Map.of("serial", "7")))
                                        : Optional.empty()))));
    }

    @Test
    void aRiskySettingNeedsForceBeforeAnyValueIsSent() throws Exception {
        assertThat(bench.run(new DeviceSet(), "table", "ramp=2", "baud=300")).contains("add --force");
        assertThat(bench.calls).isEmpty();
        assertThat(bench.run(new DeviceSet(), "table", "baud=300", "--force")).isEqualTo("ok");
        assertThat(bench.calls).containsExactly("table.set[baud, 300, true]");
    }

    @Test
    void oneUnreadableParameterDoesNotHideTheOthers() throws Exception {
        table.put("get", (Bench.Promise) arguments -> arguments.get(0).equals("ramp")
                ? Bench.failed(Reason.DEVICE_ERROR, "no encoder")
                : CompletableFuture.completedFuture(300L));
        assertThat(bench.run(new DeviceGet(), "table", "--json")).isEqualTo("ok");
        assertThat(bench.printed())
                .contains(
                        "\"ramp\",\"value\":null", "\"error\":\"DEVICE_ERROR: no encoder\"", "\"baud\",\"value\":300");
        assertThat(bench.run(new DeviceGet(), "table", "baud", "ramp")).isEqualTo("DEVICE_ERROR: no encoder");
        table.put("get", Bench.failed(Reason.LINK_LOST, "offline"));
        assertThat(bench.run(new DeviceGet(), "table")).isEqualTo("LINK_LOST: offline");
    }

    @Test
    void everyByteCanBeSentAsTheReplyShowsIt() throws Exception {
        byte[] all = new byte[256];
        IntStream.range(0, 256).forEach(i -> all[i] = (byte) i);
        assertThat(bench.run(new DeviceSend(), "table", "--hex", HexFormat.of().formatHex(all)))
                .isEqualTo("ok");
        assertThat(bench.out.get(0)).startsWith("00 01 02");
        table.put("trace", List.of(TraceEntry.of(Bench.NOW, TraceEntry.Direction.SENT, all)));
        bench.run(new DeviceTrace(), "table");
        String text = bench.out.get(1).split(" > ", 2)[1];
        assertThat(bench.run(new DeviceSend(), "table", text, "--listen", "2s")).isEqualTo("ok");
        assertThat(sent).containsExactly(all, all);
        assertThat(bench.out).endsWith(text);
        assertThat(bench.calls.get(1)).endsWith("PT2S]");
    }

    @ParameterizedTest
    @CsvSource({"?ST<RET>,--", "A<B,--", "\u00E4,--", "<x1>,--", "3 F,--hex", "0x0D,--hex", "'',--"})
    void textThatIsNoBytesSendsNothing(String text, String option) throws Exception {
        assertThat(bench.run(new DeviceSend(), "table", option, text)).startsWith("INVALID_INPUT");
        assertThat(sent).isEmpty();
    }

    @Test
    void aProbeWarnsAndSendsNothingWithoutAYes() throws Exception {
        assertThat(bench.run(new DeviceProbe(), "COM3")).contains("add --yes");
        assertThat(bench.out.get(0)).startsWith("Warning").contains("COM3", "sms60, mt2, e10");
        bench.typed.add("");
        assertThat(bench.run(new DeviceProbe(), "COM3")).startsWith("STOPPED");
        assertThat(bench.calls).isEmpty();
    }

    @Test
    void aProbeEndsAtTheFirstAnswerAndSuggestsTheNextCommand() throws Exception {
        bench.typed.add("yes");
        assertThat(bench.run(new DeviceProbe(), "\\\\.\\COM10", "baud=9600")).isEqualTo("ok");
        assertThat(bench.calls).hasSize(2);
        assertThat(bench.out).endsWith("device:add mt2 NAME 'port=\\\\.\\COM10' baud=9600");
        assertThat(bench.run(new DeviceProbe(), "COM3", "--family", "E10", "--yes"))
                .startsWith("NOT_FOUND: None of e10 ");
        assertThat(bench.run(new DeviceProbe(), "COM3", "--family", "sms6")).endsWith("did you mean sms60?");
    }

    @Test
    void aBackupIsReadableAndComesBackExactly() throws Exception {
        Path file = folder.resolve("table.backup");
        assertThat(bench.run(new DeviceBackup(), "table", file.toString())).isEqualTo("ok");
        assertThat(Files.readAllLines(file))
                .containsSubsequence("# firmware: 1.0", "format = 1", "family = sms60", "# The ramp [ms]", "ramp = 5");
        assertThat(bench.run(new DeviceRestore(), "table", file.toString(), "--force"))
                .isEqualTo("ok");
        assertThat(bench.calls).endsWith("table.restore[Backup[family=sms60, entries={ramp=5, text=${x} #1}], true]");
        assertThat(bench.out).endsWith("Wrote ramp = 5");
    }

    @Test
    void aBackupReplacesAFileOnlyWhenAskedAndOnlyWithAWholeOne() throws Exception {
        Path file = Files.writeString(folder.resolve("table.backup"), "old");
        assertThat(bench.run(new DeviceBackup(), "table", file.toString())).startsWith("DUPLICATE");
        Object working = table.put("backup", Bench.failed(Reason.LINK_LOST, "offline"));
        assertThat(bench.run(new DeviceBackup(), "table", file.toString(), "--overwrite"))
                .startsWith("LINK_LOST");
        assertThat(file).hasContent("old");
        table.put("backup", working);
        assertThat(bench.run(new DeviceBackup(), "table", file.toString(), "--overwrite"))
                .isEqualTo("ok");
        assertThat(file).content().contains("ramp = 5");
        assertThat(folder.toFile().list()).containsExactly("table.backup");
    }

    @ParameterizedTest
    @CsvSource({
        "format = 2|family = sms60, line 1: format 2 is from a newer Cellwright",
        "family = sms60|ramp = 5, there is no line \"format = ...\"",
        "format = 1|family = e10, line 2: this is a backup of the family \"e10\"",
        "format = 1|family = sms60||ramp = 100, line 4: ramp: 100 is outside 1 to 99",
        "format = 1|family = sms60|ramp 5, line 3: \"ramp\" has no ="
    })
    void aWrongBackupIsRefusedByItsLine(String lines, String problem) throws Exception {
        Path file = Files.writeString(folder.resolve("edited"), lines.replace('|', '\n'));
        assertThat(bench.run(new DeviceRestore(), "table", file.toString())).contains(file + ": " + problem);
        assertThat(bench.calls).isEmpty();
    }

    @Test
    void aKeyThatTheDriverRefusesGetsItsLine() throws Exception {
        Path file = Files.writeString(folder.resolve("edited"), "format = 1\nfamily = sms60\nrmap = 5");
        table.put("restore", Bench.failed(Reason.NOT_FOUND, "no setting \"rmap\""));
        assertThat(bench.run(new DeviceRestore(), "table", file.toString())).endsWith("line 3: no setting \"rmap\"");
    }

    @Test
    void aDeviceThatNoDriverHostsIsListedOnceAndFound() throws Exception {
        DeviceStatus online = new DeviceStatus(DeviceState.ONLINE, Optional.empty(), "", Bench.NOW);
        table.putAll(Map.of("port", "COM3", "status", online));
        bench.services.add(bench.devices.get(0));
        bench.services.add(bench.fake(
                Device.class,
                "laser",
                Map.of("family", "laserbridge", "port", "COM4", "status", online, "trace", List.of())));
        bench.run(new DeviceList(), "--json");
        assertThat(bench.printed()).containsOnlyOnce("\"table\"").containsOnlyOnce("\"laserbridge\"");
        assertThat(bench.run(new DeviceTrace(), "LASER")).isEqualTo("ok");
        assertThat(bench.run(new DeviceTrace(), "lasr")).endsWith("did you mean laser?");
        assertThat(NameCompleter.complete(bench, "device:send", List.of(), "")).containsExactly("table", "laser");
    }
}
