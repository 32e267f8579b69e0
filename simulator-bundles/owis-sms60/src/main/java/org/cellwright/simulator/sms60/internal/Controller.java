package org.cellwright.simulator.sms60.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cellwright.api.Subscription;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Bench;

/** Carries out whole commands, whichever interface brought them. */
final class Controller {
    private static final Duration START_UP = Duration.ofSeconds(3);
    private static final Set<Command> STARTS =
            Set.of(Command.GO, Command.GO_ALL, Command.REF, Command.EFREE, Command.VGO, Command.JON);

    final Status status = new Status();
    final Drives drives;
    ControllerSettings settings = new ControllerSettings();
    boolean menuOpen;

    /** What the interface does at the end of a start-up. */
    Runnable onStarted;

    private final Hardware hardware;
    private final Bench bench;
    private Subscription startUp = () -> {};
    private boolean starting;
    private boolean hung;
    private boolean buttonHeld;

    // What the host knows decides whether a command is its mistake or its bad luck.
    private boolean hostAskedForReset;
    private boolean hostSawEmergencyStop;
    private boolean hostWasToldIdle;

    Controller(Hardware hardware, Bench bench) {
        this.hardware = hardware;
        this.bench = bench;
        drives = new Drives(hardware, status, bench);
        settings.axis = hardware.axes();
        onStarted = () -> bench.send(new byte[] {(byte) 0xFF, (byte) 0xF8});
    }

    boolean isListening() {
        return !starting && !hung && !menuOpen;
    }

    boolean isResettingOnRequest() {
        return starting && hostAskedForReset;
    }

    /** The reply, without its terminator. A refused query has none. */
    Optional<String> execute(String text) {
        try {
            Request request = Request.parse(text, drives.active().size());
            if (request.command().isHeardDuring(drives.activity())) {
                return carryOut(request);
            }
            if (!hostWasToldIdle) {
                bench.violation(Words.quote(text) + " is forbidden during " + drives.activity());
            }
        } catch (Refusal refusal) {
            bench.violation(Words.quote(text) + " " + refusal.getMessage());
        }
        status.commandError = true;
        return Optional.empty();
    }

    void holdEmergencyStop(boolean held) {
        buttonHeld = held;
        if (held) {
            status.emergencyStop = true;
            drives.halt();
            status.onEvent.run();
        }
    }

    void reset(boolean onRequest) {
        hostAskedForReset = onRequest;
        hostSawEmergencyStop = false;
        menuOpen = false;
        starting = true;
        hung = settings.axis > hardware.axes();
        drives.reset(settings.axis);
        status.reset();
        status.emergencyStop = buttonHeld;
        startUp.close();
        startUp = bench.clock().after(START_UP, () -> {
            starting = false;
            if (isListening()) {
                onStarted.run();
            }
        });
    }

    /** Forgets everything, and then resets. */
    void erase(boolean onRequest) {
        settings = new ControllerSettings();
        status.terminal = false;
        reset(onRequest);
        for (Axis axis : drives.cards()) {
            axis.settings = new AxisSettings();
            axis.stage.setCounter(0);
            axis.setEncoder(0);
        }
    }

    private Optional<String> carryOut(Request request) {
        Command command = request.command();
        if (command == Command.GET_ST) {
            hostSawEmergencyStop = status.emergencyStop;
            hostWasToldIdle = drives.cards().stream().anyMatch(Axis::isLate);
        }
        if (status.emergencyStop && STARTS.contains(command)) {
            if (hostSawEmergencyStop) {
                bench.violation("A motion is started after an emergency stop, without RST");
            }
            return Optional.empty();
        }
        if (request.axis() == 0) {
            Optional<String> reply = Queries.ofController(command, settings, drives, status);
            if (reply.isEmpty()) {
                act(command, request.value());
            }
            return reply;
        }
        Axis axis = drives.active().get(request.axis() - 1);
        Optional<String> reply = Queries.ofAxis(command, axis, status);
        if (reply.isEmpty()) {
            act(command, axis, request.value());
        }
        return reply;
    }

    private void act(Command command, int value) {
        switch (command) {
            case AXIS -> setAxes(value);
            case GO_ALL -> drives.go(drives.active());
            case STP_ALL -> drives.stop(drives.active());
            case JON -> drives.startJoystick();
            case JOFF -> drives.joystick = false;
            case JPLA -> settings.jpla = value;
            case JDIR -> settings.jdir = value;
            case JVX -> settings.jvx = value;
            case JVY -> settings.jvy = value;
            case KOFF -> settings.keyboardLocked = true;
            case KON -> settings.keyboardLocked = false;
            case TERM -> status.terminal = value == 1;
            case RST -> {
                checkBrakes(command);
                reset(true);
            }
            case MRST -> {
                checkBrakes(command);
                erase(true);
                // It waits for the C key.
                menuOpen = true;
            }
            default -> throw new IllegalStateException("Not handled: " + command);
        }
    }

    private void act(Command command, Axis axis, int value) {
        switch (command) {
            case ACC -> axis.settings.acc = value;
            case FVEL -> axis.settings.fvel = value;
            case LVEL -> axis.settings.lvel = value;
            case LM -> axis.settings.lm = value;
            case LS -> axis.settings.ls = value;
            case MOD -> axis.settings.mod = value;
            case PCR -> axis.settings.pcr = value;
            case SET -> axis.settings.set = value;
            case POS -> axis.setEncoder(value);
            case MOFF -> axis.stage.power(false);
            case MON -> axis.stage.power(true);
            case GO -> drives.go(List.of(axis));
            case STP -> drives.stop(List.of(axis));
            case REF -> drives.home(axis, value == 2);
            case EFREE -> drives.free(axis);
            case VGO -> drives.turn(axis, value);
            case VEL -> {
                refuseIf(drives.isTurning());
                axis.settings.vel = value;
            }
            case CNT -> {
                refuseIf(axis.activity() == Activity.VGO);
                axis.stage.setCounter(value);
            }
            default -> throw new IllegalStateException("Not handled: " + command);
        }
    }

    private static void refuseIf(boolean turning) {
        if (turning) {
            throw new Refusal("is forbidden during VGO");
        }
    }

    private void setAxes(int count) {
        if (count > hardware.axes()) {
            bench.violation("AXIS=" + count + " with " + hardware.axes() + " cards hangs the next start-up");
        }
        settings.axis = count;
        settings.jpla = 10;
    }

    private void checkBrakes(Command reset) {
        if (hardware.brakes() && drives.active().stream().anyMatch(axis -> axis.stage.isPowered())) {
            bench.violation(reset + " without MOFF for each axis that has a brake");
        }
    }
}
