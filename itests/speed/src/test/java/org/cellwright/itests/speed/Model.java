package org.cellwright.itests.speed;

import java.io.IOException;
import java.util.function.Predicate;
import org.cellwright.itests.harness.Station;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.e10.internal.E10Family;
import org.cellwright.simulator.e10.internal.E10Simulator;
import org.cellwright.simulator.gcode4.internal.Gcode4Family;
import org.cellwright.simulator.gcode4.internal.Gcode4Simulator;
import org.cellwright.simulator.laseraxis.internal.LaserAxisFamily;
import org.cellwright.simulator.laseraxis.internal.LaserAxisSimulator;
import org.cellwright.simulator.mt2.internal.Mt2Family;
import org.cellwright.simulator.mt2.internal.Mt2Simulator;
import org.cellwright.simulator.sms60.internal.Sms60Family;
import org.cellwright.simulator.sms60.internal.Sms60Simulator;

/**
 * A simulated controller, and how a server is configured for it.
 *
 * @param options further options of the simulator, each after an ampersand
 * @param pace how fast it runs, where 1 is what it tells its host
 * @param settings its .cfg but for the port
 * @param busy whether its first axis moves, or its head marks
 */
record Model(SimulatorFamily simulator, String options, double pace, String settings, Predicate<Simulator> busy) {
    static final Model MT2 = new Model(new Mt2Family(), "&start=40", 1, "", unit -> ((Mt2Simulator) unit).isMoving(1));
    static final Model SMS60 = new Model(
            new Sms60Family(), "&start=400", 1, "axis.1.speed = 10125\n", unit -> ((Sms60Simulator) unit).isMoving(1));
    static final Model GCODE4 = new Model(
            new Gcode4Family(),
            "",
            1,
            "home = zero\naxis.1.stepsPerUnit = 1\naxis.1.unit = step\n",
            unit -> ((Gcode4Simulator) unit).isMoving(0xFF));
    static final Model LASERAXIS =
            new Model(new LaserAxisFamily(), "", 1, "", unit -> ((LaserAxisSimulator) unit).isMoving(1));
    static final Model E10 = new Model(new E10Family(), "", 1, "", unit -> ((E10Simulator) unit).isInCycle());

    String family() {
        return simulator.family();
    }

    Model atPace(double other) {
        return new Model(simulator, options, other, settings, busy);
    }

    /** Puts one into the rack, and gives it to a server. Its first axis is {@code <device>.1}. */
    Plug install(Rack rack, Station station, String device) throws IOException {
        Plug plug = rack.plug(this);
        station.write("etc/cellwright." + family() + "-" + device + ".cfg", "port = " + plug.path() + "\n" + settings);
        return plug;
    }
}
