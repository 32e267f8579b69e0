package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.driver.e10.internal.Bench.layout;
import static org.cellwright.driver.e10.internal.Bench.with;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cellwright.api.Range;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.Point;
import org.cellwright.api.marking.StoredFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's examples of the text protocol. A new file is sent without a name, and named when it is saved. */
class TextExamplesTest {
    private static final Point AT = Point.of(10, 12);

    private final Played wire = new Played("protocol=text shiftIncrements=NB_PART");

    private void assertSent(String... lines) {
        assertThat(wire.sent)
                .containsExactlyElementsOf(
                        Stream.of(lines).map(line -> line + "\r\n").toList());
    }

    @Test
    void loadsSetsAndRuns() {
        wire.replying("LOADFILE OK\r\n", "SETVAR OK \r\n");
        wire.controller.load(MarkRequest.file("MYFILE", with("OF=53H805")));
        wire.controller.load(MarkRequest.file("AB12", with("NB_PART.1=12")));
        wire.controller.start(false);
        wire.controller.start(true);
        wire.hear("\4\5");

        assertSent(
                "LOADFILE MYFILE",
                "SETVAR OF 53H805",
                "LOADFILE AB12",
                "SETSHIFTINCVAR NB_PART 1 12",
                "RUN",
                "RUN SIMULATION");
        assertThat(wire.reported).containsExactly("LAST_DOT", "BACK_HOME");
    }

    @Test
    void readsAnErrorAfterTheLastDot() {
        wire.hear(Played.bytes("04 15 00 88 00"));

        assertThat(wire.reported).hasSize(2).startsWith("LAST_DOT");
        assertThat(wire.reported.get(1)).contains("origin sensor", "third axis");
    }

    @Test
    void buildsAFile() {
        wire.controller.load(layout(
                with("diameter=21.5 saveAs=MYFILE"),
                new LayoutItem.Text("HELLO WORLD", AT, 7, OptionalDouble.of(5), 0, Map.of()),
                new LayoutItem.Pause(new Point(10, 12, 13), Map.of()),
                new LayoutItem.Logo("SIC", AT, 10, 10, 0, with("quality=4")),
                new LayoutItem.DataMatrix("HELLO WORLD", Point.of(15, 14), 10, 0, with("speed=3")),
                new LayoutItem.AutoSense(AT, new Range(50, 60), 6, with("atFirstDot=on")),
                new LayoutItem.Text("AZERTY", Point.of(10, 10), 5, OptionalDouble.of(5), 0, with("force=2"))));

        assertSent(
                "NEWFILE 5 7 0",
                "SETFILEOPTION 215",
                "INSERTTEXTLINE 100 120 0 50 70 0 0 2 5 2 HELLO WORLD",
                "INSERTPAUSELINE 100 120 130",
                "INSERTLOGOLINE 100 120 0 100 100 0 0 1 5 4 V SIC",
                "INSERTECC200LINE 150 140 0 100 100 0 0 5 0 3 HELLO WORLD",
                "INSERTAUTOZLINE 100 120 1 60 500 600",
                "INSERTTEXTLINE 100 100 0 50 50 0 0 2 2 2 AZERTY",
                "SAVEFILE MYFILE");
    }

    @Test
    void homesAndStrikes() {
        wire.replying("HOMEPOSITION ERROR 0 136 0 \r\n");
        assertThatThrownBy(wire.controller::homeHead).hasMessageContainingAll("008800", "origin sensor", "third axis");
        wire.controller.reset();
        wire.run("home", "motors=z");
        wire.run("impact", "x=500 y=500 force=6");
        wire.replying("IMPACT ERROR 0 80 0 \r\n");
        assertThatThrownBy(() -> wire.run("impact", "x=500 y=-500 force=6"))
                .hasMessageContainingAll("outside the marking window", "Y axis");

        assertSent(
                "HOMEPOSITION",
                "RESETERROR",
                "GETVERSION",
                "HOMEPOSITION 4",
                "IMPACT 5 500 500 0 6",
                "IMPACT 5 500 -500 0 6");
    }

    @Test
    void setsAndAsks() {
        wire.controller.delete("MYFILE", StoredFile.Kind.MARKING);
        wire.set("global.1", "FACTORY_ONE");
        wire.set("globalIncrement.1", 532);
        wire.set("clock", "2007-06-05 14:25:30");

        assertThat(wire.replying("GETVERSION 5-0b4\r\n").get("firmware")).isEqualTo("5-0b4");
        assertThat(wire.replying("GETDATETIME 2007 06 05 14 25 30 \r\n").get("clock"))
                .isEqualTo("2007-06-05 14:25:30");
        assertSent(
                "FILEDELETE MYFILE 2",
                "SETGLOBALVAR 1 FACTORY_ONE",
                "SETGLOBALINC 1 532",
                "SETDATETIME 2007 06 05 14 25 30",
                "GETVERSION",
                "GETDATETIME");
    }

    @ParameterizedTest
    @CsvSource({
        "LOADFILE ERROR , SETVAR OK, has no file A",
        "LOADFILE OK, SETVAR VAR NOT FOUND , has no variable B",
        "LOADFILE BAD ARGUMENTS , SETVAR OK, BAD ARGUMENTS",
        "LOADFILE OK, SETVAR BAD ARGUMENT, BAD ARGUMENT",
        "BAD FORMAT, SETVAR OK, BAD FORMAT"
    })
    void readsEveryRefusal(String load, String variable, String words) {
        wire.replying(load + " \r\n", variable + "\r\n");

        assertThatThrownBy(() -> wire.controller.load(MarkRequest.file("A", with("B=1"))))
                .hasMessageContaining(words);
    }
}
