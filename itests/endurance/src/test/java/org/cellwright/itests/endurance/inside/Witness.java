package org.cellwright.itests.endurance.inside;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.Simulators;

/**
 * Stands beside one of the product's simulators: it notes what the controller hears and where its axes are, and lets
 * the faults strike. It never asks the server.
 */
final class Witness implements SimulatorFamily {
    private static final double AT_A_START = 0.035;
    private static final double AT_ANOTHER_REQUEST = 0.02;

    final Family family;
    final String device;

    private final Server server;
    private final SimulatorFamily real;
    private final Random random;
    private final AtomicLong starts = new AtomicLong();
    private volatile Simulation simulation;
    private volatile Simulator simulator;
    private volatile Runnable onStart = () -> {};
    private volatile boolean exposed;
    private volatile long lastArrival;
    private volatile long lastStart = System.nanoTime();

    Witness(Server server, Family family, String device, SimulatorFamily real) {
        this.server = server;
        this.family = family;
        this.device = device;
        this.real = real;
        this.random = server.plan().random(device);
    }

    void switchOn() {
        server.context().registerService(SimulatorFamily.class, this, null);
        simulation =
                server.insist(() -> server.get(Simulators.class).start(family(), device, "sim:?" + family.options));
    }

    Simulation simulation() {
        return simulation;
    }

    /** While it is exposed, any request may draw a fault. Those that have struck end by themselves. */
    void expose(boolean on) {
        exposed = on;
    }

    /** Runs under the simulator's lock, before the start has any effect. */
    void onStart(Runnable action) {
        onStart = action;
    }

    long starts() {
        return starts.get();
    }

    boolean hasStartedSince(long nanoTime) {
        return lastStart - nanoTime > 0;
    }

    /** Gives the controller a command that the server has not sent. */
    void forge(String command) {
        lastArrival = System.nanoTime();
        simulator.receive(command.getBytes(StandardCharsets.ISO_8859_1));
    }

    Sight look() {
        return new Sight(family, simulation.state());
    }

    String axis(int channel) {
        return device + "_" + channel;
    }

    @Override
    public String family() {
        return "witnessed-" + device;
    }

    @Override
    public Simulator create(Options options, Bench bench) {
        simulator = real.create(options, new WatchedBench(bench));
        return new Watched();
    }

    private final class Watched implements Simulator {
        @Override
        public void receive(byte[] bytes) {
            lastArrival = System.nanoTime();
            simulator.receive(bytes);
            if (server.plan().sabotage() == Sabotage.SECOND_MOVE && family == Family.LASERAXIS && bytes[0] == '2') {
                simulator.receive(bytes);
            }
        }

        @Override
        public Map<String, String> state() {
            return simulator.state();
        }

        @Override
        public List<Fault> faults() {
            return simulator.faults();
        }
    }

    private final class WatchedBench implements Bench {
        private final Bench bench;

        private final Map<Character, String> targets = new HashMap<>();

        WatchedBench(Bench bench) {
            this.bench = bench;
        }

        /** An SMS 60 whose new target was lost is started toward the old one, where it stands, and then once more. */
        private boolean goesNowhere(String start) {
            return family == Family.SMS60
                    && start.length() == 3
                    && look().text("axis." + start.charAt(2) + ".counter").equals(targets.get(start.charAt(2)));
        }

        @Override
        public boolean hears(byte[] request) {
            String text = new String(request, StandardCharsets.ISO_8859_1).strip();
            boolean start = family.starts(request);
            double risk = start ? AT_A_START : AT_ANOTHER_REQUEST * family.exposure;
            if (exposed && random.nextDouble() < risk * server.plan().faultRate()) {
                Mishap mishap = Mishap.draw(random);
                server.diary().note(device, mishap.label());
                server.tally().count(mishap.label());
                mishap.strike(family, simulation, bench.clock(), random);
            }
            if (start) {
                // Lost or not, the server has sent it.
                starts.addAndGet(goesNowhere(text) ? 0 : 1);
                lastStart = lastArrival;
            }
            if (!bench.hears(request)) {
                return false;
            }
            server.diary().note(device, request);
            if (family == Family.SMS60 && text.startsWith("SET")) {
                targets.put(text.charAt(3), text.substring(5));
            }
            if (start) {
                onStart.run();
            }
            return true;
        }

        @Override
        public SimClock clock() {
            return bench.clock();
        }

        @Override
        public void reply(byte[] request, byte[] reply) {
            bench.reply(request, reply);
        }

        @Override
        public void violation(String what) {
            server.diary().note(device, "objects: " + what);
            bench.violation(what);
        }

        @Override
        public List<String> violations() {
            return bench.violations();
        }
    }
}
