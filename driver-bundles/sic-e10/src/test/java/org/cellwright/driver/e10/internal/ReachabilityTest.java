package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.until;

import java.util.Map;
import java.util.OptionalDouble;
import org.cellwright.api.Range;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.Point;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.simulator.e10.internal.FileLine;
import org.cellwright.simulator.e10.internal.MarkingFile;
import org.cellwright.simulator.e10.internal.Protocol;
import org.cellwright.simulator.e10.internal.Variable;
import org.junit.jupiter.api.Test;

/** Every command that the manual describes is sent by some call of a service. */
class ReachabilityTest extends Bench {
    private void useWhatAllProtocolsHave() {
        done(head.mark(PLATE).finished());
        Point at = Point.of(20, 20);
        Mark mark = head.mark(layout(
                with("diameter=20 saveAs=NEW"),
                new LayoutItem.Text("A", at, 3, OptionalDouble.empty(), 10, Map.of()),
                LayoutItem.DataMatrix.of("1", at, 5),
                new LayoutItem.Logo("SIC", at, 5, 5, 0, Map.of()),
                new LayoutItem.Pause(at, Map.of())));
        until(() -> mark.phase() == MarkPhase.PAUSED);
        done(head.resume());
        done(mark.finished());
        done(head.reset());
    }

    private void useWhatTextAndBinaryHave() {
        useWhatAllProtocolsHave();
        controller.store(
                MarkingFile.of("SHIFTS", FileLine.text(1, 1, "@(S)")).with("S", Variable.ShiftIncrement.of(1)));
        done(head.mark(MarkRequest.file("SHIFTS", with("S.1=1")).asDryRun()).finished());
        done(head.mark(layout(Map.of(), new LayoutItem.AutoSense(Point.of(1, 1), new Range(1, 2), 1, Map.of())))
                .finished());
        done(head.delete("NEW", StoredFile.Kind.MARKING));
        done(head.home());
        run("impact", "x=1 y=1 force=1");
        with("global.1=A globalIncrement.1=1 clock=now").forEach(this::set);
        get("clock");
    }

    @Test
    void everyBinaryCommand() {
        connect("shiftIncrements = S", "textVariables = SN");

        useWhatTextAndBinaryHave();
        done(head.upload(
                "COPY",
                StoredFile.Kind.MARKING,
                done(head.download("PLATE", StoredFile.Kind.MARKING, part -> {})),
                part -> {}));
        done(head.files());
        done(lines.write(Map.of("clamp", true)));
        set("language", "FR");
        run("delete-option", "name=language");
        run("set-port-speed", "baud=9600 force=on");
        run("reload", "");
        run("restart", "");

        assertThat(controller.commands(Protocol.BINARY)).isEqualTo(Protocol.BINARY.commands());
    }

    @Test
    void everyTextCommand() {
        connect("protocol = text", "shiftIncrements = S");

        useWhatTextAndBinaryHave();

        assertThat(controller.commands(Protocol.TEXT)).isEqualTo(Protocol.TEXT.commands());
    }

    @Test
    void everyV4Function() {
        connect("protocol = v4", "checksum = off");

        useWhatAllProtocolsHave();

        assertThat(controller.commands(Protocol.V4)).isEqualTo(Protocol.V4.commands());
    }

    @Test
    void anIdleDeviceWithoutLinesIsAskedOneLightQuery() {
        connect("protocol = text");
        int before = device.trace().size();

        until(() -> device.trace().size() >= before + 4);

        assertThat(controller.commands(Protocol.TEXT)).containsExactly("GETVERSION");
        assertThat(device.identity()).containsKey("firmware");
        simulation.link().silence(true);
        until(device, DeviceState.OFFLINE);
    }
}
