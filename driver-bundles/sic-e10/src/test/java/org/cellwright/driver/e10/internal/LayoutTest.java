package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.Point;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.simulator.e10.internal.Content;
import org.cellwright.simulator.e10.internal.FileLine;
import org.cellwright.simulator.e10.internal.MarkingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest extends Bench {
    private static final Point AT = Point.of(20, 20);

    private static LayoutItem words(String options) {
        return new LayoutItem.Text("AB", AT, 4, OptionalDouble.empty(), 0, with(options));
    }

    private static LayoutItem code(String options) {
        return new LayoutItem.DataMatrix("12345", AT, 18, 0, with(options));
    }

    private static LayoutItem logo(String name, String options) {
        return new LayoutItem.Logo(name, AT, 10, 8, 0, with(options));
    }

    /** The file as the controller has understood it. */
    private MarkingFile saved(String options, LayoutItem... items) {
        done(head.mark(layout(with("saveAs=kept " + options), items)).finished());
        return controller.storedFiles().get("KEPT");
    }

    @Test
    void allNineKindsOfLineArrive() {
        connect();
        controller.setInput(4, true);
        Mark mark = head.mark(layout(
                with("saveAs=NINE markSpeed=3 fastSpeed=9 crossedZero=on diameter=21.5 comment=Nine"),
                words("font=arial"),
                logo("sic", "keepProportions=off"),
                code("format=rectangle"),
                new LayoutItem.Special("RS232", with("send=GO time=10ms")),
                new LayoutItem.Special("io", with("output=7 restore=on input=4 time=250ms")),
                new LayoutItem.Pause(AT, Map.of()),
                new LayoutItem.Rotation(-90, with("x=5 y=6")),
                new LayoutItem.MoveZ(20, Map.of()),
                new LayoutItem.AutoSense(AT, new Range(20, 45), 1.5, with("atFirstDot=on"))));
        until(() -> mark.phase() == MarkPhase.PAUSED);
        done(head.resume());
        done(mark.finished());

        MarkingFile file = controller.storedFiles().get("NINE");
        assertThat(file.header()).isEqualTo(new MarkingFile.Header(3, 9, true, 215, "Nine"));
        assertThat(file.lines())
                .extracting(FileLine::content)
                .containsExactly(
                        new Content.Text(131, "ARIAL", "AB"),
                        new Content.Logo(true, false, "SIC"),
                        new Content.DataMatrix(1, "12345"),
                        new Content.Rs232(false, false, Duration.ofMillis(10), "GO", ""),
                        new Content.Io(7, true, true, 4, true, Duration.ofMillis(250), true),
                        new Content.Pause(),
                        new Content.Rotation(true),
                        new Content.MoveZ(),
                        new Content.AutoZ(true, 15, 450));
        assertThat(file.lines().get(6).attributes().angle()).isEqualTo(-9000);
        assertThat(file.lines().subList(7, 9)).extracting(FileLine::z).containsExactly(200, 200);
    }

    @Test
    void aLinesOptionsArrive() {
        connect();

        List<FileLine> lines = saved(
                        "diameter=30",
                        words("radius=12.5 italic=-20 mirror=both centre=on turn=90 indexer=on"),
                        words("force=9 quality=7 spacing=100 mirror=horizontal turn=180"))
                .lines();

        assertThat(lines.get(0).attributes()).isEqualTo(new FileLine.Attributes(0x7D, -20, 0, 125));
        assertThat(lines).extracting(FileLine::indexed).containsExactly(true, false);
        FileLine second = lines.get(1);
        assertThat(List.of(
                        second.force(),
                        second.quality(),
                        second.spacing(),
                        second.attributes().flags()))
                .containsExactly(9, 7, 100, 0x06);
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary", "text", "v4"})
    void fixedFormatsLogosAndArcsArriveInEveryProtocol(String protocol) {
        connect("protocol = " + protocol);

        MarkingFile file = saved(
                "markSpeed=8 diameter=30",
                words("radius=15"),
                code("format=8x18 reference=double speed=3"),
                logo("SIC", ""));

        assertThat(List.of(file.header().markingSpeed(), file.header().diameter()))
                .containsExactly(8, 300);
        assertThat(file.lines().get(0).attributes().radius()).isEqualTo(150);
        FileLine code = file.lines().get(1);
        assertThat(code.content()).isEqualTo(new Content.DataMatrix(11, "12345"));
        assertThat(List.of(code.width(), code.height())).containsExactly(180, 80);
        assertThat(((Content.Logo) file.lines().get(2).content()).name()).isEqualTo("SIC");
    }

    @Test
    void aLostReplyInTheMiddleOfAMixedLayoutDoublesNoLine() {
        connect();
        simulation.link().replyTo("INSERTECC200LINE").drop();

        done(head.mark(layout(Map.of(), words(""), code("format=14x14"), words("")))
                .finished());

        assertThat(marked()).containsExactly("AB", "12345", "AB");
    }

    @Test
    void aLayoutWhoseAnswersAreDamagedTwiceIsNotStarted() {
        connect("protocol = text");
        simulation.link().replyTo("INSERT").garble();
        simulation.link().replyTo("INSERT").garble();

        CellwrightException failure = failure(head.mark(text("A")).finished());

        assertThat(failure).hasMessageContaining("twice gave no clear answer");
        assertThat(failure.mayHaveActed()).isFalse();
        assertThat(controller.starts()).isZero();
    }

    @Test
    void aLogoIsLookedUpBeforeTheStart() {
        connect();
        controller.storeLogo("DOTS", false);

        assertThat(failure(
                        head.mark(layout(Map.of(), words(""), logo("NONE", ""))).finished()))
                .hasMessage("marker: layout item 2: the controller has no logo NONE");
        assertThat(controller.starts()).isZero();
        assertThat(saved("", logo("dots", "")).lines().get(0).content())
                .isEqualTo(new Content.Logo(false, true, "DOTS"));
    }

    @Test
    void whatCannotBeMarkedIsRefusedByName() {
        connect();
        Map<LayoutItem, String> refusals = Map.ofEntries(
                Map.entry(words("italic=101"), "italic: 101 is outside -100 to 100"),
                Map.entry(words("font=ARIEL"), "another font needs a fontKind"),
                Map.entry(words("indexer=on"), "needs the layout's diameter"),
                Map.entry(new LayoutItem.DataMatrix("1234567", AT, 9, 0, with("format=10x10")), "does not fit"),
                Map.entry(
                        new LayoutItem.Logo("A", AT, 150, 5, 0, with("keepProportions=off")),
                        "outside the head's window"),
                Map.entry(
                        new LayoutItem.Text("WWWWWWWWWW", AT, 7, OptionalDouble.empty(), 0, with("centre=on")),
                        "reaches to -5"),
                Map.entry(logo("A B", ""), "not the name of a file"),
                Map.entry(new LayoutItem.MoveZ(51, Map.of()), "outside the head's travel of 50 mm"),
                Map.entry(new LayoutItem.Rotation(270, Map.of()), "outside -180 to 180"),
                Map.entry(new LayoutItem.AutoSense(AT, new Range(0, 9), 10, Map.of()), "the standoff, 10"),
                Map.entry(new LayoutItem.Special("rs232", Map.of("send", "A\r\nRUN")), "U+000D"),
                Map.entry(new LayoutItem.Special("io", with("time=2min")), "time:"),
                Map.entry(new LayoutItem.Special("laser", Map.of()), "choose from rs232, io"));

        refusals.forEach((item, words) -> assertThatThrownBy(() -> head.check(layout(Map.of(), item)))
                .hasMessageContainingAll("layout item 1", words));
        assertThatThrownBy(() -> head.check(layout(Map.of("comment", "x".repeat(40)), words(""))))
                .hasMessageContaining("the e10 takes 39");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "v4"})
    void whatAProtocolCannotExpressNamesOneThatCan(String protocol) {
        connect("protocol = " + protocol);
        List<CellwrightException> refusals = new ArrayList<>();
        List<MarkRequest> requests = new ArrayList<>(List.of(
                layout(Map.of(), words("font=ARIAL")),
                layout(Map.of(), words("italic=5")),
                layout(Map.of(), words("spacing=51")),
                layout(Map.of(), new LayoutItem.MoveZ(1, Map.of())),
                layout(Map.of(), new LayoutItem.Rotation(1, Map.of())),
                layout(Map.of(), new LayoutItem.Special("io", with("output=1"))),
                layout(with("comment=A"), words(""))));
        if (protocol.equals("v4")) {
            requests.addAll(List.of(
                    PLATE.asDryRun(),
                    layout(with("crossedZero=on"), words("")),
                    layout(Map.of(), words("font=OCRA"), words("")),
                    layout(Map.of(), LayoutItem.DataMatrix.of("a),b", AT, 9)),
                    layout(Map.of(), new LayoutItem.Text("A", AT, 3, OptionalDouble.empty(), 0.5, Map.of()))));
            refusals.add(failure(head.home()));
            refusals.add(failure(head.delete("PLATE", StoredFile.Kind.MARKING)));
            refusals.add(failure(device.run("impact", with("x=1 y=1 force=1"))));
        } else {
            requests.add(text(" A"));
        }
        requests.forEach(request -> refusals.add(failure(head.mark(request).finished())));
        Stream.of(
                        head.files(),
                        head.download("PLATE", StoredFile.Kind.MARKING, fraction -> {}),
                        lines.read(),
                        lines.write(Map.of("clamp", true)),
                        lines.pulse("clamp", Duration.ZERO),
                        lines.await("present", true, Duration.ofMinutes(1)),
                        device.get("language"),
                        device.run("restart", Map.of()),
                        device.backup())
                .forEach(work -> refusals.add(failure(work)));

        assertThat(refusals).allSatisfy(refusal -> {
            assertThat(refusal.describe()).startsWith("UNSUPPORTED").contains("set protocol = binary");
            assertThat(refusal.mayHaveActed()).isFalse();
        });
        assertThat(controller.loadedFile()).isEmpty();
        assertThat(binaryCommands()).isEmpty();
        assertThat(device.status().state()).isEqualTo(DeviceState.ONLINE);
    }
}
