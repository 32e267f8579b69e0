package org.cellwright.itests.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.transport.SerialFormat;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The time between two moves of a recipe, beside bare loops. docs/performance.md has the command and the method. */
class DeadTimeBenchmark {
    private static final int MOVES = Integer.getInteger("moves", 200);
    private static final int WARM_UP = 20;

    private record Case(String name, Model model, BareLoop loop, List<Integer> sleeps) {}

    private static final List<Case> CASES = Stream.of(
                    new Case("mt2", Model.MT2, BareLoop.MT2, List.of(100, 10, 0)),
                    new Case("mt2-slow", Model.MT2.atPace(0.7), BareLoop.MT2, List.of(0)),
                    new Case("sms60", Model.SMS60, BareLoop.SMS60, List.of(100, 10, 0)),
                    new Case("gcode4", Model.GCODE4, BareLoop.GCODE4, List.of(0)),
                    new Case("laseraxis", Model.LASERAXIS, BareLoop.LASERAXIS, List.of(0)))
            .filter(each -> each.name().matches(System.getProperty("cases", ".*")))
            .toList();

    @Test
    void recipeAndBareLoops(@TempDir Path folder) throws Exception {
        ExecutorService scripts = Executors.newCachedThreadPool();
        try (Rack rack = new Rack();
                Station station = new Station(folder)) {
            Map<Case, Plug> plugs = new LinkedHashMap<>();
            for (Case each : CASES) {
                plugs.put(each, each.model().install(rack, station, each.name()));
            }
            station.start();
            station.awaitOnline(CASES.size());
            station.onceUp("job:list");
            for (Case each : CASES) {
                runRecipe(station, each, WARM_UP);
                plugs.get(each).take();
                // At the same time as the recipe, so that all meet the same machine.
                Map<Integer, Future<Observations>> loops = new LinkedHashMap<>();
                each.sleeps().forEach(sleep -> loops.put(sleep, scripts.submit(() -> runLoop(rack, each, sleep))));
                runRecipe(station, each, MOVES);
                print(each, "Cellwright", plugs.get(each).take());
                for (int sleep : each.sleeps()) {
                    print(each, "loop, sleep " + sleep + " ms", loops.get(sleep).get());
                }
                Figures.print("dead time | %s | bytes alone | median %.1f ms", each.name(), floor(each.loop()));
            }
        } finally {
            scripts.shutdownNow();
        }
    }

    private static void runRecipe(Station station, Case what, int moves) throws IOException {
        String axis = what.name() + ".1";
        station.write(
                "recipes/moves.yaml",
                what.loop().targets(moves + 1).stream()
                        .map(target -> "  - move: {" + axis + ": " + target + "}\n")
                        .collect(Collectors.joining("", "format: 1\nsteps:\n", "")));
        if (moves == WARM_UP) {
            station.run("axis:home " + axis);
        }
        station.run("job:run moves --count 1" + (moves == WARM_UP ? "\naxis:move " + axis + "=0" : ""));
    }

    private static Observations runLoop(Rack rack, Case what, int sleep) throws InterruptedException {
        Plug plug = rack.plug(what.model());
        try (BarePort port = new BarePort(plug.path(), sleep)) {
            what.loop().home(port);
            plug.take();
            for (int target : what.loop().targets(MOVES + 1)) {
                what.loop().move(port, target);
            }
        }
        return plug.take();
    }

    private static double floor(BareLoop loop) {
        List<Integer> targets = loop.targets(MOVES + 1);
        Times times = new Times();
        for (int i = 0; i < MOVES; i++) {
            int bytes = loop.leastBytes(targets.get(i), targets.get(i + 1));
            times.add(SerialFormat.plain(Plug.BAUD).timeFor(bytes).toNanos());
        }
        return times.median();
    }

    private static void print(Case what, String host, Observations seen) throws IOException {
        assertThat(seen.deadTimes.count()).isEqualTo(MOVES);
        Figures.print(
                "dead time | %s | %s | median %.1f ms, 90%% %.1f ms, worst %.1f ms, %.1f queries a move",
                what.name(),
                host,
                seen.deadTimes.median(),
                seen.deadTimes.percentile(90),
                seen.deadTimes.percentile(100),
                what.loop().polls ? seen.queriesPerMove() : 0);
    }
}
