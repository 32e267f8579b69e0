package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.stream.Stream;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Backup;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.ValueType;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.e10.internal.E10Simulator;
import org.cellwright.simulator.e10.internal.FileLine;
import org.cellwright.simulator.e10.internal.MarkingFile;
import org.cellwright.support.internal.host.KeyDescriptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtrasTest extends Bench {
    private static Object sample(Parameter parameter) {
        ValueType type = parameter.type();
        if (type instanceof ValueType.Whole whole) {
            return whole.max();
        }
        if (type instanceof ValueType.Choice choice) {
            return choice.options().get(choice.options().size() - 1);
        }
        if (type instanceof ValueType.Text) {
            return parameter.name().endsWith(".start") ? "06:30" : "AB";
        }
        return type instanceof ValueType.Flag ? (Object) true : (Object) 4.5;
    }

    @Test
    void everyParameterCanBeReadAndEveryWritableOneKeepsItsValue() {
        connectTo("sim:?speedup=1000");
        Map<String, Object> written = new LinkedHashMap<>();
        device.parameters().stream()
                .filter(parameter -> parameter.access() == Parameter.Access.LIVE
                        && !parameter.name().equals("clock"))
                .forEach(parameter -> written.put(parameter.name(), sample(parameter)));

        written.forEach(this::set);

        assertThat(written).hasSizeGreaterThan(80);
        written.forEach((name, value) -> assertThat(get(name)).as(name).isEqualTo(value));
        device.parameters()
                .forEach(parameter -> assertThat(parameter.type().convert(get(parameter.name())))
                        .as(parameter.name())
                        .isNotNull());
    }

    @Test
    void aWrongValueIsRefusedByNameAndNothingIsWritten() {
        connect();

        with("shift.1.start=24:00 shift.1.name=é bootFile=A=B incrementBase=AA clock=2026-02-30T00:00:00 defaults.markSpeed=0")
                .forEach((name, value) ->
                        assertThat(failure(device.set(name, value, false))).hasMessageContaining(name));

        assertThat(binaryCommands()).doesNotContain("2", "h");
    }

    @ParameterizedTest
    @ValueSource(strings = {"code", "echo", "empty"})
    void anOptionThatIsNotSetIsKnownInEveryForm(String form) {
        connectWith("&unsetOption=" + form);
        run("delete-option", "name=keyboard");

        assertThat(get("bootFile")).isEqualTo("");
        assertThat(failure(device.get("keyboard.slave")).reason()).isEqualTo(Reason.NOT_FOUND);
        set("keyboard.slave", true);
        assertThat(controller.option('C').orElseThrow()).endsWith(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary", "text"})
    void theClockIsSetAndRead(String protocol) {
        connect("protocol = " + protocol);

        set("clock", "2031-12-24 18:00:00");

        assertThat(controller.calendar())
                .isBetween(LocalDateTime.of(2031, 12, 24, 18, 0), LocalDateTime.of(2031, 12, 24, 19, 0));
        assertThat(get("clock").toString()).startsWith("2031-12-24 18:");
    }

    @Test
    void aRestartWaitsUntilTheControllerIsReadyAndForgetsTheOutputs() {
        connect();
        done(lines.write(Map.of("clamp", true)));
        set("keyboard.slave", true);

        assertThat(run("restart", "")).isEqualTo("restarted");

        assertThat(controller.state()).containsEntry("booting", "off").containsEntry("slave", "on");
        assertThat(lines.line("clamp").value()).isEmpty();
        done(head.mark(PLATE).finished());
    }

    @Test
    void aRestartThatTakesTheLinkWithItSucceeds() {
        connectTo("sim:");
        CompletableFuture<String> restart = device.run("restart", Map.of());
        until(controller::isBooting);
        // Once this has been heard, so has the acknowledgement before it.
        simulation.link().inject(framed("\r"));
        until(() -> buttonPresses.get() == 1);

        simulation.link().unplug();

        assertThat(done(restart)).startsWith("restart");
    }

    @Test
    void whatCanCutTheControllerOffNeedsForce() {
        connect();

        assertThat(Stream.of(
                                device.run("delete-option", with("name=all")),
                                device.run("delete-option", with("name=machine force=off")),
                                device.run("set-port-speed", with("baud=19200")),
                                device.run("set-port-speed", with("baud=19200 force=off")),
                                device.run("set-third-axis", with("kind=none")),
                                device.set("machine.name", "P62", false))
                        .map(Rig::failure))
                .allSatisfy(refusal -> assertThat(refusal).hasMessageContaining("force"));
        assertThat(binaryCommands()).doesNotContain("2", "3", "v");

        run("set-port-speed", "baud=57600 port=serial force=on");
        run("delete-option", "name=all force=on");
        assertThat(controller.state().get("baud.serial")).startsWith("57");
        assertThat(controller.option('L')).isEmpty();
    }

    @Test
    void anotherMachineTakesEffectAtOnce() {
        connect();

        done(device.set("machine.name", "p62", true));
        run("set-third-axis", "kind=rotary ratio=3200 runCurrent=1.5 force=on");

        assertThat(device.identity()).containsEntry("window", "60 x 40 mm");
        assertThat(Stream.of("machine.thirdAxis", "thirdAxis.ratio", "thirdAxis.runCurrent")
                        .map(this::get))
                .containsExactly("rotary", 3200L, "1.5");
        assertThatThrownBy(() -> head.check(text("W".repeat(30)))).hasMessageContaining("60 x 40 mm");
    }

    @Test
    void aLineThatTheControllerUsesGetsOneWarningUntilItIsFreed() {
        List<String> warnings = new CopyOnWriteArrayList<>();
        Handler listener = new Handler() {
            @Override
            public void publish(LogRecord entry) {
                if (entry.getMessage().contains("the line own")) {
                    warnings.add(entry.getMessage());
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        LOG.addHandler(listener);
        connectWith("&wiring=factory", "output.5.name = ownLamp", "input.4.name = ownSensor");
        done(lines.write(Map.of("ownLamp", true)));
        done(lines.write(Map.of("ownLamp", false)));
        LOG.removeHandler(listener);

        assertThat(warnings)
                .containsExactly(
                        "marker itself uses the line ownSensor: input 4 serves as fileSelection; see the parameter input.4.use",
                        "marker itself uses the line ownLamp: output 5 serves as ready; see the parameter output.5.use");
        assertThat(binaryCommands()).containsOnly("81", "1", "Y", "Z");
        assertThat(device.identity().get("linesInOwnUse")).contains("output 1 cycle", "output 5 ready");

        set("output.1.use", "none");
        done(lines.write(Map.of("clamp", true)));

        assertThat(controller.output(1)).isTrue();
        assertThat(device.identity().get("linesInOwnUse"))
                .doesNotContain("output 1")
                .contains("output 5 ready");
    }

    @Test
    void aBackupMakesAReplacementTheSame() {
        connect();
        controller.store(MarkingFile.of("A#1", FileLine.text(1, 1, "KEPT")));
        controller.storeLogo("DOTS", false);
        with("language=FR global.2=VNP globalIncrement.1=77 shift.1.name=EARLY keyboard.slave=on output.2.use=ready")
                .forEach(this::set);
        run("delete-option", "name=unit");
        done(device.set("machine.name", "P62", true));
        Backup backup = done(device.backup());
        E10Simulator spare = rig.simulation("spare", PORT).simulator(E10Simulator.class);
        Device replacement = rig.connect("spare", "port = " + PORT);

        assertThat(failure(replacement.restore(backup, false))).hasMessageContaining("force");
        assertThat(done(replacement.restore(backup, true)))
                .contains("option.language", "file.marking.A%231", "file.dot-logo.DOTS");

        for (char option : "LFfCMyzEGIBU".toCharArray()) {
            assertThat(spare.option(option).orElse(null))
                    .as("option " + option)
                    .isEqualTo(controller.option(option).orElse(null));
        }
        assertThat(spare.storedFiles()).isEqualTo(controller.storedFiles());
        assertThat(spare.dotLogo("DOTS")).isPresent().isEqualTo(controller.dotLogo("DOTS"));
        assertThat(spare.state()).containsEntry("slave", "on").containsEntry("machine", "P62");
        assertThat(done(replacement.restore(backup, false))).isEmpty();
        assertThat(spare.violations()).isEmpty();
    }

    @Test
    void aDamagedBackupWritesNothing() {
        connect();

        for (String damaged : List.of(
                "option.unit=0", "option.units=00", "file.marking.A=?", "file.font.A=AA", "file.marking.%=AA")) {
            Map<String, String> entries = new LinkedHashMap<>(with("option.language=none"));
            entries.putAll(with(damaged));
            assertThat(failure(device.restore(new Backup("e10", entries), true)).reason())
                    .as(damaged)
                    .isIn(Reason.INVALID_INPUT, Reason.NOT_FOUND);
        }

        assertThat(controller.option('L')).isPresent();
    }

    @Test
    void everyKeyIsDescribedAndAWrongOneIsNamed() {
        connect();

        assertThat(KeyDescriptions.of(new E10Driver()))
                .containsKeys("protocol", "fontKind")
                .doesNotContainValue("");
        Device wrong = rig.configure("wrong", "port = sim:", "window = 160", "increments = N", "textVariables = n");
        assertThat(wrong.status().message()).contains("is not a window", "N is already declared");
    }

    @Test
    void printsTheTelegramsOfAStringAndOfAMark() {
        connect("protocol = v4", "checksum = off");

        assertThat(run("telegrams", "string=[STX][NUL][SOH]SIC[0x03]"))
                .isEqualTo("FF 02 00 01 53 49 43 03 00 00 00 00 00 00 00 00");
        assertThat(run("telegrams", "file=SIC variable=SERIAL value=123456").lines())
                .containsExactly(
                        "file SIC:",
                        "FF 02 00 01 53 49 43 03 00 00 00 00 00 00 00 00",
                        "variable SERIAL:",
                        "01 02 00 05 53 45 52 49 41 4C 3D 31 32 33 34 35",
                        "FF 36 03 00 00 00 00 00 00 00 00 00 00 00 00 00",
                        "start:",
                        "FF 02 00 06 03 00 00 00 00 00 00 00 00 00 00 00");
        assertThat(failure(device.run("telegrams", with("string=" + "A".repeat(121)))))
                .hasMessageContaining("1 to 120");
        assertThat(failure(device.run("telegrams", with("string=[STY]")))).hasMessageContaining("is not a byte");
    }
}
