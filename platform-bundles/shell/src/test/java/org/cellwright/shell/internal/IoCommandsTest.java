package org.cellwright.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineStatus;
import org.cellwright.shell.internal.io.IoList;
import org.cellwright.shell.internal.io.IoPulse;
import org.cellwright.shell.internal.io.IoSet;
import org.cellwright.shell.internal.io.IoWait;
import org.junit.jupiter.api.Test;

class IoCommandsTest {
    private final Bench bench = new Bench();
    private final CompletableFuture<Void> end = new CompletableFuture<>();

    IoCommandsTest() {
        List<LineStatus> lines = List.of(
                new LineStatus("part", LineStatus.Direction.INPUT, 1, Optional.of(true), Bench.NOW),
                new LineStatus("clamp", LineStatus.Direction.OUTPUT, 1, Optional.empty(), Bench.NOW));
        Bench.Answer line = arguments -> lines.get(arguments.get(0).equals("part") ? 0 : 1);
        bench.ports.add(bench.fake(
                IoPort.class,
                "io",
                Map.of(
                        "device",
                        "marker",
                        "lines",
                        lines,
                        "line",
                        line,
                        "await",
                        end,
                        "pulse",
                        end,
                        "read",
                        Bench.failed(Reason.LINK_LOST, "offline"))));
        bench.devices.add(bench.fake(Device.class, "marker", Map.of()));
    }

    @Test
    void listShowsTheLastKnownValuesOfADeviceThatCannotBeRead() throws Exception {
        bench.run(new IoList(), "--json");
        assertThat(bench.printed()).isEqualToIgnoringWhitespace("""
                [{"name":"part","device":"marker","direction":"input","number":1,"value":true},
                {"name":"clamp","device":"marker","direction":"output","number":1,"value":null}]
                """);
    }

    @Test
    void setChecksEveryLineBeforeItSwitchesOne() throws Exception {
        assertThat(bench.run(new IoSet(), "clamp=on", "part=on")).contains("part is an input");
        assertThat(bench.run(new IoSet(), "clamp=OFF")).isEqualTo("ok");
        assertThat(bench.calls).containsExactly("io.write[{clamp=false}]");
    }

    @Test
    void ctrlCEndsAWaitWithoutStoppingTheDevice() throws Exception {
        bench.ctrlC();
        assertThat(bench.run(new IoWait(), "part=off", "--timeout", "2min")).startsWith("STOPPED: ");
        assertThat(bench.calls).containsExactly("io.await[part, false, PT2M]");
        assertThat(end).isCancelled();
    }

    @Test
    void ctrlCEndsAPulse() throws Exception {
        bench.ctrlC();
        bench.onWait(() -> end.completeExceptionally(new CellwrightException(Reason.STOPPED, "cut short")));
        assertThat(bench.run(new IoPulse(), "clamp=2s")).isEqualTo("STOPPED: cut short");
        assertThat(bench.calls).containsExactly("io.pulse[clamp, PT2S]", "marker.stop[]");
    }

    @Test
    void completionOffersTheLinesOfTheRightDirectionAndTheirLevels() {
        assertThat(NameCompleter.complete(bench, "io:wait", List.of(), "")).containsExactly("part=");
        assertThat(NameCompleter.complete(bench, "io:set", List.of(), "clamp=o"))
                .containsExactly("clamp=on", "clamp=off");
    }
}
